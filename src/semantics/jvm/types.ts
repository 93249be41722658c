import { OBJECT } from '../../frameworks/jdk.js';
import type { TypeDecl, TypeParameter, TypeRef } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { cached } from '../../support/memoize.js';
import type { Names, ResolvedName } from './names.js';
import type { JvmType } from './program.js';
import type { Sources } from './sources.js';

/** What each type variable stands for. */
export type Bindings = ReadonlyMap<TypeParameter, JvmType>;

const UNBOUND: Bindings = new Map();

export function libraryType(name: string): JvmType {
  return { name, args: [] };
}

export function typeOfDecl(decl: TypeDecl): JvmType {
  return { name: decl.qualifiedName, decl, args: [] };
}

export function bindingsOf(decl: TypeDecl, args: JvmType[]): [TypeParameter, JvmType][] {
  return decl.typeParameters.flatMap((variable, i) => (args[i] ? [[variable, args[i]] as const] : []));
}

/** Written types, turned into resolved ones. */
export class Types {
  constructor(
    private readonly sources: Sources,
    private readonly names: Names,
  ) {}

  private readonly unbound = cached((ref: TypeRef) => this.build(ref, UNBOUND, []));

  resolve(ref: TypeRef, bindings = UNBOUND): JvmType {
    return bindings.size === 0 ? this.unbound(ref) : this.build(ref, bindings, []);
  }

  /** A dotted name in an expression, if it names a type. */
  named(name: string, span: Span): JvmType | undefined {
    const resolved = this.names.resolve(name, span);
    const type = this.withLazyDecl(resolved, [], span);
    return resolved.isSettled || type.decl ? type : undefined;
  }

  /** `opened` holds the variables and aliases being expanded, since `T extends Comparable<T>` never ends. */
  private build(ref: TypeRef, bindings: Bindings, opened: object[]): JvmType {
    const args = ref.args.map((arg) => this.build(arg, bindings, opened));
    if (ref.kind === 'array') return { name: '[]', args, ref };
    if (ref.kind !== 'named') return args[0] ?? { name: OBJECT, args: [], ref };

    const resolved = this.names.resolveWritten(ref);
    const { variable } = resolved;
    if (variable) return bindings.get(variable) ?? this.openVariable(variable, bindings, opened);

    const alias = this.names.aliased(resolved, ref.span);
    if (alias?.extends && !opened.includes(alias)) {
      return this.build(alias.extends, new Map(bindingsOf(alias, args)), [...opened, alias]);
    }
    return this.withLazyDecl(resolved, args, ref.span, ref);
  }

  private openVariable(variable: TypeParameter, bindings: Bindings, opened: object[]): JvmType {
    const [bound] = opened.includes(variable) ? [] : variable.bounds;
    const type = bound ? this.build(bound, bindings, [...opened, variable]) : libraryType(OBJECT);
    return { ...type, variable: variable.name };
  }

  /** Most callers want only the name, so the declaring file is parsed when `decl` is first read. */
  private withLazyDecl({ name, decl }: ResolvedName, args: JvmType[], span: Span, ref?: TypeRef): JvmType {
    const { sources } = this;
    return {
      name,
      args,
      ref,
      get decl() {
        return decl ?? sources.typeNamed(name, sources.moduleOf(span));
      },
    };
  }
}
