import type { Node, NodeOf } from '../../model/code.js';
import type { MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { descendantsOf } from '../../model/walk.js';
import { nodesIn } from '../advice/calls.js';
import type { JvmProgram, Variable } from '../jvm/program.js';
import { propertyNameOf } from './beans.js';
import { validIn } from './constraints.js';
import { invokedName, type Invocation } from './validator-calls.js';

/** How an expression relates to the object being followed. Empty when it is that object, or holds it. */
export interface Relation {
  /** The object is this property of the expression. */
  part?: string;
  /** The expression is another object, of this type, that was built from it. */
  copy?: TypeDecl;
}

/** A method that has the object in a parameter, or else as `this`. */
export type Holder = ParameterDecl | MethodDecl;

/** A call that receives the object. */
export interface Handover {
  invocation: Invocation;
  /** The position or name of the argument; undefined for the receiver. */
  slot?: number | string;
  relation: Relation;
}

const TRANSPARENT = ['cast', 'conditional', 'index', 'array', 'spread', 'variable'];
const WRAPS = /^(of|ofNullable|just|from\w*|asList|listOf|singleton\w*|requireNonNull)$/;
const UNWRAPS =
  /^(get|getFirst|getLast|first|last|orElse|orElseThrow|(parallelS|s)tream|values|iterator|next|filter|peek|also|apply|toList)$/;
const CONVERTS = /^(to|from|map|convert|copy|clone|of)(\p{Lu}|$)/u;

/** The calls in the holder's body that get the object, through locals, lambdas, wrappers and conversions. */
export function handoversIn(program: JvmProgram, holder: Holder, relation: Relation): Handover[] {
  const method = holder.declares === 'method' ? holder : holder.method;
  const word = holder.declares === 'method' ? 'this' : holder.name;
  if (!method.body || !program.mentions(method.body, [word])) return [];
  const tracker = new Tracker(program);
  if (holder.declares === 'parameter') tracker.alias(holder, relation);
  for (const node of nodesIn(method)) {
    const found = node.kind === 'this' && holder === method ? relation : tracker.relationOf(node);
    if (found) tracker.climb(node, found);
  }
  return tracker.handovers;
}

class Tracker {
  readonly handovers: Handover[] = [];
  private readonly aliases = new Map<Variable, Relation>();
  private readonly names = new Set<string>();

  constructor(private readonly program: JvmProgram) {}

  alias(variable: Variable, relation: Relation): void {
    this.aliases.set(variable, relation);
    this.names.add(variable.name);
  }

  relationOf(node: Node): Relation | undefined {
    const variable =
      node.kind === 'name' && this.names.has(node.name) ? this.program.variableOf(node) : undefined;
    return variable && this.aliases.get(variable);
  }

  /** From one use outwards, for as long as the expression has to do with the object. */
  climb(use: Node, initial: Relation): void {
    let relation: Relation | undefined = initial;
    for (let node = use; relation && node.parent;) {
      const { parent } = node;
      const call = parent.kind === 'member' ? callOf(parent) : undefined;
      relation = call ? this.asReceiver(call, relation) : this.step(parent, node, relation);
      node = call ?? parent;
    }
  }

  private step(parent: Node, child: Node, relation: Relation): Relation | undefined {
    if (parent.kind === 'variable') this.alias(parent, relation);
    if (parent.kind === 'member') return parent.name === relation.part ? {} : undefined;
    if (parent.kind === 'call' || parent.kind === 'new') return this.asArgument(parent, child, relation);
    return TRANSPARENT.includes(parent.kind) ? relation : undefined;
  }

  private asReceiver(call: NodeOf<'call'>, relation: Relation): Relation | undefined {
    const name = invokedName(call);
    if (relation.part !== undefined && propertyNameOf(name) === relation.part) return {};
    this.handovers.push({ invocation: call, relation });
    for (const { value } of call.args) this.feed(value, relation);
    return UNWRAPS.test(name) ? relation : this.converted(call, relation);
  }

  /** A callback of a collection, stream or `Optional` gets its elements. */
  private feed(callback: Node, relation: Relation): void {
    if (callback.kind === 'reference') this.handovers.push({ invocation: callback, slot: 0, relation });
    if (callback.kind !== 'function') return;
    for (const parameter of callback.parameters)
      if (parameter.kind === 'variable') this.alias(parameter, relation);
    if (callback.parameters.length > 0) return;
    for (const node of descendantsOf(callback.body)) {
      if (node.kind === 'name' && node.name === 'it') this.climb(node, relation);
    }
  }

  private asArgument(
    call: NodeOf<'call'> | NodeOf<'new'>,
    argument: Node,
    relation: Relation,
  ): Relation | undefined {
    const index = call.args.findIndex(({ value }) => value === argument);
    if (index < 0) return undefined;
    const built = this.program.constructedBy(call);
    if (built?.decl && !built.decl.fields.some(({ annotations }) => validIn(this.program, annotations))) {
      return relation.part ? undefined : { copy: built.decl };
    }
    // `new DataBinder(order)` and a command with a `@Valid` field carry the object along.
    if (built || call.kind === 'new') return relation;
    this.handovers.push({ invocation: call, slot: call.args[index]?.name ?? index, relation });
    return this.converted(call, relation) ?? (WRAPS.test(invokedName(call)) ? relation : undefined);
  }

  private converted(call: NodeOf<'call'>, { part }: Relation): Relation | undefined {
    const copy = !part && CONVERTS.test(invokedName(call)) ? this.program.typeOf(call)?.decl : undefined;
    return copy && { copy };
  }
}

function callOf(member: NodeOf<'member'>): NodeOf<'call'> | undefined {
  return member.parent?.kind === 'call' && member.parent.callee === member ? member.parent : undefined;
}
