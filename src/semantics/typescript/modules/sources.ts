import { posix } from 'node:path';
import { getOrCompute } from '../../../support/memoize.js';
import type { Source } from '../../../workspace/workspace.js';
import type { ProgramInput } from '../../program.js';
import { mappedBy, stringsIn } from './json.js';
import { type Packages, packagesOf } from './packages.js';
import { pathFrom, Tsconfigs } from './tsconfig.js';

/** Finds the source file behind a module specifier, without parsing any. */
export class Sources {
  readonly tsconfigs: Tsconfigs;
  private readonly packages: Packages;
  private readonly scanned: ReadonlyMap<string, Source>;
  private readonly unscanned = new Map<string, Source | undefined>();
  private readonly resolved = new Map<string, Source | undefined>();

  constructor(private readonly input: ProgramInput) {
    this.scanned = new Map(input.sources.map((source) => [source.path, source]));
    this.packages = packagesOf(input.workspace);
    this.tsconfigs = new Tsconfigs(input.workspace, this.packages);
  }

  at(path: string): Source {
    const source = this.scanned.get(path) ?? this.unscanned.get(path);
    if (!source) throw new Error(`${path} is not a TypeScript source`);
    return source;
  }

  resolve(specifier: string, fromPath: string): Source | undefined {
    return getOrCompute(this.resolved, `${posix.dirname(fromPath)}\0${specifier}`, () => {
      const from = this.at(fromPath);
      const isRelative = /^\.\.?(\/|$)/.test(specifier);
      const named = isRelative ? [pathFrom(fromPath, specifier)] : this.mappedStems(specifier, from);
      const stems = isRelative ? named : [...named, ...this.guessedStems(specifier, from)];
      const scanned = stems.flatMap(filesFor).find((path) => this.scanned.has(path));
      return scanned ? this.scanned.get(scanned) : this.readUnscanned(named.flatMap(filesFor), from);
    });
  }

  private mappedStems(specifier: string, from: Source): string[] {
    const paths = this.tsconfigs.covering(from.path)?.settings.get('paths');
    if (!paths) return [];
    const base = this.baseUrlOf(from) ?? posix.dirname(paths.file);
    return mappedBy(paths.node, specifier).map((target) => posix.join(base, target));
  }

  /** Projects without a readable tsconfig still import `src/...` from their root. */
  private guessedStems(specifier: string, from: Source): string[] {
    const base = this.baseUrlOf(from) ?? (specifier.startsWith('src/') ? from.module.root : undefined);
    return [
      ...(base ? [posix.join(base, specifier)] : []),
      ...this.packages.sourcesOf(specifier, from.module),
    ];
  }

  private baseUrlOf(from: Source): string | undefined {
    const setting = this.tsconfigs.covering(from.path)?.settings.get('baseUrl');
    const [baseUrl] = stringsIn(setting?.node);
    return setting && baseUrl !== undefined ? pathFrom(setting.file, baseUrl) : undefined;
  }

  /** An imported file counts even where the scan left it out: a declaration file, generated code, a neighbour. */
  private readUnscanned(paths: string[], { module }: Source): Source | undefined {
    for (const path of paths.filter((each) => !each.includes('/node_modules/'))) {
      const source = getOrCompute(this.unscanned, path, (): Source | undefined => {
        const text = this.input.workspace.textOf(path);
        return text === undefined ? undefined : { path, text, module, language: 'typescript' };
      });
      if (source) return source;
    }
    return undefined;
  }
}

function filesFor(stem: string): string[] {
  if (/\.[cm]?tsx?$/.test(stem)) return [stem];
  const [, bare, flavour] = /^(.*)\.([cm]?)jsx?$/.exec(stem) ?? [];
  if (bare) return [`${bare}.${flavour}ts`, `${bare}.tsx`, `${bare}.d.${flavour}ts`];
  const path = stem.replace(/\/$/, '');
  return ['.ts', '.tsx', '.d.ts', '/index.ts', '/index.tsx', '/index.d.ts'].map((ending) => path + ending);
}
