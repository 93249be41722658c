import {
  BRINGS_ASPECTJ,
  BRINGS_ONLY_TRANSACTIONAL,
  BRINGS_TRANSACTION_MANAGER,
  PASSIVE_LIBRARIES,
  SPRING_AWARE,
} from '../../frameworks/spring-libraries.js';
import { SWITCHES, type SpringFamily } from '../../frameworks/spring-switches.js';
import { atLeast } from '../../support/version.js';
import type { Setting } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Application } from './applications.js';
import { hasLibrary, isNamedIn, librariesOf } from './mentions.js';
import { springVersionOf } from './version.js';

/** What Boot's auto-configuration needs and does not find. */
export type BootLack =
  | { kind: 'transaction-manager' }
  | { kind: 'aspectj' }
  | { kind: 'starter'; name: string }
  | { kind: 'property'; key: string };

const ANNOTATIONS_PROPERTY = 'management.observations.annotations.enabled';

/** `manual` where Boot leaves the family to the application; undefined where it switches it on, or may. */
export function bootLack(
  program: JvmProgram,
  application: Application,
  family: SpringFamily,
): BootLack | 'manual' | undefined {
  switch (family) {
    case 'transactions':
      return lacksTransactionManager(program, application) ? { kind: 'transaction-manager' } : undefined;
    case 'aspects':
      if (settingsOf(application, 'spring.aop.auto').some(isOffByDefault)) return 'manual';
      return hasLibrary(application.module, /:aspectjrt$/) ? lackOfAspectJ(application) : undefined;
    case 'resilience4j':
      return resilience4jLack(program, application);
    case 'metrics':
    case 'counted':
    case 'observations':
      return micrometerLack(program, application, family);
    case 'validation':
      return undefined;
    default:
      return 'manual';
  }
}

export function settingsOf({ modules }: Application, key: string): Setting[] {
  return modules.flatMap(({ jvm }) => jvm.settings(key));
}

function isOffByDefault({ value, profile }: Setting): boolean {
  return value === 'false' && !profile;
}

/** Whether what the build does not list is surely absent: another project's starter may bring anything. */
function listsAllLibraries({ module }: Application): boolean {
  return (
    module.build !== 'none' &&
    module.dependenciesComplete &&
    librariesOf(module).every((library) => !SPRING_AWARE.test(library) || PASSIVE_LIBRARIES.test(library))
  );
}

function lacksTransactionManager(program: JvmProgram, application: Application): boolean {
  const { module, modules } = application;
  return (
    listsAllLibraries(application) &&
    hasLibrary(module, BRINGS_ONLY_TRANSACTIONAL) &&
    !hasLibrary(module, BRINGS_TRANSACTION_MANAGER) &&
    !isNamedIn(program, modules, ['TransactionManager'])
  );
}

function lackOfAspectJ(application: Application): BootLack | undefined {
  const isAbsent = listsAllLibraries(application) && !hasLibrary(application.module, BRINGS_ASPECTJ);
  return isAbsent ? { kind: 'aspectj' } : undefined;
}

function resilience4jLack(program: JvmProgram, application: Application): BootLack | undefined {
  const { module } = application;
  if (!hasLibrary(module, /resilience4j/)) return undefined;
  if (hasLibrary(module, /:resilience4j-spring/)) return lackOfAspectJ(application);
  const generation = springVersionOf(program, module).boot?.split('.')[0];
  return listsAllLibraries(application)
    ? { kind: 'starter', name: `resilience4j-spring-boot${generation}` }
    : undefined;
}

function micrometerLack(
  program: JvmProgram,
  application: Application,
  family: SpringFamily,
): BootLack | 'manual' | undefined {
  if (isNamedIn(program, application.modules, SWITCHES[family].infrastructure))
    return lackOfAspectJ(application);
  const boot = springVersionOf(program, application.module).boot ?? '';
  if (!atLeast(boot, '3.2')) return 'manual';
  const key =
    family !== 'observations' && boot === '3.2.2'
      ? 'micrometer.observations.annotations.enabled'
      : ANNOTATIONS_PROPERTY;
  const isAsked = settingsOf(application, key).some(({ value }) => value !== 'false');
  return isAsked || !needsProperty(boot, family) ? lackOfAspectJ(application) : { kind: 'property', key };
}

function needsProperty(boot: string, family: SpringFamily): boolean {
  if (family !== 'observations') return atLeast(boot, '3.2.2');
  return atLeast(boot, '3.4.6') || (atLeast(boot, '3.3.12') && !atLeast(boot, '3.4'));
}
