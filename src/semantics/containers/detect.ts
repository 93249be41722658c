import type { Container } from '../../config/config.js';
import type { TypeDecl } from '../../model/declarations.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';

/** The first container with a matching package wins, so those that build on CDI stand before it. */
const PACKAGES: [Container, string[]][] = [
  ['quarkus', ['io.quarkus']],
  ['micronaut', ['io.micronaut']],
  ['spring', ['org.springframework']],
  ['guice', ['com.google.inject']],
  ['cdi', ['jakarta.enterprise', 'javax.enterprise', 'jakarta.ejb', 'javax.ejb']],
  ['hk2', ['org.glassfish.hk2', 'org.jvnet.hk2']],
];

/** The container that manages the type's instances. Spring, where nothing tells. */
export function containerOf(program: JvmProgram, type: TypeDecl): Container {
  const module = program.moduleOf(type);
  const stated = program.config.frameworks.container ?? module.jvm.platform?.name;
  if (stated) return stated;
  const importsSpring = type.file.imports.some(({ from }) => from.startsWith('org.springframework'));
  return importsSpring ? 'spring' : containerOfModule(program, module);
}

const containerOfModule = perProgram((program, module: Module): Container => {
  if (module.jvm.bootVersion) return 'spring';
  const found = PACKAGES.find(([, prefixes]) =>
    prefixes.some((prefix) => program.importsFrom(module, prefix)),
  );
  return found?.[0] ?? 'spring';
});
