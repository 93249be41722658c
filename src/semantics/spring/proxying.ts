import { CALLBACK_INTERFACES, CONFIGURATIONS } from '../../frameworks/spring-beans.js';
import { isSpringFamily, SWITCHES, type SpringFamily } from '../../frameworks/spring-switches.js';
import type { TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import { atLeast } from '../../support/version.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { enumNameOf } from '../jvm/values.js';
import { applicationsOf } from './applications.js';
import { isNamedIn, typesAnnotatedWith } from './mentions.js';
import { perProgram } from './per-program.js';
import { switchesFor, type Switch } from './switches.js';
import { springVersionOf } from './version.js';
import { isSpringElement, xmlElementsOf } from './xml.js';

export interface ProxyKind {
  kind: 'cglib' | 'jdk';
  /** Why, as a clause: "Spring Boot proxies classes by default". */
  reason: string;
  /** Set when the kind is a guess: the sentence that ends a warning whose verdict depends on it. */
  assumption?: string;
}

const ENABLE_WEAVING = 'org.springframework.context.annotation.EnableLoadTimeWeaving';
const PROXYABLE = 'org.springframework.context.annotation.Proxyable';
const EXPOSING_CALLS = [
  'setExposeProxy',
  'isExposeProxy',
  'forceAutoProxyCreatorToExposeProxy',
  '"exposeProxy"',
];
const SETTLE = 'set `frameworks.proxy` to settle it.';
const SHARED_FAMILIES = Object.keys(SWITCHES).filter((family) => !hasOwnProxies(family));

/** The modules whose configuration may reach the module's beans. */
const reachOf = perProgram((program, module: Module): Module[] => [
  ...new Set([
    module,
    ...module.dependsOn,
    ...applicationsOf(program, module).flatMap(({ modules }) => modules),
  ]),
]);

export function switchesReaching(program: JvmProgram, module: Module, family: string): Switch[] {
  if (!isSpringFamily(family)) return [];
  const reach = reachOf(program, module);
  return switchesFor(program, family).filter((each) => reach.includes(each.module));
}

/** Whether AspectJ weaves the family's advice into the methods, so that no proxy is involved. */
export function isWoven(program: JvmProgram, module: Module, family: string): boolean {
  const { woven } = program.config.frameworks;
  if (woven) return woven.includes(family);
  if (!weavesIn(program, reachOf(program, module))) return false;
  if (family === 'aspects') return true;
  return switchesReaching(program, module, family).some(({ isAspectJMode }) => isAspectJMode);
}

/** Whether the build, a resource, an annotation or XML sets up AspectJ's weaver. */
export function weavesIn(program: JvmProgram, modules: readonly Module[]): boolean {
  const weaving = weavingModules(program);
  return modules.some((module) => weaving.has(module));
}

const weavingModules = memoize((program: JvmProgram) => {
  const annotated = typesAnnotatedWith(program, [ENABLE_WEAVING]);
  const configured = program.workspace.modules.filter(
    (module) =>
      module.build !== 'npm' &&
      (module.jvm.weaves ||
        xmlElementsOf(module).some((element) => isSpringElement(element, 'context', 'load-time-weaver'))),
  );
  return new Set([...annotated.map((type) => program.moduleOf(type)), ...configured]);
});

/** The kind of proxy that the bean gets when it has advice of these families. */
export function proxyKindOf(program: JvmProgram, type: TypeDecl, families: readonly string[]): ProxyKind {
  if (proxiedInterfacesOf(program, type).length === 0) {
    return { kind: 'cglib', reason: `\`${type.name}\` implements no interface` };
  }
  const stated = statedKind(program, type);
  if (stated) return stated;
  const module = program.moduleOf(type);
  // The shared auto-proxy creator runs first, and the other post-processors add their advice to its proxy.
  if (families.length === 0 || !families.every(hasOwnProxies)) return sharedKind(program, module);
  const kinds = families.map((family) => ownKind(program, module, family as SpringFamily));
  return kinds.find(({ kind }) => kind === 'cglib') ?? (kinds[0] as ProxyKind);
}

/** The interfaces that make Spring prefer a JDK proxy: those with methods, callbacks aside. */
export function proxiedInterfacesOf(program: JvmProgram, type: TypeDecl): JvmType[] {
  return program
    .hierarchyOf(type)
    .filter(({ kind }) => kind !== 'interface')
    .flatMap((each) => each.implements.map((ref) => program.resolveType(ref, type)))
    .filter(({ name, decl }) => (decl ? hasMethods(program, decl) : !CALLBACK_INTERFACES.test(name)));
}

function hasMethods(program: JvmProgram, type: TypeDecl): boolean {
  return (
    program
      .hierarchyOf(type)
      .some(
        ({ methods, fields, file }) =>
          methods.length > 0 || (file.language === 'kotlin' && fields.length > 0),
      ) ||
    program
      .supertypesOf(type)
      .some(({ name, decl }) => !decl && name !== 'java.lang.Object' && !/Serializable$/.test(name))
  );
}

function hasOwnProxies(family: string): boolean {
  return isSpringFamily(family) && SWITCHES[family].hasOwnProxies === true;
}

function statedKind(program: JvmProgram, type: TypeDecl): ProxyKind | undefined {
  const choice = enumNameOf(program.annotationsOn(type, [PROXYABLE])[0]?.attribute('value'));
  if (choice === 'INTERFACES') return { kind: 'jdk', reason: '`@Proxyable` asks for one' };
  if (choice === 'TARGET_CLASS') return { kind: 'cglib', reason: '`@Proxyable` asks for one' };
  if (program.annotationsOn(type, CONFIGURATIONS).length > 0) {
    return { kind: 'cglib', reason: 'a configuration class keeps its type' };
  }
  const { proxy } = program.config.frameworks;
  return proxy && { kind: proxy, reason: '`frameworks.proxy` says so' };
}

const sharedKind = perProgram((program, module: Module): ProxyKind => {
  const switches = SHARED_FAMILIES.flatMap((family) => switchesReaching(program, module, family));
  if (
    switches.some((each) => each.proxyTargetClass) ||
    aopConfigSets(reachOf(program, module), 'proxy-target-class')
  ) {
    return { kind: 'cglib', reason: '`proxyTargetClass` is set' };
  }
  return defaultKind(program, module);
});

function ownKind(program: JvmProgram, module: Module, family: SpringFamily): ProxyKind {
  if (family === 'validation') return defaultKind(program, module);
  const switches = switchesReaching(program, module, family);
  if (switches.some((each) => each.proxyTargetClass))
    return { kind: 'cglib', reason: '`proxyTargetClass` is set' };
  const { spring, assumption } = springVersionOf(program, module);
  if (atLeast(spring, '7.0.2')) return sharedKind(program, module);
  const enable = family === 'async' ? '`@EnableAsync`' : '`@EnableResilientMethods`';
  const unseen = `This assumes that ${enable} does not set \`proxyTargetClass\`; ${SETTLE}`;
  return {
    kind: 'jdk',
    reason: `${enable} proxies interfaces unless its own \`proxyTargetClass\` is set`,
    assumption: assumption ?? (switches.length === 0 ? unseen : undefined),
  };
}

function defaultKind(program: JvmProgram, module: Module): ProxyKind {
  const settings = reachOf(program, module).flatMap(({ jvm }) =>
    jvm.settings('spring.aop.proxy-target-class'),
  );
  const setting = settings.find(({ profile }) => !profile);
  if (setting?.value === 'false') return { kind: 'jdk', reason: '`spring.aop.proxy-target-class` is false' };
  if (setting?.value === 'true') return { kind: 'cglib', reason: '`spring.aop.proxy-target-class` is true' };
  const { boot, assumption } = springVersionOf(program, module);
  const applications = applicationsOf(program, module);
  const isBoot =
    applications.length > 0 ? applications.some((each) => each.autoConfigures) : boot !== undefined;
  if (isBoot && atLeast(boot ?? '2', '2')) {
    return { kind: 'cglib', reason: 'Spring Boot proxies classes by default', assumption };
  }
  const unseen = `This assumes that the application does not set \`proxyTargetClass\`; ${SETTLE}`;
  return {
    kind: 'jdk',
    reason: 'Spring proxies the interfaces of a bean unless `proxyTargetClass` is set',
    assumption: applications.length === 0 ? unseen : undefined,
  };
}

/** Whether something in the modules lets `AopContext.currentProxy()` work. */
export function exposesProxy(program: JvmProgram, modules: readonly Module[]): boolean {
  return (
    switchesFor(program, 'aspects').some((each) => each.exposeProxy && modules.includes(each.module)) ||
    aopConfigSets(modules, 'expose-proxy') ||
    isNamedIn(program, modules, EXPOSING_CALLS)
  );
}

function aopConfigSets(modules: readonly Module[], attribute: string): boolean {
  return modules
    .flatMap(xmlElementsOf)
    .some((element) => isSpringElement(element, 'aop', 'config') && element.attributes[attribute] === 'true');
}
