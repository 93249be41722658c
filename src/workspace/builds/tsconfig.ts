import { getOrCompute } from '../../support/memoize.js';
import type { Disk } from '../files/disk.js';
import { absolute, childOf, dirname, isWithin } from '../files/paths.js';
import { parseJson, recordOf, stringsOf } from '../formats/json.js';
import { reachable } from '../reachable.js';

interface Reach {
  included: string[];
  excluded: string[];
  /** The folders that `references` and `paths` point to. */
  linked: string[];
  bases: string[];
}

/** Which folders tsconfig files take in. Their compiler options are the TypeScript front end's concern. */
export class Tsconfigs {
  private readonly reaches = new Map<string, Reach>();

  constructor(private readonly disk: Disk) {}

  filesIn(folder: string): string[] {
    return this.disk
      .namesIn(folder)
      .filter((name) => /^tsconfig(\..+)?\.json$/.test(name))
      .map((name) => childOf(folder, name));
  }

  covers(file: string, folder: string): boolean {
    const { included, excluded, linked } = this.reachOf(file);
    const isAmong = (folders: string[]) => folders.some((it) => isWithin(folder, it));
    return isAmong(linked) || (isAmong(included) && !isAmong(excluded));
  }

  /** The file and all that it extends. */
  lineageOf(file: string): string[] {
    return reachable([file], (it) => this.reachOf(it).bases);
  }

  linkedFrom(folder: string): string[] {
    return this.filesIn(folder)
      .flatMap((file) => this.lineageOf(file))
      .flatMap((file) => this.reachOf(file).linked)
      .filter(
        (it) =>
          !it.includes('/node_modules') && this.disk.mayReach(folder, it) && !this.disk.list(it).problem,
      );
  }

  private reachOf(file: string): Reach {
    return getOrCompute(this.reaches, file, () => {
      const folder = dirname(file);
      const {
        include,
        files,
        exclude,
        references,
        compilerOptions,
        extends: bases,
      } = parseJson(this.disk.textOf(file)).value;
      const { baseUrl, paths } = recordOf(compilerOptions);
      const pathsBase = absolute(folder, stringsOf(baseUrl)[0]);
      const referenced = Object.values(recordOf(references)).map((it) => recordOf(it).path);
      return {
        included:
          (include ?? files)
            ? [...stringsOf(include), ...stringsOf(files)].map((it) => folderOf(folder, it))
            : [folder],
        excluded: stringsOf(exclude).map((it) => absolute(folder, it.replace(/(\/\*\*?)+$/, ''))),
        linked: [
          ...stringsOf(referenced).map((it) => folderOf(folder, it)),
          ...Object.values(recordOf(paths))
            .flatMap(stringsOf)
            .map((it) => folderOf(pathsBase, it)),
        ],
        bases: stringsOf(bases)
          .filter((it) => it.startsWith('.'))
          .map((it) => absolute(folder, it.endsWith('.json') ? it : `${it}.json`))
          .filter((it) => this.disk.mayReach(folder, it)),
      };
    });
  }
}

/** The folder that a file name or the fixed part of a glob stands for. */
function folderOf(base: string, pattern: string): string {
  const names = pattern.split('/');
  const end = names.findIndex((name) => /[*?]|\.([mc]?tsx?|json)$/.test(name));
  return absolute(base, names.slice(0, end < 0 ? undefined : end).join('/'));
}
