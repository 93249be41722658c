import { SPRING_ADVICE } from '../../frameworks/spring-advice.js';
import {
  ENABLING_LIBRARIES,
  PASSIVE_LIBRARIES,
  READS_ROLES_ALLOWED,
  SPRING_AWARE,
} from '../../frameworks/spring-libraries.js';
import { isSpringFamily, SWITCHES, type SpringFamily } from '../../frameworks/spring-switches.js';
import type { TypeDecl } from '../../model/declarations.js';
import { getOrCompute } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf, type Application } from './applications.js';
import { bootLack, type BootLack } from './auto-configuration.js';
import { isLoadedBy } from './loading.js';
import {
  codeMentions,
  hasLibrary,
  isNamedIn,
  isNamedInUnreadCode,
  librariesOf,
  sourcesIn,
} from './mentions.js';
import { perProgram } from './per-program.js';
import { weavesIn } from './proxying.js';
import { switchesFor, type Switch } from './switches.js';

/** Why a family does nothing in an application. */
export type Lack =
  /** `stray` is a switch on a class that no application loads. */
  | { kind: 'switch'; stray?: Switch }
  | { kind: 'flag'; switch: Switch }
  | { kind: 'weaver'; switch: Switch }
  | BootLack;

/** True only when every application that uses the module surely leaves the family off. */
export function isSwitchedOff(program: JvmProgram, module: Module, family: string): boolean {
  if (!isSpringFamily(family) || family === 'validation') return false;
  const applications = applicationsOf(program, module);
  const isSurelyOff = (application: Application) => {
    const lack = lackOf(program, application, family);
    return lack !== undefined && !doubtAbout(application, lack);
  };
  return applications.length > 0 && applications.every(isSurelyOff);
}

const lacksIn = perProgram<Application, Map<SpringFamily, Lack | undefined>>(() => new Map());

/** Undefined when the family is on, or may be. */
export function lackOf(
  program: JvmProgram,
  application: Application,
  family: SpringFamily,
): Lack | undefined {
  return getOrCompute(lacksIn(program, application), family, () => {
    if (!application.isWhollyInView || isStatedOn(program, family)) return undefined;
    const lack = lackOfSwitch(program, application, family);
    return lack && !isOnByOtherMeans(program, application, family, lack) ? lack : undefined;
  });
}

function isStatedOn(program: JvmProgram, family: SpringFamily): boolean {
  const { enabled = [], woven = [] } = program.config.frameworks;
  return enabled.includes(family) || woven.includes(family);
}

function lackOfSwitch(program: JvmProgram, application: Application, family: SpringFamily): Lack | undefined {
  const inView = switchesFor(program, family).filter(({ module }) => application.modules.includes(module));
  const loaded = inView.filter(({ on }) => !on || mayBeLoaded(program, application, on));
  const active = loaded.filter(({ missingFlag }) => !missingFlag);
  const weaves = weavesIn(program, application.modules);
  if (active.some(({ isAspectJMode }) => weaves || !isAspectJMode)) return undefined;
  if (active[0]) return { kind: 'weaver', switch: active[0] };
  if (loaded[0]) return { kind: 'flag', switch: loaded[0] };
  if (weaves && (family === 'aspects' || SWITCHES[family].annotations.length === 0)) return undefined;
  const automatic = application.autoConfigures ? bootLack(program, application, family) : 'manual';
  if (automatic !== 'manual') return automatic;
  return { kind: 'switch', stray: inView.find(({ on }) => on && !isLoadedByAny(program, on)) };
}

/** Code can register a class in more ways than can be followed, so any other mention of it counts. */
function mayBeLoaded(program: JvmProgram, application: Application, type: TypeDecl): boolean {
  if (isLoadedBy(program, application, type)) return true;
  if (isLoadedByAny(program, type)) return false;
  return (
    !application.isBoot ||
    sourcesIn(program, application.modules).some(
      ({ path, text }) => path !== type.file.path && codeMentions(text, type.name),
    )
  );
}

function isLoadedByAny(program: JvmProgram, type: TypeDecl): boolean {
  return applicationsOf(program, program.moduleOf(type)).some((each) => isLoadedBy(program, each, type));
}

function isOnByOtherMeans(program: JvmProgram, application: Application, family: SpringFamily, lack: Lack) {
  const { module, modules } = application;
  const enabling = family === 'jsr250' ? READS_ROLES_ALLOWED : ENABLING_LIBRARIES[family];
  if (enabling && hasLibrary(module, enabling)) return true;
  if (lack.kind !== 'aspectj' && isNamedIn(program, modules, SWITCHES[family].infrastructure)) return true;
  const switches = SWITCHES[family].annotations.map(({ name }) => `@${simpleName(name)}`);
  if (isNamedInUnreadCode(program, modules, switches)) return true;
  // The project may enforce a role annotation with an interceptor of its own.
  const readers = SPRING_ADVICE.filter(
    (entry) => entry.family.id === family && /^(secured|jsr250)$/.test(family),
  )
    .flatMap(({ names }) => names.map(simpleName))
    .flatMap((name) => [`${name}.class`, `${name}::class`]);
  return isNamedIn(program, modules, readers);
}

/** What could still switch the family on, as a clause that completes "This assumes that ...". */
export function doubtAbout(application: Application, lack: Lack): string | undefined {
  if (lack.kind === 'weaver') return 'no weaving agent is given at launch';
  return lack.kind === 'property'
    ? 'the property is not set outside the source'
    : doubtAboutLibraries(application);
}

export function doubtAboutLibraries({ module, main }: Application): string | undefined {
  if (module.build === 'none' || !module.dependenciesComplete) return 'no library out of view switches it on';
  const organisation = main?.file.packageName.split('.').slice(0, 2).join('.');
  const isInHouse = (library: string) => organisation?.includes('.') && library.startsWith(organisation);
  const suspect = librariesOf(module).find(
    (library) => (SPRING_AWARE.test(library) || isInHouse(library)) && !PASSIVE_LIBRARIES.test(library),
  );
  return suspect && `no library, such as \`${suspect}\`, switches it on`;
}
