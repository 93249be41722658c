import { posix } from 'node:path';
import type { Node as JsonNode } from 'jsonc-parser';
import { memoize, once } from '../../../support/memoize.js';
import type { Module, Workspace } from '../../../workspace/workspace.js';
import { entryOf, mappedBy, parseJson, stringsIn } from './json.js';

/** The packages of an npm workspace, found by the names that other packages import them by. */
export interface Packages {
  /** Paths without an extension at which the source for a bare specifier may stand. */
  sourcesOf(specifier: string, from: Module): string[];
  /** Where a file of a package may stand: in the workspace, or installed. */
  locationsOf(specifier: string, fromFile: string): string[];
}

const BUILD_FOLDER = /^(?:\.\/)?(?:dist|lib|build|out)\/(?:(?:src|esm|cjs|types)\/)?/;

export function packagesOf(workspace: Workspace): Packages {
  const manifestOf = memoize((module: Module): JsonNode | undefined => {
    const json = parseJson(workspace.textOf(`${module.root}/package.json`) ?? '');
    return 'tree' in json ? json.tree : undefined;
  });
  const byName = once(() => {
    const modules = workspace.modules.filter((module) => module.build === 'npm');
    return new Map(modules.map((module) => [stringsIn(entryOf(manifestOf(module), 'name'))[0], module]));
  });

  function locate(specifier: string): { module?: Module; subpath: string } {
    const parts = specifier.split('/');
    const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
    return { module: byName().get(name), subpath: parts.join('/') };
  }

  function targetsOf(module: Module, subpath: string): string[] {
    const manifest = manifestOf(module);
    const exported = mappedBy(entryOf(manifest, 'exports'), subpath ? `./${subpath}` : '.');
    if (subpath) return [...exported, subpath, `src/${subpath}`];
    const entries = ['source', 'types', 'module', 'main'].flatMap((key) => stringsIn(entryOf(manifest, key)));
    return [...exported, ...entries, 'src/index', 'index'];
  }

  /** A manifest names compiled files, whose sources usually stand in `src`. */
  const sourcesIn = (module: Module, targets: string[]) =>
    targets
      .flatMap((target) => [target.replace(BUILD_FOLDER, 'src/').replace(/\.d\.([cm]?)ts$/, '.$1js'), target])
      .map((target) => posix.join(module.root, target));

  return {
    sourcesOf(specifier, from) {
      if (specifier.startsWith('#'))
        return sourcesIn(from, mappedBy(entryOf(manifestOf(from), 'imports'), specifier));
      const { module, subpath } = locate(specifier);
      return module ? sourcesIn(module, targetsOf(module, subpath)) : [];
    },
    locationsOf(specifier, fromFile) {
      const { module, subpath } = locate(specifier);
      if (module) return [posix.join(module.root, subpath)];
      const around = workspace.modules.filter(({ root }) => fromFile.startsWith(`${root}/`));
      return around.map(({ root }) => posix.join(root, 'node_modules', specifier));
    },
  };
}
