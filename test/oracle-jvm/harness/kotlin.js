import { delimiter } from 'node:path';
import { classpathOf } from './maven.js';
import { compileJava } from './runtime.js';

const COMPILER = 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler';

/**
 * Compiles the Kotlin sources and then the Java ones, with the compiler version, arguments and plugin that
 * the pom names, so that the compiler and proxylint go by the same file. Its errors are in the runtime's log.
 */
export async function compileKotlin(jvm, request) {
  const { sources, libraries, output, pom } = request;
  const tools = await classpathOf(compilerPom(/<kotlin\.version>(.*?)</.exec(pom)[1]));
  const allOpen = tools.find((jar) => jar.includes('kotlin-maven-allopen'));
  const args = [
    ...['-no-stdlib', '-no-reflect', '-nowarn', '-java-parameters', '-jvm-target', '17', '-d', output],
    ...['-cp', libraries.join(delimiter)],
    ...[...pom.matchAll(/<arg>(.*?)<\/arg>/g)].map(([, argument]) => argument),
    ...(pom.includes('<plugin>spring</plugin>')
      ? [`-Xplugin=${allOpen}`, '-P', 'plugin:org.jetbrains.kotlin.allopen:preset=spring']
      : []),
    ...sources,
  ];
  await jvm.run({ libraries: tools, main: COMPILER, args });
  await compileJava(jvm, request);
}

function compilerPom(version) {
  const dependency = (name) =>
    `<dependency><groupId>org.jetbrains.kotlin</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
  return `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>oracle</groupId><artifactId>kotlin-compiler</artifactId><version>1</version>
    <dependencies>${['kotlin-compiler', 'kotlin-maven-allopen'].map(dependency).join('')}</dependencies>
  </project>`;
}
