import { relative } from 'node:path';
import { defaultConfig } from '../../src/config/config.js';
import { loadWorkspace } from '../../src/workspace/load.js';
import { temporaryFolder } from '../support/temporary.js';

export const JAVA = 'class A {}';
export const TS = 'export class A {}';

/** Writes the files to a new folder and loads it. */
export function load(files, options) {
  return loadFolder(temporaryFolder(files), options);
}

/** The workspace, and views of it by relative path. */
export async function loadFolder(folder, { paths = ['.'], config, includeTests = false, overlay } = {}) {
  const workspace = await loadWorkspace({
    cwd: folder,
    paths,
    config: { ...defaultConfig(folder), ...config },
    includeTests,
    overlay,
  });
  const nameOf = (path) => relative(folder, path).replaceAll('\\', '/');
  const files = workspace.sources.map((source) => source.path);
  return {
    folder,
    workspace,
    requested: files.filter(workspace.isRequested).map(nameOf),
    context: files.filter((path) => !workspace.isRequested(path)).map(nameOf),
    skipped: () => Object.fromEntries(workspace.skipped.map((it) => [nameOf(it.file), it.reason])),
    module: (root = '') => workspace.modules.find((it) => nameOf(it.root) === root),
    rootsOf: (modules) => modules.map((it) => nameOf(it.root)),
  };
}

/** The root module of a project that has these files and one class. */
export async function moduleWith(files) {
  return (await load({ 'src/main/java/A.java': JAVA, ...files })).module();
}

export function filesOf(text, names) {
  return Object.fromEntries(names.map((name) => [name, text]));
}

export function namesOf(module) {
  return module.dependencies.map((it) => it.name);
}

/** Writes `group:name:version` as Maven does, inside the given element. */
export function artifact(element, coordinates, rest = '') {
  const [group, name, version] = coordinates.split(':');
  const versionElement = version ? `<version>${version}</version>` : '';
  return `<${element}><groupId>${group}</groupId><artifactId>${name}</artifactId>${versionElement}${rest}</${element}>`;
}

export function pom(name, ...parts) {
  return artifact('project', `shop:${name}:1`, parts.join('\n'));
}

export function modules(...names) {
  return `<modules>${names.map((name) => `<module>${name}</module>`).join('')}</modules>`;
}
