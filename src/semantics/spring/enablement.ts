import { isSpringFamily } from '../../frameworks/spring-switches.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from './applications.js';
import { switchesFor } from './switches.js';

const NEVER_AUTOMATIC = [
  'async',
  'caching',
  'scheduling',
  'security',
  'secured',
  'jsr250',
  'retry',
  'resilience',
];

/** True only when every application that uses the module is in view and leaves the family off. */
export function isSwitchedOff(program: JvmProgram, module: Module, family: string): boolean {
  if (!isSpringFamily(family) || !NEVER_AUTOMATIC.includes(family)) return false;
  if (program.config.frameworks.enabled?.includes(family)) return false;
  const applications = applicationsOf(program, module);
  const switches = switchesFor(program, family).filter(({ missingFlag }) => !missingFlag);
  return (
    applications.length > 0 &&
    applications.every(
      ({ isWhollyInView, modules }) =>
        isWhollyInView && !switches.some((each) => modules.includes(each.module)),
    )
  );
}
