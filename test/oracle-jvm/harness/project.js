import { basename, join } from 'node:path';
import { ORACLE, readFiles, REPOSITORY } from './files.js';
import { withLibraries } from './maven.js';

const BUILD_FILE = /(^|\/)(pom\.xml|(build|settings)\.gradle(\.kts)?)$/;

/** A case's files as they are for one runtime: `files` go to proxylint and the compiler, `drivers` to the compiler alone. */
export function projectFor(definition, runtime) {
  const option = (name) =>
    typeof definition[name] === 'function' ? definition[name](runtime.name) : definition[name];
  const { fixture, keepBuild, keepNamespace } = definition;
  const pom = withLibraries(runtime.pom, option('libraries'));
  const own = { ...(fixture && readFiles(join(REPOSITORY, 'fixtures', fixture))), ...option('sources') };
  const files = keepBuild ? own : { ...withoutBuild(own), 'pom.xml': pom };
  const drivers = filesOf(option('drivers') ?? [fixture]);
  const adapt = runtime.namespace === 'javax' && !keepNamespace ? inJavax : (same) => same;
  return { pom, files: adapt(files), drivers: adapt(drivers), main: definition.main ?? mainClassOf(drivers) };
}

function withoutBuild(files) {
  return Object.fromEntries(Object.entries(files).filter(([path]) => !BUILD_FILE.test(path)));
}

/** Each entry is a folder under drivers/ or a map of generated files. */
function filesOf(drivers) {
  const read = (each) => (typeof each === 'string' ? readFiles(join(ORACLE, 'drivers', each)) : each);
  return Object.assign({}, ...[drivers].flat().map(read));
}

function inJavax(files) {
  const rewritten = ([path, text]) => [
    path,
    /\.(java|kt)$/.test(path) ? text.replaceAll('jakarta.', 'javax.') : text,
  ];
  return Object.fromEntries(Object.entries(files).map(rewritten));
}

function mainClassOf(drivers) {
  const path = Object.keys(drivers).find((each) => /^Driver\.(java|kt)$/.test(basename(each)));
  if (!path) throw new Error('The case has no Driver.java or Driver.kt, and names no `main`');
  const packageName = /^package ([\w.]+)/m.exec(drivers[path])?.[1];
  return `${packageName ? `${packageName}.` : ''}Driver${path.endsWith('.kt') ? 'Kt' : ''}`;
}
