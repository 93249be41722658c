import { BOXES } from '../../frameworks/jdk.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { cached, getOrCompute } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { Hierarchy } from './hierarchy.js';
import type { JvmType } from './program.js';
import type { Bindings, Types } from './types.js';

/** Which methods a type has, and which of them override which. */
export class Overrides {
  constructor(
    private readonly types: Types,
    private readonly hierarchy: Hierarchy,
  ) {}

  /** Every declaration in the hierarchy that the type can see, by name, nearest first. */
  private readonly declarationsIn = cached((type: TypeDecl) => {
    const byName = new Map<string, MethodDecl[]>();
    for (const method of this.hierarchy.hierarchyOf(type).flatMap((each) => each.methods)) {
      if (isMemberOf(type, method)) getOrCompute(byName, method.name, () => []).push(method);
    }
    return byName;
  });

  readonly methodsOf = cached((type: TypeDecl): MethodDecl[] =>
    this.hierarchy
      .hierarchyOf(type)
      .flatMap((each) => each.methods)
      .filter((method) => isMemberOf(type, method) && this.implementationOf(method, type) === method),
  );

  methodsNamed(type: TypeDecl, name: string): MethodDecl[] {
    const declared = this.declarationsIn(type).get(name) ?? [];
    return declared.filter((method) => this.implementationOf(method, type) === method);
  }

  overriddenBy(method: MethodDecl, inType = method.owner): MethodDecl[] {
    if (method.isStatic || method.visibility === 'private') return [];
    return this.sameSignature(method, inType).filter((other) => !this.isBelow(other.owner, method.owner));
  }

  implementationOf(method: MethodDecl, inType: TypeDecl): MethodDecl {
    if (method.owner === inType || method.visibility === 'private') return method;
    const others = this.sameSignature(method, inType);
    if (others.length === 0) return method;
    const order = this.hierarchy.hierarchyOf(inType);
    const all = [method, ...others].sort((a, b) => order.indexOf(a.owner) - order.indexOf(b.owner));
    // Classes come first; among interfaces, one that extends another wins.
    return all.find((it) => !all.some((other) => this.isBelow(other.owner, it.owner))) ?? method;
  }

  private sameSignature(method: MethodDecl, inType: TypeDecl): MethodDecl[] {
    const bindings = this.hierarchy.bindingsIn(inType);
    return (this.declarationsIn(inType).get(method.name) ?? []).filter(
      (other) =>
        other.owner !== method.owner &&
        other.kind === method.kind &&
        other.parameters.length === method.parameters.length &&
        (this.takeSameTypes(method, other, bindings) || this.takeSameTypes(method, other, undefined)),
    );
  }

  private takeSameTypes(one: MethodDecl, other: MethodDecl, bindings: Bindings | undefined): boolean {
    const involvesKotlin = one.owner.file.language === 'kotlin' || other.owner.file.language === 'kotlin';
    return one.parameters.every(({ type }, i) => {
      const otherType = other.parameters[i]?.type;
      if (!type || !otherType) return true;
      const [a, b] = [this.types.resolve(type, bindings), this.types.resolve(otherType, bindings)];
      return sameErasure(a, b, involvesKotlin);
    });
  }

  private isBelow(type: TypeDecl, supertype: TypeDecl): boolean {
    return this.hierarchy.supertypesOf(type).some(({ decl }) => decl === supertype);
  }
}

function isMemberOf(type: TypeDecl, method: MethodDecl): boolean {
  if (method.kind === 'constructor' || method.kind === 'initializer') return false;
  if (method.owner === type) return true;
  return method.visibility !== 'private' && !(method.isStatic && method.owner.kind === 'interface');
}

/** Kotlin's `Long` is the primitive or the box as the context needs. */
function sameErasure(a: JvmType, b: JvmType, ignoreBoxing: boolean): boolean {
  const [elementA, elementB] = [a.args[0], b.args[0]];
  if (a.name === '[]' && b.name === '[]' && elementA && elementB)
    return sameErasure(elementA, elementB, ignoreBoxing);
  const nameOf = ({ name }: JvmType) => (ignoreBoxing ? (BOXES.get(name) ?? name) : name);
  return sameName(nameOf(a), nameOf(b));
}

/** A library type under a wildcard import keeps its simple name. */
export function sameName(a: string, b: string): boolean {
  return a === b || simpleName(a) === b || a === simpleName(b);
}
