import {
  BOOT_RELEASES,
  MOVED_PACKAGES,
  NEWEST_BOOT,
  NEWEST_JAVAX_BOOT,
  type BootRelease,
} from '../../frameworks/spring-releases.js';
import { atLeast } from '../../support/version.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from './per-program.js';

export interface SpringVersion {
  spring: string;
  /** Undefined for Spring without Boot. */
  boot?: string;
  security: string;
  namespace: 'javax' | 'jakarta';
  /** Set when the version is a guess: the sentence that ends a warning whose verdict depends on it. */
  assumption?: string;
}

export const springVersionOf = perProgram((program, module: Module): SpringVersion => {
  const { springBoot, spring } = program.config.frameworks;
  if (springBoot ?? spring) {
    return versionFrom(
      module,
      springBoot ?? (usesBoot(program, module) ? bootFor(spring) : undefined),
      spring,
    );
  }
  // A library runs with the Spring of the application that uses it.
  const users = program.workspace.modules.filter((other) => other.dependsOn.includes(module));
  const known = [module, ...users, ...module.dependsOn].find(
    ({ jvm }) => jvm.bootVersion ?? jvm.springVersion,
  );
  if (!known) return guessedVersion(program, module);
  const { bootVersion, springVersion } = known.jvm;
  const boot = bootVersion ?? (usesBoot(program, known) ? bootFor(springVersion) : undefined);
  return versionFrom(known, boot, springVersion);
});

function usesBoot(program: JvmProgram, module: Module): boolean {
  return (
    module.jvm.bootVersion !== undefined ||
    module.dependencies.some(({ group }) => group === 'org.springframework.boot') ||
    program.importsFrom(module, 'org.springframework.boot')
  );
}

function releaseWith(part: keyof BootRelease, version = NEWEST_BOOT): BootRelease {
  const release = BOOT_RELEASES.findLast((each) => atLeast(version, each[part]));
  return release ?? (BOOT_RELEASES[0] as BootRelease);
}

function bootFor(spring: string | undefined): string {
  // Boot's first release on a Spring line manages a later patch than `.0`.
  return releaseWith('spring', spring?.replace(/^(\d+\.\d+)\.[01]\b/, '$1.2')).boot;
}

function versionFrom(module: Module, boot: string | undefined, statedSpring?: string): SpringVersion {
  const release = releaseWith('boot', boot ?? bootFor(statedSpring));
  const spring = statedSpring ?? release.spring;
  const statedSecurity = module.dependencies.find(
    ({ group, name, version }) =>
      group === 'org.springframework.security' && /-(core|config)$/.test(name) && /^\d/.test(version ?? ''),
  );
  const security = statedSecurity?.version ?? release.security;
  return { spring, boot, security, namespace: atLeast(spring, '6') ? 'jakarta' : 'javax' };
}

function guessedVersion(program: JvmProgram, module: Module): SpringVersion {
  const imports = (root: string) =>
    MOVED_PACKAGES.some((name) => program.importsFrom(module, `${root}.${name}`));
  const isJavax = imports('javax') && !program.importsFrom(module, 'jakarta');
  const assumed = isJavax ? 'Spring Boot 2.7, going by the `javax` imports' : 'the newest Spring Boot';
  return {
    ...versionFrom(module, isJavax ? NEWEST_JAVAX_BOOT : NEWEST_BOOT),
    assumption: `This assumes ${assumed}; set \`frameworks.springBoot\` or \`frameworks.spring\` to settle it.`,
  };
}
