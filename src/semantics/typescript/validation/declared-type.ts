import type { Import, SourceFile, TypeDecl, TypeRef } from '../../../model/declarations.js';
import type { TypeScriptProgram } from '../program.js';

/** Why the compiler records something other than the class for a type that names one. */
export type Erasure =
  | 'array'
  | 'nullable'
  | 'union'
  | 'intersection'
  | 'alias'
  | 'utility'
  | 'interface'
  | 'inline'
  | 'type-parameter'
  | 'type-import';

/** A class named in a type annotation. */
export interface Mention {
  dto: TypeDecl;
  /** Absent for a class that only `@Type` names. */
  ref?: TypeRef;
  /** What stands between the annotation and the class, outermost first. Empty when the class survives. */
  erasures: Erasure[];
  /** Whether the value holds its instances under keys, as `Record<string, Dto>` and `{ user: Dto }` do. */
  isKeyed: boolean;
  /** Whether a property passes the filters of `Pick` and `Omit`. */
  keeps(property: string): boolean;
}

const LISTS = ['Array', 'ReadonlyArray', 'Set', 'Map'];

/** Generic types that change no more than the properties' presence. */
const UTILITIES = /^(Deep)?(Partial|Required|Readonly|NonNullable|Pick|Omit)(Deep)?$/;

export function mentionOf(dto: TypeDecl): Mention {
  return { dto, erasures: [], isKeyed: false, keeps: () => true };
}

/** The project's classes that a value of the type is or holds. `argumentFor` binds type parameters. */
export function mentionsIn(
  program: TypeScriptProgram,
  root: TypeRef | undefined,
  argumentFor: (name: string) => TypeRef | undefined = () => undefined,
): Mention[] {
  const entered = new Set<TypeDecl | TypeRef>();
  const behind = (erasure: Erasure, refs: TypeRef[], isKeyed = false) =>
    refs
      .flatMap(visit)
      .map((it) => ({ ...it, erasures: [erasure, ...it.erasures], isKeyed: it.isKeyed || isKeyed }));

  function visit(ref: TypeRef): Mention[] {
    switch (ref.kind) {
      case 'array':
        return behind('array', ref.args);
      case 'union':
        return visitUnion(ref);
      case 'intersection':
        return behind('intersection', ref.args);
      case 'object':
        return behind('inline', ref.properties?.map(({ type }) => type) ?? [], true);
      case 'named':
        return visitNamed(ref);
      default:
        return [];
    }
  }

  function visitUnion(ref: TypeRef): Mention[] {
    const parts = ref.args.filter((part) => !['null', 'undefined'].includes(program.textOf(part.span)));
    if (parts.length > 1) return behind('union', parts);
    return program.optionsOf(ref).strictNullChecks ? behind('nullable', parts) : parts.flatMap(visit);
  }

  function visitNamed(ref: TypeRef): Mention[] {
    const argument = argumentFor(ref.name);
    if (argument && !entered.has(argument)) {
      entered.add(argument);
      return behind('type-parameter', [argument]);
    }
    const target = program.resolveType(ref);
    if (target.kind !== 'type') return visitBuiltIn(ref);
    const { decl } = target;
    if (decl.kind === 'class') {
      const erasures: Erasure[] = typeOnlyImportOf(program, ref) ? ['type-import'] : [];
      return [{ ...mentionOf(decl), ref, erasures }];
    }
    if (entered.has(decl)) return [];
    entered.add(decl);
    if (decl.kind === 'alias') return behind('alias', [...(decl.extends ? [decl.extends] : []), ...ref.args]);
    if (decl.kind !== 'interface') return [];
    const held = decl.fields.flatMap(({ type }) => type ?? []);
    return [...behind('interface', decl.implements), ...behind('interface', held, true)];
  }

  function visitBuiltIn({ name, args }: TypeRef): Mention[] {
    if (LISTS.includes(name)) return behind('array', args.slice(-1));
    if (name === 'Record') return behind('utility', args.slice(1), true);
    if (!UTILITIES.test(name)) return [];
    const keys = args[1] && literalKeysIn(program, args[1]);
    return behind('utility', args.slice(0, 1)).map((mention) => ({
      ...mention,
      keeps: (property) =>
        mention.keeps(property) && (!keys || keys.includes(property) === (name === 'Pick')),
    }));
  }

  return root ? visit(root) : [];
}

/** The `a` and `b` of `'a' | 'b'`. */
export function literalKeysIn(program: TypeScriptProgram, keys: TypeRef): string[] | undefined {
  const texts = (keys.kind === 'union' ? keys.args : [keys]).map(({ span }) => program.textOf(span));
  return texts.every((text) => /^['"]/.test(text)) ? texts.map((text) => text.slice(1, -1)) : undefined;
}

/** The import that keeps a class from being a value here, by its own `type` keyword or by `export type`. */
export function typeOnlyImportOf(program: TypeScriptProgram, ref: TypeRef): Import | undefined {
  const file = program.fileOf(ref);
  const imported = program.importOf(ref.name, file);
  if (!imported || imported.typeKeyword) return imported;
  const barrel: SourceFile | undefined = program.resolveModule(imported.from, file);
  const exports = barrel?.exports.filter(({ exportedName }) => exportedName === imported.name) ?? [];
  return exports.length > 0 && exports.every(({ isTypeOnly }) => isTypeOnly) ? imported : undefined;
}
