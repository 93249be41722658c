import {
  METHOD_VALIDATION_INFRASTRUCTURE,
  PROVIDERS,
  SINCE_BOOT,
} from '../../frameworks/spring-validation.js';
import { atLeast } from '../../support/version.js';
import type { Dependency } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Application } from '../spring/applications.js';
import { perProgram } from '../spring/per-program.js';
import { springVersionOf } from '../spring/version.js';
import { xmlElementsOf } from '../spring/xml.js';
import { codeMatching } from './code-search.js';

export interface MissingProvider {
  /** Dependencies whose own dependencies are unknown, and might include a provider. */
  unknown: Dependency[];
}

/** Set when a Boot application's dependencies are all in view and none of them is known to bring a provider. */
export function missingProviderOf(
  program: JvmProgram,
  { module, isBoot }: Application,
): MissingProvider | undefined {
  const { boot, assumption } = springVersionOf(program, module);
  const isInView = module.build !== 'none' && module.dependenciesComplete && !assumption;
  if (!isBoot || !isInView || !boot || !atLeast(boot, SINCE_BOOT.separateProvider)) return undefined;
  const { dependencies } = module;
  if (isDeclaredEnabled(program) || dependencies.some(suppliesProvider)) return undefined;
  const unknown = dependencies.filter(
    (each) => !apiOnlyEntry(each) && !PROVIDERS.without.test(coordinates(each)),
  );
  // The code compiles, so something brings the annotations. An unknown library that does most likely brings both.
  return unknown.length === 0 || dependencies.some(apiOnlyEntry) ? { unknown } : undefined;
}

function suppliesProvider(dependency: Dependency): boolean {
  const before = apiOnlyEntry(dependency)?.before;
  const { version = '' } = dependency;
  return (
    PROVIDERS.suppliers.test(coordinates(dependency)) ||
    (before !== undefined && (!/^\d/.test(version) || atLeast(version, before)))
  );
}

function apiOnlyEntry(dependency: Dependency) {
  return PROVIDERS.apiOnly.find(({ artifact }) => artifact.test(coordinates(dependency)));
}

export function coordinates({ group, name }: Dependency): string {
  return `${group}:${name}`;
}

function isDeclaredEnabled(program: JvmProgram): boolean {
  return program.config.frameworks.enabled?.includes('validation') ?? false;
}

/** Without Boot, nothing gives `@Validated` classes their proxy unless the application declares it. */
export const lacksMethodValidation = perProgram((program, application: Application): boolean => {
  const { isBoot, isWhollyInView, modules } = application;
  if (isBoot || !isWhollyInView || isDeclaredEnabled(program)) return false;
  return (
    !codeMatching(program, METHOD_VALIDATION_INFRASTRUCTURE).some(({ module }) => modules.includes(module)) &&
    !modules
      .flatMap(xmlElementsOf)
      .some(({ attributes }) => METHOD_VALIDATION_INFRASTRUCTURE.test(attributes.class ?? ''))
  );
});
