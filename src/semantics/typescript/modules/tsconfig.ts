import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { Node as JsonNode } from 'jsonc-parser';
import picomatch from 'picomatch';
import { getOrCompute } from '../../../support/memoize.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { CompilerOptions } from '../program.js';
import { entriesOf, entryOf, parseJson, stringsIn } from './json.js';
import type { Packages } from './packages.js';

/** A value, with the tsconfig that sets it: its paths are relative to that file. */
export interface Setting {
  file: string;
  node: JsonNode;
}

export interface Tsconfig {
  file: string;
  /** Compiler options, and `files`, `include` and `exclude`, after `extends`. */
  settings: Map<string, Setting>;
  references: string[];
  isComplete: boolean;
}

/** Nest builds with the first of these, and Nx with the second or third. */
const FILE_NAMES = ['build', 'app', 'lib', '', 'base'].map((part) => `tsconfig.${part && `${part}.`}json`);

export class Tsconfigs {
  private readonly configs = new Map<string, Tsconfig | undefined>();
  private readonly candidates = new Map<string, Tsconfig[]>();
  private readonly matchers = new Map<Tsconfig, (path: string) => boolean>();
  private readonly reading = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly packages: Packages,
  ) {}

  /** The one that lists the file; else the nearest, since imports pull in files that none lists. */
  covering(path: string): Tsconfig | undefined {
    const candidates = this.candidatesFor(posix.dirname(path));

    return (
      candidates.find((config) => this.lists(config, path)) ??
      candidates.find(({ file }) => path.startsWith(`${posix.dirname(file)}/`))
    );
  }

  /** A tsconfig whose `include` passes the file by may not be the one that compiles it. */
  optionsFor(path: string): CompilerOptions {
    const config = this.covering(path);
    const isPassedBy =
      config && stringsIn(config.settings.get('include')?.node).length > 0 && !this.lists(config, path);
    return compilerOptionsOf(isPassedBy ? undefined : config);
  }

  private lists(config: Tsconfig, path: string): boolean {
    return getOrCompute(this.matchers, config, matcherOf)(path);
  }

  private candidatesFor(folder: string): Tsconfig[] {
    return getOrCompute(this.candidates, folder, () => {
      const found = new Set(FILE_NAMES.flatMap((name) => this.read(posix.join(folder, name)) ?? []));
      for (const config of found) {
        for (const reference of config.references.flatMap((file) => this.read(file) ?? []))
          found.add(reference);
      }
      if (found.size > 0)
        return [...found].sort((a, b) => b.file.split('/').length - a.file.split('/').length);
      const parent = posix.dirname(folder);
      return parent === folder || existsSync(posix.join(folder, '.git')) ? [] : this.candidatesFor(parent);
    });
  }

  private read(file: string): Tsconfig | undefined {
    return getOrCompute(this.configs, file, () => {
      const text = this.workspace.textOf(file);
      if (text === undefined) return undefined;
      const config: Tsconfig = { file, settings: new Map(), references: [], isComplete: true };
      const json = parseJson(text);
      if ('problem' in json) this.giveUp(config, json.problem);
      else this.fill(config, json.tree);
      return config;
    });
  }

  private fill(config: Tsconfig, tree: JsonNode): void {
    const { file, settings } = config;
    this.reading.add(file);
    for (const specifier of stringsIn(entryOf(tree, 'extends'))) this.inherit(config, specifier);
    this.reading.delete(file);
    const lists = entriesOf(tree).filter(([key]) => ['files', 'include', 'exclude'].includes(key));
    for (const [key, node] of [...entriesOf(entryOf(tree, 'compilerOptions')), ...lists]) {
      settings.set(key, { file, node });
    }
    config.references = (entryOf(tree, 'references')?.children ?? [])
      .flatMap((reference) => stringsIn(entryOf(reference, 'path')))
      .map((path) => pathFrom(file, path.endsWith('.json') ? path : `${path}/tsconfig.json`));
  }

  private inherit(config: Tsconfig, specifier: string): void {
    const isPath = /^[./]/.test(specifier);
    const stems = isPath
      ? [pathFrom(config.file, specifier)]
      : this.packages.locationsOf(specifier, config.file);
    const file = stems
      .flatMap((stem) => (stem.endsWith('.json') ? [stem] : [`${stem}.json`, `${stem}/tsconfig.json`]))
      .find((path) => this.workspace.textOf(path) !== undefined);
    if (file && this.reading.has(file)) {
      this.giveUp(config, `extends "${specifier}", which extends it in turn`);
      return;
    }
    const base = file === undefined ? undefined : this.read(file);
    // A package's tsconfig is expected to be missing when nothing is installed.
    if (!base && isPath) this.giveUp(config, `extends "${specifier}", which does not exist`);
    config.isComplete &&= base?.isComplete ?? false;
    base?.settings.forEach((setting, key) => config.settings.set(key, setting));
  }

  private giveUp(config: Tsconfig, reason: string): void {
    config.isComplete = false;
    this.workspace.skipped.push({ file: config.file, reason });
  }
}

export function pathFrom(configFile: string, written: string): string {
  const path = written.replaceAll('\\', '/');
  return posix.isAbsolute(path) ? path : posix.join(posix.dirname(configFile), path);
}

function matcherOf({ file, settings }: Tsconfig): (path: string) => boolean {
  const listedIn = (key: string) => {
    const setting = settings.get(key);
    const globs = stringsIn(setting?.node).map((glob) => posix.normalize(glob).replace(/\/$/, ''));
    if (!setting || globs.length === 0) return () => false;
    const matches = picomatch(globs.flatMap((glob) => (glob === '.' ? '**' : [glob, `${glob}/**`])));
    return (path: string) => matches(posix.relative(posix.dirname(setting.file), path));
  };
  const [isNamed, isIncluded, isExcluded] = [listedIn('files'), listedIn('include'), listedIn('exclude')];
  const coversFolder = !settings.has('files') && !settings.has('include');
  const isInFolder = (path: string) => coversFolder && path.startsWith(`${posix.dirname(file)}/`);
  return (path) => isNamed(path) || ((isInFolder(path) || isIncluded(path)) && !isExcluded(path));
}

function compilerOptionsOf(config: Tsconfig | undefined): CompilerOptions {
  const flag = (name: string): boolean | undefined => {
    const node = config?.settings.get(name)?.node;
    return node?.type === 'boolean' ? Boolean(node.value) : undefined;
  };
  return {
    configFile: config?.file,
    isComplete: config?.isComplete ?? false,
    experimentalDecorators: flag('experimentalDecorators'),
    emitDecoratorMetadata: flag('emitDecoratorMetadata'),
    strictNullChecks: flag('strictNullChecks') ?? flag('strict'),
    spanOf(option) {
      const setting = config?.settings.get(option);
      return (
        setting && {
          file: setting.file,
          start: setting.node.offset,
          end: setting.node.offset + setting.node.length,
        }
      );
    },
  };
}
