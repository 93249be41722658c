import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { writeFiles } from '../../harness/files.js';
import { QUICK_START } from '../../harness/jvm.js';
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
  const env = { MAVEN_OPTS: QUICK_START.join(' '), ...process.env };
  await promisify(execFile)('mvn', ['-B', '-q', 'quarkus:build', ...options], { cwd, env }).catch((error) => {
    throw new Error(`The Quarkus build failed: ${error.stdout}`, { cause: error });
  });
}

function launch(jvm, { classes: [output], main, args }) {
  return jvm.fork({ libraries: [join(buildFolder(output), 'target/quarkus-1-runner.jar')], main, args });
}

export default { support: ['containers'], compile, launch };
