import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ORACLE } from './files.js';
import { Jvm } from './jvm.js';

/** What a runtime does unless its runtime.js says otherwise. */
const DEFAULTS = {
  namespace: 'jakarta',
  support: [],
  jvmOptions: [],
  compile: compileJava,
  launch: (jvm, program) => jvm.run(program),
};

const loaded = new Map();

export async function runtimeNamed(name) {
  if (!loaded.has(name)) loaded.set(name, await load(name));
  return loaded.get(name);
}

async function load(name) {
  const folder = join(ORACLE, 'runtimes', name);
  const script = join(folder, 'runtime.js');
  const own = existsSync(script) ? (await import(pathToFileURL(script).href)).default : {};
  const runtime = { ...DEFAULTS, ...own };
  return {
    pom: readFileSync(join(folder, 'pom.xml'), 'utf8'),
    jvm: new Jvm(name, runtime.jvmOptions),
    ...runtime,
    name,
    folder,
    support: ['common', ...runtime.support].map((each) => join(ORACLE, 'support', each)),
  };
}

/** Support classes are on the source path, so only those in use need their libraries. */
export function compileJava(jvm, { sources, support, libraries, output }, options = []) {
  return jvm.javac([
    ...['-g', '-parameters', '-encoding', 'UTF-8', '-nowarn', '-implicit:class', '-d', output, ...options],
    ...['-cp', [output, ...libraries].join(delimiter), '-sourcepath', support.join(delimiter)],
    ...sources.filter((path) => path.endsWith('.java')),
    join(ORACLE, 'support/common/oracle/Oracle.java'),
  ]);
}
