import { OBJECT, STRING } from '../../frameworks/jdk.js';
import type { Node, NodeOf } from '../../model/code.js';
import type { FieldDecl, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { calledName, dottedName, enclosingMember, receiverOf } from '../../model/walk.js';
import { cached } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import { lazyValueOf, passedTo, returnedReceiverOf } from '../kotlin/scope-functions.js';
import type { JvmProgram, JvmType, Variable } from './program.js';
import { framesAround } from './scope.js';
import { implicitReceiversAt, type SelfReferences } from './self-references.js';
import { libraryType, typeOfDecl, type Types } from './types.js';
import { initialValueOf, type Variables } from './variables.js';

/** Methods of library holders (Optional, Provider, ObjectProvider, List, Map) that return the last type argument. */
const UNWRAPPING = new Set([
  'get',
  'getObject',
  'getIfAvailable',
  'orElseThrow',
  'orElse',
  'orElseGet',
  'getFirst',
]);
const LIST_BUILDERS = new Set(['listOf', 'mutableListOf', 'listOfNotNull']);
const COMPARISONS = new Set(['==', '!=', '<', '>', '<=', '>=', '&&', '||']);

/** Deeper than real code infers one variable from another. */
const MAX_DEPTH = 200;

/** The static types of expressions, as far as the source shows them. */
export class Expressions {
  private readonly inferred = new Map<Node, JvmType | undefined>();
  private depth = 0;

  constructor(
    private readonly program: JvmProgram,
    private readonly types: Types,
    private readonly variables: Variables,
    private readonly selves: SelfReferences,
  ) {}

  readonly variableOf = cached((node: Node): Variable | undefined => {
    if (node.kind === 'name') return this.variables.named(node.name, node.span);
    if (node.kind !== 'member') return undefined;
    const holder = this.typeOf(node.object) ?? this.typeNamedBy(node.object);
    return holder?.decl && this.variables.fieldIn(holder.decl, node.name);
  });

  typeOf(node: Node): JvmType | undefined {
    if (this.depth > MAX_DEPTH) return undefined;
    // A chain is typed from its first link outwards, so its length costs no stack.
    const chain: Node[] = [];
    for (let link: Node | undefined = node; link && !this.inferred.has(link); link = previousLink(link))
      chain.push(link);
    this.depth++;
    for (const link of chain.reverse()) {
      this.inferred.set(link, undefined);
      this.inferred.set(link, this.infer(link));
    }
    this.depth--;
    return this.inferred.get(node);
  }

  /** The `Orders` of `Orders.find()`. */
  typeNamedBy(node: Node): JvmType | undefined {
    const name = dottedName(node);
    const isTypeName = name !== undefined && /^[^a-z]/.test(simpleName(name)) && !this.variableOf(node);
    return isTypeName ? this.types.named(name, node.span) : undefined;
  }

  isLocal(name: string, at: Node): boolean {
    const variable = this.variables.named(name, at.span);
    if (!variable) return false;
    if ('declares' in variable) return variable.declares === 'parameter' && variable.type?.kind !== 'named';
    const isCallable = variable.value?.kind === 'function' || variable.type?.kind === 'other';
    return isCallable && enclosingMember(variable) !== undefined;
  }

  constructedBy(node: Node): JvmType | undefined {
    if (node.kind === 'new') return this.program.resolveType(node.type);
    return node.kind === 'call' && this.program.fileOf(node).language === 'kotlin'
      ? this.typeNamedBy(node.callee)
      : undefined;
  }

  private infer(node: Node): JvmType | undefined {
    switch (node.kind) {
      case 'literal':
        return node.type ? libraryType(node.type === 'String' ? STRING : node.type) : undefined;
      case 'this':
        return this.typeOfThis(node);
      case 'super': {
        const [frame] = framesAround(this.program.fileOf(node), node.span);
        return frame && this.program.superclassOf(frame.type);
      }
      case 'name':
      case 'member': {
        const variable = this.variableOf(node);
        const declared = variable && this.typeOfVariable(variable, this.holderAt(node));
        const passed = declared || node.kind !== 'name' ? undefined : passedTo(node, variable);
        if (!passed) return declared;
        return passed.isElement ? elementOf(this.typeOf(passed.value)) : this.typeOf(passed.value);
      }
      case 'variable':
        return this.typeOfVariable(node);
      case 'new':
      case 'cast':
        return this.program.resolveType(node.type);
      case 'classLiteral':
        return { name: 'java.lang.Class', args: [this.program.resolveType(node.type)] };
      case 'call':
        return this.constructedBy(node) ?? this.resultOf(node);
      case 'index':
        return elementOf(this.typeOf(node.object));
      case 'conditional':
        return this.typeOf(node.then) ?? (node.otherwise && this.typeOf(node.otherwise));
      case 'assign':
        return this.typeOf(node.target);
      case 'unary':
        return node.operator === '!' ? libraryType('boolean') : undefined;
      case 'binary': {
        if (COMPARISONS.has(node.operator)) return libraryType('boolean');
        const sides = [this.typeOf(node.left), this.typeOf(node.right)];
        if (node.operator === '?:') return sides[0];
        return node.operator === '+' ? sides.find((side) => side?.name === STRING) : undefined;
      }
      default:
        return undefined;
    }
  }

  private typeOfThis(node: NodeOf<'this'>): JvmType | undefined {
    const self = this.selves.selfTypeOf(node);
    if (self) return typeOfDecl(self);
    const [receiver] = implicitReceiversAt(node, this.program);
    return (
      receiver &&
      ('value' in receiver ? this.typeOf(receiver.value) : this.program.resolveType(receiver.extended))
    );
  }

  /** The type that binds the type variables of a field or method named at this node. */
  private holderAt(node: Node): JvmType | TypeDecl | undefined {
    const object = previousLink(node);
    return object ? this.typeOf(object) : framesAround(this.program.fileOf(node), node.span)[0]?.type;
  }

  private typeOfVariable(variable: Variable, holder?: JvmType | TypeDecl): JvmType | undefined {
    const { type } = variable;
    if (type && type.name !== 'var' && type.name !== 'val') return this.program.resolveType(type, holder);
    if ('elementOf' in variable && variable.elementOf) return elementOf(this.typeOf(variable.elementOf));
    const initial = initialValueOf(variable);
    const value = initial?.kind === 'other' ? lazyValueOf(initial) : initial;
    return value && this.typeOf(value);
  }

  private resultOf(call: NodeOf<'call'>): JvmType | undefined {
    const holder = this.holderAt(call);
    const returned = returnedReceiverOf(call);
    if (returned) return this.typeOf(returned);
    const [method, ...others] = this.program.targetOf(call).methods;
    if (others.length > 0) return undefined;
    if (method) return this.returnedBy(method, call, holder);

    const name = calledName(call) ?? '';
    if (name === 'toString') return libraryType(STRING);
    if (LIST_BUILDERS.has(name)) return this.listOf(call);
    if (name === 'getBean') return this.requestedType(call);
    const decl = holder && ('declares' in holder ? holder : holder.decl);
    if (!decl) return holder && 'args' in holder && UNWRAPPING.has(name) ? elementOf(holder) : undefined;
    const field = call.args.length === 0 ? this.fieldBehind(decl, name) : undefined;
    return field && this.typeOfVariable(field, holder);
  }

  private returnedBy(
    method: MethodDecl,
    call: NodeOf<'call'>,
    holder?: JvmType | TypeDecl,
  ): JvmType | undefined {
    if (!method.returnType) return this.expressionBodyTypeOf(method);
    const type = this.program.resolveType(method.returnType, holder);
    const isInferred = method.typeParameters.some(({ name }) => name === type.variable);
    return isInferred ? this.requestedType(call) : type;
  }

  /** Kotlin infers the return type of `fun f() = value`. */
  private expressionBodyTypeOf({ body, owner }: MethodDecl): JvmType | undefined {
    const root = body && owner.file.text[body.span.start] === '=' ? body.root : undefined;
    const [statement] = root?.kind === 'block' ? root.statements : [];
    return statement?.kind === 'return' && statement.value ? this.typeOf(statement.value) : undefined;
  }

  private listOf({ args }: NodeOf<'call'>): JvmType {
    const [first, ...others] = args.map(({ value }) => this.typeOf(value));
    const isUniform = first && others.every((other) => other?.name === first.name);
    return { name: 'java.util.List', args: isUniform ? [first] : [] };
  }

  /** The `Orders` of `getBean(Orders.class)` and `getBean<Orders>()`. */
  private requestedType({ args, typeArgs }: NodeOf<'call'>): JvmType | undefined {
    const classes = args.flatMap(({ value }) => this.program.classOf(value) ?? []);
    return typeArgs[0] ? this.program.resolveType(typeArgs[0]) : classes[0];
  }

  /** Accessors that the compiler or Lombok writes are not in the source. */
  private fieldBehind(type: TypeDecl, accessor: string): FieldDecl | undefined {
    const property = accessor.replace(/^(?:get|is)([A-Z])/, (_, first: string) => first.toLowerCase());
    return this.variables.fieldIn(type, property);
  }
}

function previousLink(node: Node): Node | undefined {
  if (node.kind === 'call') return receiverOf(node);
  if (node.kind === 'binary') return node.left;
  return node.kind === 'member' || node.kind === 'index' ? node.object : undefined;
}

function elementOf(container: JvmType | undefined): JvmType | undefined {
  const element = container?.args.at(-1);
  return element?.name === OBJECT ? undefined : element;
}
