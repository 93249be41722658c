import type { Node, NodeOf } from '../../model/code.js';
import type { Body, TypeDecl, TypeRef } from '../../model/declarations.js';
import { constructsAround, bodyOf, enclosingMember, membersOf, nodesOfKind } from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';
import { declaredReceiverOf } from '../kotlin/builders.js';
import { lambdaReceiverOf } from '../kotlin/receivers.js';
import { passedTo } from '../kotlin/scope-functions.js';
import type { JvmProgram, Variable } from './program.js';
import { framesAround } from './scope.js';
import { initialValueOf } from './variables.js';

/** An object whose members Kotlin code can name without a receiver, in front of the enclosing instance. */
export type ImplicitReceiver = { value: Node } | { extended: TypeRef };

/** Innermost first: the receivers of `with`, `apply`, `run` and builder lambdas, then an extension function's. */
export function implicitReceiversAt(node: Node, program: JvmProgram): ImplicitReceiver[] {
  if (program.fileOf(node).language !== 'kotlin') return [];
  const receivers: ImplicitReceiver[] = [];
  for (const ancestor of constructsAround(node)) {
    const value = ancestor.kind === 'function' ? lambdaReceiverOf(ancestor) : undefined;
    if (value && value !== 'unknown') receivers.push({ value });
    const built = ancestor.kind === 'function' && !value && declaredReceiverOf(program, ancestor);
    if (built) receivers.push({ extended: built });
    if (ancestor.kind !== 'block' || !ancestor.member) continue;
    const extended = ancestor.member.declares === 'method' ? ancestor.member.receiverType : undefined;
    if (extended) receivers.push({ extended });
    break;
  }
  return receivers;
}

/** Tells the expressions that stand for the running object, or an enclosing one, from all others. */
export class SelfReferences {
  private readonly aliases = new Map<Variable, TypeDecl | undefined>();

  constructor(private readonly program: JvmProgram) {}

  /** The type of the enclosing instance that the expression is. */
  selfTypeOf(node: Node): TypeDecl | undefined {
    switch (node.kind) {
      case 'this':
        return this.instanceNamedBy(node);
      case 'cast':
        return this.selfTypeOf(node.value);
      case 'name': {
        const variable = this.program.variableOf(node);
        const passed = passedTo(node, variable);
        return passed && !passed.isElement ? this.selfTypeOf(passed.value) : this.aliasedBy(variable);
      }
      case 'member':
        return node.object.kind === 'this' ? this.aliasedBy(this.program.variableOf(node)) : undefined;
      default:
        return undefined;
    }
  }

  private instanceNamedBy(node: NodeOf<'this'>): TypeDecl | undefined {
    const types = framesAround(this.program.fileOf(node), node.span).map(({ type }) => type);
    if (node.label) return types.find(({ qualifiedName }) => `.${qualifiedName}`.endsWith(`.${node.label}`));
    const [receiver] = implicitReceiversAt(node, this.program);
    if (receiver) return 'value' in receiver ? this.selfTypeOf(receiver.value) : undefined;
    const isInBuilder =
      types[0]?.file.language === 'kotlin' &&
      [...constructsAround(node)].some((it) => it.kind === 'function' && lambdaReceiverOf(it) === 'unknown');
    return isInBuilder ? undefined : types[0];
  }

  private aliasedBy(variable: Variable | undefined): TypeDecl | undefined {
    if (!variable) return undefined;
    // Aliases of aliases are settled from the first one on, so their number costs no stack.
    const chain = new Set<Variable>();
    for (let at: Variable | undefined = variable; at && !this.aliases.has(at) && !chain.has(at);) {
      chain.add(at);
      const value: Node | undefined = 'declares' in at ? undefined : at.value;
      at = value?.kind === 'name' ? this.program.variableOf(value) : undefined;
    }
    for (const each of [...chain].reverse()) {
      this.aliases.set(each, undefined);
      const [first, ...others] = this.valuesGivenTo(each).map((value) => this.selfTypeOf(value));
      this.aliases.set(each, others.every((other) => other === first) ? first : undefined);
    }
    return this.aliases.get(variable);
  }

  /** Empty where something out of sight, such as the container, may set the variable too. */
  private valuesGivenTo(variable: Variable): Node[] {
    const bodies = this.bodiesThatSet(variable);
    if (!bodies) return [];
    const assigned = bodies
      .filter((body) => this.program.mentions(body, [variable.name]))
      .flatMap(assignmentsIn)
      .filter(({ target }) => this.program.variableOf(target) === variable);
    return [initialValueOf(variable), ...assigned.map(({ value }) => value)].filter(
      (value) => value !== undefined,
    );
  }

  private bodiesThatSet(variable: Variable): Body[] | undefined {
    if (!('declares' in variable)) {
      const member = enclosingMember(variable);
      const body = member && bodyOf(member);
      return body && variable.value && variable.value.kind !== 'call' ? [body] : undefined;
    }
    if (variable.declares !== 'field' || variable.isStatic || variable.parameter) return undefined;
    const { owner, type, annotations } = variable;
    const typeName = type && this.program.resolveType(type).name;
    const canHoldSelf = !typeName || this.program.isSubtype(owner, typeName);
    return canHoldSelf && annotations.length === 0
      ? membersOf(owner).flatMap((it) => bodyOf(it) ?? [])
      : undefined;
  }
}

const assignmentsIn = memoize((body: Body) => nodesOfKind(body.root, 'assign'));
