import { CONFIGURATIONS } from '../frameworks/spring-beans.js';
import { BRINGS_ASPECTJ, BRINGS_METHOD_SECURITY } from '../frameworks/spring-libraries.js';
import {
  ENABLE_ASPECTJ,
  ENABLE_GLOBAL_METHOD_SECURITY,
  ENABLE_METHOD_SECURITY,
  ENABLE_REACTIVE_METHOD_SECURITY,
  SWITCHES,
  type SpringFamily,
} from '../frameworks/spring-switches.js';
import type { TypeDecl } from '../model/declarations.js';
import type { Suggestion } from '../model/finding.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import type { Application } from '../semantics/spring/applications.js';
import { isConditional } from '../semantics/spring/configuration.js';
import { isLoadedBy } from '../semantics/spring/loading.js';
import { hasLibrary, isNamedIn, typesAnnotatedWith } from '../semantics/spring/mentions.js';
import { proxyKindOf } from '../semantics/spring/proxying.js';
import { switchesFor, type Switch } from '../semantics/spring/switches.js';
import { springVersionOf } from '../semantics/spring/version.js';
import { atLeast } from '../support/version.js';
import { listed, simpleName } from '../support/words.js';
import { manual } from './graded.js';
import { addAnnotation } from './jvm-annotations.js';
import { setAttributes } from './spring-attributes.js';

/** The annotation that switches the family on in this application, if one does. */
export function switchNameFor(
  program: JvmProgram,
  { module }: Application,
  family: SpringFamily,
): string | undefined {
  const name = SWITCHES[family].annotations[0]?.name;
  if (name !== ENABLE_METHOD_SECURITY) return name;
  const isReactive = hasLibrary(module, /webflux/) && !hasLibrary(module, /-web(mvc)?$/);
  if (isReactive && family === 'security') return ENABLE_REACTIVE_METHOD_SECURITY;
  return atLeast(springVersionOf(program, module).security, '5.6') ? name : ENABLE_GLOBAL_METHOD_SECURITY;
}

/** One annotation for all of `families`, which share it. `users` are the classes that it will get proxied. */
export function addSwitch(
  program: JvmProgram,
  application: Application,
  families: [SpringFamily, ...SpringFamily[]],
  users: TypeDecl[],
): Suggestion {
  const [family] = families;
  const name = switchNameFor(program, application, families.at(-1) ?? family);
  if (!name) {
    return manual(`Declare a \`${SWITCHES[family].infrastructure[0]}\` bean`);
  }
  const flags = families.flatMap((each) => {
    const flag = SWITCHES[each].annotations.find((annotation) => annotation.name === name)?.flag;
    return flag && !flag.byDefault ? [flag.attribute] : [];
  });
  // An interface proxy would break whatever injects one of these classes.
  const keepsClasses =
    SWITCHES[family].hasOwnProxies &&
    users.some((type) => proxyKindOf(program, type, [family]).kind === 'jdk');
  const attributes = [...flags, ...(keepsClasses ? ['proxyTargetClass'] : [])];
  return annotateApplication(
    program,
    application,
    name,
    attributes,
    prerequisiteOf(program, application, family),
  );
}

/** Sets flags on a switch that is there already. */
export function setFlags(program: JvmProgram, { written }: Switch, flags: string[]): Suggestion {
  const title = `Set ${listed(flags.map((flag) => `\`${flag}\``))} to true`;
  const edits = written
    ? setAttributes(program, written, Object.fromEntries(flags.map((flag) => [flag, 'true'])))
    : [];
  return { title, applicability: edits.length > 0 ? 'unsafe' : 'manual', edits };
}

export function exposeProxy(program: JvmProgram, application: Application): Suggestion {
  const present = switchesFor(program, 'aspects').find(
    ({ on, written }) =>
      on && written && program.whichOf(written, [ENABLE_ASPECTJ]) && isLoadedBy(program, application, on),
  );
  if (present) return setFlags(program, present, ['exposeProxy']);
  return annotateApplication(
    program,
    application,
    ENABLE_ASPECTJ,
    ['exposeProxy'],
    prerequisiteOf(program, application, 'aspects'),
  );
}

function annotateApplication(
  program: JvmProgram,
  application: Application,
  name: string,
  flags: string[],
  prerequisite: string | undefined,
): Suggestion {
  const args = flags.map((flag) => `${flag} = true`).join(', ');
  const home = configurationOf(program, application);
  const title = `Add \`@${simpleName(name)}${args && `(${args})`}\` to ${home ? `\`${home.name}\`` : 'a configuration class'}`;
  if (prerequisite || !home) {
    return manual(prerequisite ? `${title}, with ${prerequisite}` : title);
  }
  return { title, applicability: 'unsafe', edits: addAnnotation(program, home, name, { args }) };
}

function configurationOf(program: JvmProgram, application: Application): TypeDecl | undefined {
  const loaded = typesAnnotatedWith(program, CONFIGURATIONS).filter(
    (type) => program.moduleOf(type) === application.module && isLoadedBy(program, application, type),
  );
  return loaded.find((type) => type === application.main) ?? loaded.find((type) => !isConditional(type));
}

/** What the application lacks for the annotation to compile and start. */
function prerequisiteOf(
  program: JvmProgram,
  application: Application,
  family: SpringFamily,
): string | undefined {
  const { module, modules, autoConfigures } = application;
  const lacks = (library: RegExp) => module.build !== 'none' && !hasLibrary(module, library);
  const lacksBean = (name: string) => !isNamedIn(program, modules, [name]);
  switch (family) {
    case 'retry':
    case 'aspects':
      return lacks(BRINGS_ASPECTJ) ? 'aspectjweaver among the dependencies' : undefined;
    case 'security':
    case 'secured':
    case 'jsr250':
      return lacks(BRINGS_METHOD_SECURITY) ? 'spring-security-config among the dependencies' : undefined;
    case 'transactions':
      return lacksBean('TransactionManager') ? 'a transaction manager bean' : undefined;
    case 'caching': {
      const isModular = atLeast(springVersionOf(program, module).boot ?? '0', '4');
      const isAutomatic = autoConfigures && !(isModular && lacks(/:spring-boot-(starter-)?cache$/));
      return !isAutomatic && lacksBean('CacheManager') ? 'a `CacheManager` bean' : undefined;
    }
    default:
      return undefined;
  }
}
