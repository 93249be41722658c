import { COLLECTION_KINDS, OBJECT } from '../../frameworks/jdk.js';
import type { Argument, Node, NodeOf } from '../../model/code.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { cached, once } from '../../support/memoize.js';
import type { Expressions } from './expressions.js';
import { chooseOverloads } from './overloads.js';
import type { Overrides } from './overrides.js';
import type { CallTarget, JvmProgram, JvmType } from './program.js';
import { framesAround } from './scope.js';
import { implicitReceiversAt, type SelfReferences } from './self-references.js';
import { withCompanion } from './variables.js';

const UNRESOLVED: CallTarget = { methods: [], viaSuper: false };

/** A call, or without `args` a method reference. */
interface Invocation {
  node: Node;
  name: string;
  args?: Argument[];
}

/** Which method a call names, and whether it is made on the running object. */
export class Calls {
  constructor(
    private readonly program: JvmProgram,
    private readonly overrides: Overrides,
    private readonly expressions: Expressions,
    private readonly selves: SelfReferences,
  ) {}

  readonly targetOf = cached((node: NodeOf<'call'> | NodeOf<'reference'>): CallTarget => {
    const named = node.kind === 'call' ? node.callee : node;
    if (named.kind !== 'name' && named.kind !== 'member' && named.kind !== 'reference') return UNRESOLVED;
    const invocation = { node, name: named.name, args: node.kind === 'call' ? node.args : undefined };
    const receiver = named.kind === 'name' ? undefined : named.object;
    if (!receiver) return this.unqualified(invocation);
    return receiver.kind === 'super' ? this.onSuper(invocation, receiver) : this.on(invocation, receiver);
  });

  private on(invocation: Invocation, receiver: Node): CallTarget {
    const selfType = this.selves.selfTypeOf(receiver);
    if (selfType) return onInstance(selfType, this.select(invocation, selfType));
    if (this.program.fileOf(receiver).language === 'kotlin') return this.onOther(invocation, receiver);
    // Finding the method parses the receiver's class, and most callers only ask whether it is a self-call.
    const target = once(() => this.onOther(invocation, receiver));
    return {
      viaSuper: false,
      get methods() {
        return target().methods;
      },
    };
  }

  private onOther(invocation: Invocation, receiver: Node): CallTarget {
    const type = this.program.typeOf(receiver) ?? this.expressions.typeNamedBy(receiver);
    const methods = type ? this.select(invocation, type) : [];
    return (methods.length === 0 && this.memberExtension(invocation, type)) || { methods, viaSuper: false };
  }

  /** With `fun Order.save()` in a Kotlin class, `order.save()` is a call on that class's `this`. */
  private memberExtension(
    { node, name, args }: Invocation,
    given: JvmType | undefined,
  ): CallTarget | undefined {
    if (!args || this.program.fileOf(node).language !== 'kotlin') return undefined;
    for (const type of this.typesAround(node)) {
      const extensions = this.overrides
        .methodsNamed(type, name)
        .filter(
          ({ receiverType }) => receiverType && this.mayBe(given, this.program.resolveType(receiverType)),
        );
      const methods = chooseOverloads(this.program, extensions, args, type);
      if (methods.length > 0) return onInstance(type, methods);
    }
    return undefined;
  }

  private mayBe(given: JvmType | undefined, wanted: JvmType): boolean {
    if (!given || given.variable || wanted.variable || wanted.name === OBJECT) return true;
    if (given.decl) return given.decl === wanted.decl || this.program.isSubtype(given.decl, wanted.name);
    return given.name === wanted.name || (COLLECTION_KINDS.get(given.name)?.includes(wanted.name) ?? false);
  }

  private onSuper(invocation: Invocation, { label }: NodeOf<'super'>): CallTarget {
    const enclosing = this.typesAround(invocation.node);
    const outer = enclosing.find(({ name }) => name === label);
    const selfType = outer ?? enclosing[0];
    if (!selfType) return UNRESOLVED;
    const methods = this.program
      .supertypesOf(selfType)
      .filter(({ decl }) => outer || !label || decl?.name === label)
      .map((supertype) => this.select(invocation, supertype))
      .find((found) => found.length > 0);
    return { methods: methods ?? [], selfType, viaSuper: true };
  }

  private unqualified(invocation: Invocation): CallTarget {
    const { node, name } = invocation;
    const isKotlin = this.program.fileOf(node).language === 'kotlin';
    if (isKotlin && this.expressions.isLocal(name, node)) return UNRESOLVED;
    const onReceiver = this.onImplicitReceiver(invocation);
    if (onReceiver) return onReceiver;

    for (const type of this.typesAround(node)) {
      const methods = this.select(invocation, type);
      // Java stops at the first class with a method of that name, fitting or not.
      const hidesOuter = !isKotlin && this.overrides.methodsNamed(type, name).length > 0;
      if (methods.length > 0 || hidesOuter) return onInstance(type, methods);
    }
    return { methods: this.staticallyImported(invocation), viaSuper: false };
  }

  private onImplicitReceiver(invocation: Invocation): CallTarget | undefined {
    for (const receiver of implicitReceiversAt(invocation.node, this.program)) {
      const isValue = 'value' in receiver;
      if (isValue && this.selves.selfTypeOf(receiver.value)) continue;
      const type = isValue
        ? this.program.typeOf(receiver.value)
        : this.program.resolveType(receiver.extended);
      const methods = type ? this.select(invocation, type) : [];
      if (methods.length > 0) return { methods, viaSuper: false };
      const extension = this.memberExtension(invocation, type);
      if (extension) return extension;
      // `apply` sets up data, whose methods are not named like a service's; `with` and `run` may be given anything.
      const isData =
        isValue && receiver.value.parent?.kind === 'member' && receiver.value.parent.name === 'apply';
      if (type ? this.mayHaveUnseenMethods(type) : !isData) return UNRESOLVED;
    }
    return undefined;
  }

  /** The JDK's classes are out of view too, but they do not share method names with a service. */
  private mayHaveUnseenMethods(type: JvmType): boolean {
    const types = type.decl ? this.program.supertypesOf(type.decl) : [type];
    return types.some(({ decl, name }) => !decl && !name.startsWith('java.') && /^[^a-z]|\./.test(name));
  }

  private staticallyImported(invocation: Invocation): MethodDecl[] {
    const { node, name } = invocation;
    return this.program
      .fileOf(node)
      .imports.filter((it) => it.isStatic && (it.name === name || it.name === '*'))
      .flatMap(({ from }) => this.program.typeNamed(from, this.program.moduleOf(node)) ?? [])
      .flatMap((holder) => this.select(invocation, holder));
  }

  private select({ name, args }: Invocation, type: JvmType | TypeDecl): MethodDecl[] {
    const decl = 'declares' in type ? type : type.decl;
    const methods = (decl ? withCompanion(decl) : [])
      .flatMap((holder) => this.overrides.methodsNamed(holder, name))
      .filter(({ kind, receiverType }) => kind === 'method' && !receiverType);
    return args && methods.length > 0 ? chooseOverloads(this.program, methods, args, type) : methods;
  }

  private typesAround(node: Node): TypeDecl[] {
    return framesAround(this.program.fileOf(node), node.span).map(({ type }) => type);
  }
}

function onInstance(selfType: TypeDecl, methods: MethodDecl[]): CallTarget {
  const isCompanionCall = methods.some(({ owner }) => owner.outer === selfType && owner.kind === 'object');
  return { methods, selfType: isCompanionCall ? undefined : selfType, viaSuper: false };
}
