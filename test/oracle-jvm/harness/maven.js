import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { writeFiles } from '../../support/temporary.js';
import { cached } from './files.js';
import { QUICK_START } from './jvm.js';

const GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';

/** The jars that Maven resolves for a pom. */
export async function classpathOf(pom) {
  const jarsIn = (text) => text.split(delimiter).filter(Boolean);
  const areThere = (text) => jarsIn(text).every((jar) => existsSync(jar));
  return jarsIn(await cached('classpaths', pom, () => resolve(pom), areThere));
}

export async function maven(args, cwd) {
  const env = { MAVEN_OPTS: QUICK_START.join(' '), ...process.env };
  await promisify(execFile)('mvn', ['-B', '-q', ...args], { cwd, env }).catch((error) => {
    const detail = error.code === 'ENOENT' ? '`mvn` is not on the PATH' : error.stdout;
    throw new Error(`mvn ${args[0]} failed: ${detail}`, { cause: error });
  });
}

async function resolve(pom) {
  const folder = mkdtempSync(join(tmpdir(), 'proxylint-maven-'));
  try {
    writeFiles(folder, { 'pom.xml': pom });
    await maven([GOAL, '-Dmdep.outputFile=classpath'], folder);
    return readFileSync(join(folder, 'classpath'), 'utf8').trim();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Adds and removes `group:artifact[:version]` in the pom's last `<dependencies>`, which must be its own. */
export function withLibraries(pom, { add = [], remove = [] } = {}) {
  const start = pom.lastIndexOf('<dependencies>');
  const end = pom.lastIndexOf('</dependencies>');
  const declared = pom.slice(start, end).match(/<dependency>.*?<\/dependency>/gs) ?? [];
  const declares = (element, library) =>
    element.includes(`<artifactId>${library.split(':')[1]}</artifactId>`);
  const unknown = remove.find((library) => !declared.some((element) => declares(element, library)));
  if (unknown) throw new Error(`The runtime's pom does not declare ${unknown}`);
  const kept = declared.filter(
    (element) => ![...add, ...remove].some((library) => declares(element, library)),
  );
  const elements = [...kept, ...add.map(dependencyElement)];
  return `${pom.slice(0, start)}<dependencies>\n${elements.join('\n')}\n${pom.slice(end)}`;
}

function dependencyElement(library) {
  const tags = ['groupId', 'artifactId', 'version'];
  const parts = library.split(':').map((value, index) => `<${tags[index]}>${value}</${tags[index]}>`);
  return `<dependency>${parts.join('')}</dependency>`;
}
