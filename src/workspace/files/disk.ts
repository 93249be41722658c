import { readdirSync, type Dirent } from 'node:fs';
import type { Skipped } from '../../model/finding.js';
import { getOrCompute } from '../../support/memoize.js';
import { encode, type Decoded } from './encoding.js';
import { basename, childOf, dirname, isWithin, parentOf } from './paths.js';
import { causeOf, readText } from './read.js';

interface Listing {
  entries: Map<string, Dirent>;
  problem?: string;
}

/** The file system as one run sees it: every file and folder is read once, and every failure listed once. */
export class Disk {
  readonly skipped: Skipped[] = [];
  private readonly skippedFiles = new Set<string>();
  private readonly files = new Map<string, Decoded | undefined>();
  private readonly listings = new Map<string, Listing>();
  private readonly ancestries = new Map<string, string[]>();

  constructor(private readonly overlay?: ReadonlyMap<string, string>) {}

  /** A missing file is no failure here: callers probe for optional ones. */
  textOf(path: string, declaredCharset?: () => string | undefined): string | undefined {
    return this.overlay?.get(path) ?? this.decoded(path, declaredCharset)?.text;
  }

  bytesFor(path: string, text: string): Buffer | undefined {
    const decoded = this.decoded(path);
    return decoded && encode(text, decoded.encoding);
  }

  skip(file: string, reason: string): void {
    if (this.skippedFiles.has(file)) return;
    this.skippedFiles.add(file);
    this.skipped.push({ file, reason });
  }

  forgetSkipped(isUnwanted: (file: string) => boolean): void {
    this.skipped.splice(0, Infinity, ...this.skipped.filter((it) => !isUnwanted(it.file)));
  }

  list(folder: string): Listing {
    return getOrCompute(this.listings, folder, () => {
      try {
        return { entries: new Map(readdirSync(folder, { withFileTypes: true }).map((it) => [it.name, it])) };
      } catch (error) {
        return { entries: new Map(), problem: `cannot be listed: ${causeOf(error)}` };
      }
    });
  }

  namesIn(folder: string): string[] {
    return [...this.list(folder).entries.keys()].sort();
  }

  /** Links are not among them. */
  subfoldersOf(folder: string): string[] {
    const { entries } = this.list(folder);
    return this.namesIn(folder)
      .filter((name) => entries.get(name)?.isDirectory())
      .map((name) => childOf(folder, name));
  }

  exists(path: string): boolean {
    return this.list(dirname(path)).entries.has(basename(path));
  }

  /** The path of the first of `names` that the folder holds. */
  find(folder: string, names: readonly string[]): string | undefined {
    const { entries } = this.list(folder);
    const name = names.find((it) => entries.has(it));
    return name && childOf(folder, name);
  }

  /** The folder and those above it, nearest first, ending at the git root if there is one. */
  ancestry(folder: string): string[] {
    return getOrCompute(this.ancestries, folder, () => {
      const parent = this.find(folder, ['.git']) ? undefined : parentOf(folder);
      return parent ? [folder, ...this.ancestry(parent)] : [folder];
    });
  }

  gitRootOf(folder: string): string | undefined {
    const top = this.ancestry(folder).at(-1) ?? folder;
    return this.find(top, ['.git']) && top;
  }

  /** Whether a file in `folder` may draw on `path`: nothing is taken from above its git root. */
  mayReach(folder: string, path: string): boolean {
    const gitRoot = this.gitRootOf(folder);
    return !gitRoot || isWithin(path, gitRoot);
  }

  private decoded(path: string, declaredCharset?: () => string | undefined): Decoded | undefined {
    return getOrCompute(this.files, path, () => {
      const result = readText(path, declaredCharset);
      if ('text' in result) return result;
      if (this.exists(path)) this.skip(path, result.problem);
      return undefined;
    });
  }
}
