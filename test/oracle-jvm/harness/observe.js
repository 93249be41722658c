import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fastGlob from 'fast-glob';
import { writeFiles } from '../../support/temporary.js';
import { cached, readFiles } from './files.js';
import { classpathOf } from './maven.js';

/**
 * Compiles the project in `folder`/project with its drivers and runs it.
 * Gives, by label, whether the behaviour was lost and what the driver saw.
 */
export async function observe(runtime, project, folder) {
  const libraries = await classpathOf(project.pom);
  const run = () => compileAndRun(runtime, project, folder, libraries);
  if (process.env.CI) return parse(await run());
  const machinery = [runtime.folder, ...runtime.support].map(readFiles);
  return parse(await cached('observations', [project, libraries, machinery], run));
}

async function compileAndRun(runtime, project, folder, libraries) {
  const output = join(folder, 'classes');
  const record = join(folder, 'observations.tsv');
  mkdirSync(output);
  writeFiles(join(folder, 'drivers'), project.drivers);
  writeFiles(folder, { 'observations.tsv': '' });
  const find = (pattern, options) =>
    fastGlob.sync(pattern, { cwd: folder, absolute: true, ...options }).sort();
  const sources = find('{project,drivers}/**/*.{java,kt}');
  const resources = find('{project,drivers}/**/resources', { onlyDirectories: true });
  const { jvm, support } = runtime;
  await runtime.compile(jvm, { sources, resources, support, libraries, output, pom: project.pom });
  const classes = [output, ...resources, ...support];
  await runtime.launch(jvm, { libraries, classes, main: 'oracle.Oracle', args: [project.main, record] });
  return readFileSync(record, 'utf8');
}

/** A label observed several times is lost if it was lost once. */
function parse(record) {
  const observations = new Map();
  for (const line of record.split('\n').filter(Boolean)) {
    const [label, outcome, evidence] = line.split('\t');
    if (!observations.get(label)?.isLost) observations.set(label, { isLost: outcome === 'lost', evidence });
  }
  return observations;
}
