import { isCatalogued } from '../../../frameworks/typescript/catalogue.js';
import type { NodeOf } from '../../../model/code.js';
import type { Import, SourceFile, TypeDecl } from '../../../model/declarations.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
import type { ProgramInput } from '../../program.js';
import { declaredIn } from '../code/scopes.js';
import type { ValueOf } from '../values.js';
import type { Sources } from './sources.js';

/** What a module-level name stands for, after imports and re-exports. */
export type Linked = NodeOf<'variable'> | ValueOf<'type' | 'external' | 'module'>;

/** A constant and a type may share a name. */
export type Meaning = 'value' | 'type';

const importsOf = memoize((file: SourceFile) => new Map(file.imports.map((each) => [each.localName, each])));

/** A class wins over an interface that merges with it. */
const typesOf = memoize((file: SourceFile) => {
  const ranked = file.types.toSorted((a, b) => Number(a.kind === 'class') - Number(b.kind === 'class'));
  return new Map(ranked.map((type) => [type.name, type]));
});

export function importOf(name: string, file: SourceFile): Import | undefined {
  return importsOf(file).get(name.split('.')[0] ?? name);
}

export function hasValue(type: TypeDecl): boolean {
  return type.kind === 'class' || type.kind === 'enum';
}

export class Linker {
  private readonly answers = new Map<string, Linked | undefined>();

  constructor(
    private readonly input: ProgramInput,
    private readonly sources: Sources,
  ) {}

  fileFor(specifier: string, from: SourceFile): SourceFile | undefined {
    const source = this.sources.resolve(specifier, from.path);
    return source && this.input.parse(source);
  }

  /** Undefined for a global. */
  nameIn(file: SourceFile, name: string, meaning: Meaning): Linked | undefined {
    return getOrCompute(this.answers, `${meaning} ${name} ${file.path}`, () =>
      this.local(file, name, meaning, new Set()),
    );
  }

  exportOf(file: SourceFile, name: string, meaning: Meaning, seen = new Set<string>()): Linked | undefined {
    const step = `${name} ${file.path}`;
    if (seen.has(step)) return undefined;
    seen.add(step);
    const entry = file.exports.find(({ exportedName }) => exportedName === name);
    if (!entry) return this.starExport(file, name, meaning, seen);
    return entry.from === undefined
      ? this.local(file, entry.name, meaning, seen)
      : this.imported(entry.from, entry.name, file, meaning, seen);
  }

  private local(file: SourceFile, name: string, meaning: Meaning, seen: Set<string>): Linked | undefined {
    const imported = importsOf(file).get(name);
    if (imported) return this.imported(imported.from, imported.name, file, meaning, seen);
    const decl = typesOf(file).get(name);
    if (decl && (meaning === 'type' || hasValue(decl))) return { kind: 'type', decl };
    const variable = file.topLevel && declaredIn(file.topLevel.root).get(name);
    if (variable?.kind !== 'variable') return decl && { kind: 'type', decl };
    const { value } = variable;
    return name === 'default' && value?.kind === 'name'
      ? this.local(file, value.name, meaning, seen)
      : variable;
  }

  private imported(specifier: string, name: string, from: SourceFile, meaning: Meaning, seen: Set<string>) {
    const file = this.fileFor(specifier, from);
    if (!file) return { kind: 'external', from: specifier, name: name === '*' ? '' : name } as const;
    return name === '*' ? ({ kind: 'module', file } as const) : this.exportOf(file, name, meaning, seen);
  }

  /** Of a barrel's files, only those that could hold the name are parsed. */
  private starExport(
    file: SourceFile,
    name: string,
    meaning: Meaning,
    seen: Set<string>,
  ): Linked | undefined {
    const fromPackages: ValueOf<'external'>[] = [];
    for (const { exportedName, from } of file.exports) {
      if (exportedName !== '*' || from === undefined) continue;
      const source = this.sources.resolve(from, file.path);
      if (!source) fromPackages.push({ kind: 'external', from, name });
      else if (this.mayExport(source.text, name)) {
        const parsed = this.input.parse(source);
        const found = parsed && this.exportOf(parsed, name, meaning, seen);
        if (found?.kind === 'external') fromPackages.push(found);
        else if (found) return found;
      }
    }
    return fromPackages.find(isCatalogued) ?? fromPackages[0];
  }

  private mayExport(text: string, name: string): boolean {
    return this.input.eager || text.includes(name) || /\bexport\s*(type\s*)?(\*|\/\*)/.test(text);
  }
}
