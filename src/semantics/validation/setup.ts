import type { Container } from '../../config/config.js';
import type { Namespace } from '../../frameworks/bean-validation.js';
import { MVC_ARTIFACT, WEBFLUX_ARTIFACT } from '../../frameworks/spring-validation.js';
import type { TypeDecl } from '../../model/declarations.js';
import { atLeast } from '../../support/version.js';
import type { Module } from '../../workspace/workspace.js';
import { containerOf } from '../containers/detect.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import { springVersionOf, type SpringVersion } from '../spring/version.js';
import type { Mark } from './constraints.js';

/** What a type's validation runs on. */
export interface Setup {
  container: Container;
  /** Undefined under another container, where none of Spring's triggers apply. */
  version?: SpringVersion;
  /** The namespace that the validator reads, and what that follows from; undefined when nothing tells. */
  reads?: { namespace: Namespace; platform: string };
  isWebFlux: boolean;
}

const JAKARTA_SINCE = { quarkus: '3', micronaut: '4' };

export const setupOf = perProgram((program, type: TypeDecl): Setup => {
  const module = program.moduleOf(type);
  const container = containerOf(program, type);
  if (container !== 'spring') return { container, reads: platformNamespace(module), isWebFlux: false };
  const version = springVersionOf(program, module);
  const isSurelySpring = !version.assumption || program.importsFrom(module, 'org.springframework');
  const has = (artifact: RegExp) => module.dependencies.some(({ name }) => artifact.test(name));
  return {
    container,
    version,
    reads: isSurelySpring ? { namespace: version.namespace, platform: platformOf(version) } : undefined,
    isWebFlux: has(WEBFLUX_ARTIFACT) && !has(MVC_ARTIFACT),
  };
});

function platformNamespace({ jvm: { platform } }: Module): Setup['reads'] {
  if (!platform?.version) return undefined;
  return {
    namespace: atLeast(platform.version, JAKARTA_SINCE[platform.name]) ? 'jakarta' : 'javax',
    platform: `${platform.name === 'quarkus' ? 'Quarkus' : 'Micronaut'} ${platform.version}`,
  };
}

export function platformOf({ boot, spring }: SpringVersion): string {
  return boot ? `Spring Boot ${boot}` : `Spring ${spring}`;
}

/** Whether the annotation is of the namespace that the validator reads. */
export function isLive(program: JvmProgram, type: TypeDecl, mark: Mark): boolean {
  const { reads } = setupOf(program, type);
  return !mark.namespace || !reads || mark.namespace === reads.namespace;
}
