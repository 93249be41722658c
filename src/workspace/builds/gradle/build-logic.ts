import { memoize } from '../../../support/memoize.js';
import { simpleName } from '../../../support/words.js';
import { GRADLE_SCRIPTS, isLeftOutFolder } from '../../files/conventions.js';
import { basename, childOf } from '../../files/paths.js';
import { reachable } from '../../reachable.js';
import type { GradleBuild } from './build.js';
import { quotedIn, wholeText, type Statement } from './script.js';

/** What buildSrc and included builds contribute. */
interface BuildLogic {
  /** The script or class of each convention plugin, by id. */
  plugins: Map<string, string>;
  /** Their own build scripts, whose dependencies fix the versions of the plugins they apply. */
  statements: Statement[];
  /** Kotlin `object`s, which hold versions and coordinates. */
  objects: Statement[];
}

export const buildLogicOf = memoize((build: GradleBuild): BuildLogic => {
  const { disk } = build;
  const files = reachable(build.logicFolders(), (folder) =>
    disk.subfoldersOf(folder).filter((it) => !isLeftOutFolder(disk, folder, basename(it), false)),
  ).flatMap((folder) => disk.namesIn(folder).map((name) => childOf(folder, name)));
  const statements = files
    .filter((file) => GRADLE_SCRIPTS.includes(basename(file)))
    .flatMap((file) => build.statementsIn(file));
  const objects = files
    .filter((file) => file.endsWith('.kt') && /^\s*(\w+ )?object \w+/m.test(disk.textOf(file) ?? ''))
    .flatMap((file) => build.statementsIn(file))
    .filter((it) => /^(\w+ )?object \w+$/.test(it.head));
  return {
    plugins: new Map([...classPlugins(statements, files), ...scriptPlugins(files)]),
    statements,
    objects,
  };
});

/** A Kotlin script's id starts with its package, a Groovy script's does not; both spellings are kept. */
function scriptPlugins(files: string[]): [string, string][] {
  return files.flatMap((file) => {
    const path = /\/src\/main\/(?:groovy|kotlin)\/(.+)\.gradle(?:\.kts)?$/.exec(file)?.[1];
    return path ? [basename(path), path.replaceAll('/', '.')].map((id): [string, string] => [id, file]) : [];
  });
}

function classPlugins(statements: Statement[], files: string[]): [string, string][] {
  return statements.flatMap(({ body }): [string, string][] => {
    const [id, type] = [/^id\b/, /^implementationClass\b/].map(
      (key) => body.filter((it) => key.test(it.head)).flatMap((it) => quotedIn(wholeText(it)))[0],
    );
    const file =
      type && files.find((it) => basename(it).replace(/\.(kt|java|groovy)$/, '') === simpleName(type));
    return id && file ? [[id, file]] : [];
  });
}
