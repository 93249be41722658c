import type { Body, SourceFile, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { typesOf } from '../../model/walk.js';
import { cached, getOrCompute } from '../../support/memoize.js';
import type { Module, Source } from '../../workspace/workspace.js';
import type { ProgramInput } from '../program.js';
import { SourceIndex } from './source-index.js';

/** The JVM files of a run: finds them through the index and parses them on demand. */
export class Sources {
  readonly index: SourceIndex;
  private readonly byPath: Map<string, Source>;
  private readonly byModule = new Map<Module, Source[]>();
  private readonly wordCache = cached<Module, Map<string, Source[]>>(() => new Map());
  private readonly typeCache = cached<Module, Map<string, TypeDecl | undefined>>(() => new Map());
  private readonly importCache = cached<Module, Map<string, boolean>>(() => new Map());

  private readonly fileAt = cached((path: string) => {
    const source = this.byPath.get(path);
    const file = source && this.input.parse(source);
    if (!file) throw new Error(`${path} is no Java or Kotlin source`);
    return file;
  });

  constructor(private readonly input: ProgramInput) {
    this.index = new SourceIndex(input.sources);
    this.byPath = new Map(input.sources.map((source) => [source.path, source]));
    for (const source of input.sources) getOrCompute(this.byModule, source.module, () => []).push(source);
  }

  /** For a span in XML or a build file, the innermost module around it. */
  moduleOf({ file }: Span): Module {
    const module =
      this.byPath.get(file)?.module ??
      this.input.workspace.modules
        .filter(({ root, build }) => build !== 'npm' && file.startsWith(`${root}/`))
        .sort((a, b) => b.root.length - a.root.length)[0];
    if (!module) throw new Error(`${file} belongs to no module`);
    return module;
  }

  fileOf(span: Span): SourceFile {
    return this.fileAt(span.file);
  }

  textOf({ file, start, end }: Span): string {
    return (this.byPath.get(file)?.text ?? this.input.workspace.textOf(file) ?? '').slice(start, end);
  }

  parse(sources: Iterable<Source>): SourceFile[] {
    return [...sources]
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .flatMap((source) => this.input.parse(source) ?? []);
  }

  /** The candidates, or in eager mode every file. */
  shortlist(candidates: () => Iterable<Source>): SourceFile[] {
    return this.parse(this.input.eager ? this.input.sources : new Set(candidates()));
  }

  filesMentioning(words: readonly string[]): SourceFile[] {
    return this.shortlist(() => words.flatMap((word) => this.mentioning(word)));
  }

  mentioning(word: string, homes?: readonly Module[]): Source[] {
    const sees = (module: Module) =>
      homes?.some((home) => module === home || module.dependsOn.includes(home)) ?? true;
    return [...this.byModule]
      .filter(([module]) => sees(module))
      .flatMap(([module, sources]) =>
        getOrCompute(this.wordCache(module), word, () => sources.filter(({ text }) => text.includes(word))),
      );
  }

  typesWhere(test: (text: string, path: string) => boolean): TypeDecl[] {
    return this.shortlist(() => this.input.sources.filter(({ text, path }) => test(text, path))).flatMap(
      typesOf,
    );
  }

  mentions(body: Body, names: readonly string[]): boolean {
    const text = this.textOf(body.span);
    return this.input.eager || names.some((name) => text.includes(name));
  }

  importsFrom(module: Module, prefix: string): boolean {
    return getOrCompute(this.importCache(module), prefix, () => {
      const statement = new RegExp(
        String.raw`(?:^|;)\s*import\s+(?:static\s+)?${prefix.replaceAll('.', '\\.')}`,
        'm',
      );
      return (this.byModule.get(module) ?? []).some(
        ({ text }) => text.includes(prefix) && statement.test(text),
      );
    });
  }

  /** Whether the module sees a top-level type of this name; parses only where the file name does not settle it. */
  hasTopLevel(packageName: string, name: string, from: Module): boolean {
    return visibleFrom(from, this.index.declaring(packageName, name)).some(
      (source) => source.path.endsWith(`/${name}.java`) || this.topLevelIn(source, name),
    );
  }

  typeNamed(qualifiedName: string, from: Module): TypeDecl | undefined {
    return getOrCompute(this.typeCache(from), qualifiedName, () => {
      const parts = qualifiedName.split('.');
      for (let split = parts.length - 1; split >= 0; split--) {
        const [name = '', ...nestedNames] = parts.slice(split);
        let type = this.topLevel(parts.slice(0, split).join('.'), name, from);
        for (const nestedName of nestedNames)
          type = type?.nested.find((nested) => nested.name === nestedName);
        if (type) return type;
      }
      return undefined;
    });
  }

  private topLevel(packageName: string, name: string, from: Module): TypeDecl | undefined {
    const declaring = this.index.declaring(packageName, name);
    const visible = visibleFrom(from, declaring);
    // Code that names a type compiles, so a lone match elsewhere means a dependency the build files did not show.
    const isLoneMatch = visible.length === 0 && declaring.length === 1 && packageName !== '';
    const candidates = isLoneMatch ? declaring : visible;
    const namesake = candidates.find(({ path }) => path.endsWith(`/${name}.java`));
    for (const source of namesake && namesake.module === candidates[0]?.module ? [namesake] : candidates) {
      const type = this.topLevelIn(source, name);
      if (type) return type;
    }
    return undefined;
  }

  private topLevelIn(source: Source, name: string): TypeDecl | undefined {
    return this.input.parse(source)?.types.find((type) => type.name === name);
  }
}

/** The module's own files first. */
export function visibleFrom(module: Module, sources: Source[]): Source[] {
  return [
    ...sources.filter((source) => source.module === module),
    ...sources.filter((source) => module.dependsOn.includes(source.module)),
  ];
}
