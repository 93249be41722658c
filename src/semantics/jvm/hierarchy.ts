import { OBJECT } from '../../frameworks/jdk.js';
import type { FieldDecl, TypeDecl, TypeParameter } from '../../model/declarations.js';
import { typesOf } from '../../model/walk.js';
import { cached, getOrCompute } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { Names } from './names.js';
import type { JvmType } from './program.js';
import type { Sources } from './sources.js';
import { type Bindings, bindingsOf, type Types } from './types.js';

interface Lineage {
  superclass?: JvmType;
  supertypes: JvmType[];
  bindings: Bindings;
  /** Filled in on first use. */
  declarations?: TypeDecl[];
}

/** Which type extends which, and with what type arguments. */
export class Hierarchy {
  private readonly lineages = new Map<TypeDecl, Lineage>();
  private readonly directSubtypes = new Map<TypeDecl | string, TypeDecl[]>();

  constructor(
    private readonly sources: Sources,
    private readonly names: Names,
    private readonly types: Types,
  ) {}

  superclassOf(type: TypeDecl): JvmType | undefined {
    return this.lineageOf(type).superclass;
  }

  supertypesOf(type: TypeDecl): JvmType[] {
    return this.lineageOf(type).supertypes;
  }

  hierarchyOf(type: TypeDecl): TypeDecl[] {
    const lineage = this.lineageOf(type);
    return (lineage.declarations ??= [type, ...lineage.supertypes.flatMap(({ decl }) => decl ?? [])]);
  }

  readonly fieldsOf = cached((type: TypeDecl): FieldDecl[] =>
    this.hierarchyOf(type).flatMap((each) => (each === type || each.kind !== 'interface' ? each.fields : [])),
  );

  /** The type variables of a type and all its supertypes, as it binds them. */
  bindingsIn(type: JvmType | TypeDecl): Bindings | undefined {
    if ('declares' in type) return this.lineageOf(type).bindings;
    if (!type.decl) return undefined;
    return (type.args.length === 0 ? this.lineageOf(type.decl) : this.trace(type.decl, type.args)).bindings;
  }

  isSubtype(type: TypeDecl, qualifiedName: string): boolean {
    const wanted = [qualifiedName];
    return (
      type.qualifiedName === qualifiedName ||
      this.supertypesOf(type).some(
        ({ name, ref }) => name === qualifiedName || (ref !== undefined && this.names.whichOf(ref, wanted)),
      )
    );
  }

  subtypesOf(type: TypeDecl | string): TypeDecl[] {
    const found = new Set(this.directSubtypesOf(type));
    for (const subtype of found) for (const next of this.directSubtypesOf(subtype)) found.add(next);
    return [...found].filter((subtype) => subtype !== type);
  }

  private directSubtypesOf(type: TypeDecl | string): TypeDecl[] {
    return getOrCompute(this.directSubtypes, type, () => {
      const wanted = [typeof type === 'string' ? type : type.qualifiedName];
      return this.sources
        .shortlist(() => wanted.flatMap((name) => this.sources.index.extending(simpleName(name))))
        .flatMap(typesOf)
        .filter((candidate) =>
          supertypeRefsOf(candidate).some(
            (ref) =>
              this.names.whichOf(ref, wanted) &&
              (typeof type === 'string' || this.types.resolve(ref).decl === type),
          ),
        );
    });
  }

  private lineageOf(type: TypeDecl): Lineage {
    let lineage = this.lineages.get(type);
    if (!lineage) {
      // Resolving a supertype's name may ask for this very hierarchy.
      this.lineages.set(type, { supertypes: [], bindings: new Map() });
      lineage = this.trace(type, []);
      this.lineages.set(type, lineage);
    }
    return lineage;
  }

  private trace(type: TypeDecl, args: JvmType[]): Lineage {
    const bindings = new Map<TypeParameter, JvmType>(bindingsOf(type, args));
    const seen = new Set([type.qualifiedName, OBJECT]);
    const classes: JvmType[] = [];
    const interfaces: JvmType[] = [];
    const pending = [type];
    for (const subtype of pending) {
      for (const ref of supertypeRefsOf(subtype)) {
        const supertype = this.types.resolve(ref, bindings);
        if (seen.has(supertype.name)) continue;
        seen.add(supertype.name);
        const { decl } = supertype;
        const isClass = decl ? decl.kind !== 'interface' : ref === subtype.extends;
        (isClass ? classes : interfaces).push(supertype);
        if (!decl) continue;
        for (const [variable, bound] of bindingsOf(decl, supertype.args)) bindings.set(variable, bound);
        pending.push(decl);
      }
    }
    return { superclass: classes[0], supertypes: [...classes, ...interfaces], bindings };
  }
}

function supertypeRefsOf(type: TypeDecl) {
  return type.extends && type.kind !== 'alias' ? [type.extends, ...type.implements] : type.implements;
}
