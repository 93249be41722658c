import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFiles } from '../../../support/temporary.js';
import { maven } from '../../harness/maven.js';
import { compileJava } from '../../harness/runtime.js';

const buildFolder = (output) => join(dirname(output), 'build');

/** Quarkus does its weaving in its own build step, which turns the classes into one runnable jar. */
async function compile(jvm, request) {
  const { resources, output, pom } = request;
  await compileJava(jvm, request);
  const cwd = buildFolder(output);
  writeFiles(cwd, { 'pom.xml': pom });
  for (const folder of [output, ...resources])
    cpSync(folder, join(cwd, 'target/classes'), { recursive: true });
  const options = ['-Dquarkus.package.jar.type=legacy-jar', '-Dquarkus.analytics.disabled=true'];
  await maven(['quarkus:build', ...options], cwd);
}

function launch(jvm, { classes: [output], main, args }) {
  return jvm.fork({ libraries: [join(buildFolder(output), 'target/quarkus-1-runner.jar')], main, args });
}

export default { support: ['containers'], compile, launch };
