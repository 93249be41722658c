import { AUTOWIRED, INJECT, POST_CONSTRUCT, RESOURCE, STEREOTYPES } from '../../frameworks/spring-beans.js';
import { REMOTE_SETTINGS } from '../../frameworks/spring-libraries.js';
import type { Node } from '../../model/code.js';
import type { TypeDecl, TypeRef } from '../../model/declarations.js';
import { ancestorsOf, enclosingMember, nodesOfKind, receiverOf } from '../../model/walk.js';
import { atLeast } from '../../support/version.js';
import { isConcrete } from '../advice/lookup.js';
import { proxyOf } from '../advice/proxy.js';
import { containerOf } from '../containers/detect.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from './applications.js';
import { beanOf, registrationsOf } from './beans.js';
import { scopeOf } from './configuration.js';
import { injectionPointsOf, type InjectionPoint } from './injection.js';
import { hasLibrary, isNamedIn } from './mentions.js';
import { fieldFilledBy } from './provenance.js';
import { springVersionOf } from './version.js';

export interface SelfCycle {
  bean: TypeDecl;
  point: InjectionPoint;
  /**
   * The bean does not exist yet (`constructor`), every request builds another (`prototype`), Boot refuses cycles
   * (`banned`), or a proxy replaces the bean after it was injected (`late-proxy`).
   */
  cause: 'constructor' | 'prototype' | 'banned' | 'late-proxy';
  /** The call that resolves a lazy reference while the bean is being built. */
  earlyUse?: Node;
  assumption?: string;
}

const ALLOW_CYCLES = 'spring.main.allow-circular-references';

/** Code that allows cycles, or that has the settings read from a file of another name. */
const MAY_ALLOW_CYCLES = [
  'llowCircularReferences',
  ALLOW_CYCLES,
  'spring.config.name',
  'spring.config.location',
];

const HEADER = /\bclass\s+([\p{L}\p{N}_$]+)([^{]*)/gu;
const JAVA_VARIABLE = /(?:<[^;(){}]*>)?\s+[^\s;,()=]+\s*[;,)/]/y;
const KOTLIN_VARIABLE = /[\p{L}\p{N}_]\s*:\s*$/u;

export function selfCyclesIn(program: JvmProgram): SelfCycle[] {
  return program
    .typesUsing([...STEREOTYPES, AUTOWIRED, ...INJECT, ...RESOURCE], mayInjectItself)
    .filter((type) => type.kind === 'class' || type.kind === 'record')
    .flatMap((bean) =>
      injectionPointsOf(program, bean).flatMap((point) => cycleAt(program, bean, point) ?? []),
    );
}

/** Whether a class's name, or one from its header, is also the type of a variable. Saves parsing every bean. */
function mayInjectItself(text: string): boolean {
  const names = [...text.matchAll(HEADER)].flatMap(([, name = '', header = '']) => [
    name,
    ...(header.replace(/\([^]*\)|<[^<>]*>/g, '').match(/(?<!\p{L})[\p{Lu}\p{Lo}][\p{L}\p{N}_$]*/gu) ?? []),
  ]);
  return names.some((name) => {
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      if (/[\w$]/.test(text.charAt(at - 1))) continue;
      JAVA_VARIABLE.lastIndex = at + name.length;
      if (JAVA_VARIABLE.test(text) || KOTLIN_VARIABLE.test(text.slice(Math.max(0, at - 40), at))) return true;
    }
    return false;
  });
}

function cycleAt(program: JvmProgram, bean: TypeDecl, point: InjectionPoint): SelfCycle | undefined {
  const { type } = point.target;
  if (!type || point.via === 'bean-method' || !resolvesToItself(program, bean, type, point.qualifier))
    return undefined;
  if (containerOf(program, bean) !== 'spring' || scopeOf(program, bean) === 'proxied') return undefined;
  const earlyUse = point.isLazy ? earlyUseOf(program, bean, point) : undefined;
  if (point.isLazy && !earlyUse) return undefined;
  const cause = isNeededByConstructor(point, earlyUse) ? 'constructor' : causeOf(program, bean);
  return cause && { bean, point, cause, earlyUse, assumption: assumptionOf(program, bean, type, cause) };
}

function isNeededByConstructor({ via }: InjectionPoint, earlyUse: Node | undefined): boolean {
  if (!earlyUse) return via === 'constructor' || via === 'lombok';
  const member = enclosingMember(earlyUse);
  return member?.declares === 'method' && member.kind === 'constructor';
}

function assumptionOf(program: JvmProgram, bean: TypeDecl, type: TypeRef, cause: SelfCycle['cause']) {
  const module = program.moduleOf(bean);
  const applications = applicationsOf(program, module);
  if (program.resolveType(type).decl !== bean && applications.length === 0) {
    return `This assumes that the application has no other \`${type.name}\` bean; analyse it too to settle it.`;
  }
  if (cause !== 'banned') return undefined;
  const hasRemoteSettings = [module, ...applications.map((each) => each.module)].some((each) =>
    hasLibrary(each, REMOTE_SETTINGS),
  );
  return hasRemoteSettings
    ? `This assumes that the configuration server does not set \`${ALLOW_CYCLES}\`.`
    : springVersionOf(program, module).assumption;
}

/** Spring gives a bean itself only when no other bean fits. */
function resolvesToItself(program: JvmProgram, bean: TypeDecl, ref: TypeRef, qualifier?: string): boolean {
  const { name } = program.resolveType(ref);
  const wanted = program.hierarchyOf(bean).find(({ qualifiedName }) => qualifiedName === name);
  if (!wanted) return false;
  const own = beanOf(program, bean);
  if (qualifier) return own?.names.includes(qualifier) ?? false;
  const isManaged = own !== undefined || (!bean.isAbstract && proxyOf(program, bean) !== undefined);
  const rivals = [wanted, ...program.subtypesOf(wanted)].filter(
    (type) => type !== bean && mayBeBean(program, type),
  );
  return (
    isManaged &&
    rivals.length === 0 &&
    hasSameArguments(program, bean, ref) &&
    registrationsOf(program, bean).length < 2
  );
}

/** A framework implements HTTP clients, mappers and repositories from their interfaces. */
function mayBeBean(program: JvmProgram, type: TypeDecl): boolean {
  const isGenerated =
    type.annotations.some(({ name }) => /(Client|Mapper|Repository|Exchange|Gateway)$/.test(name)) ||
    program.supertypesOf(type).some(({ name }) => name.startsWith('org.springframework.data.'));
  return (
    isConcrete(type) || isGenerated || registrationsOf(program, type).some(({ via }) => via === 'bean-method')
  );
}

function hasSameArguments(program: JvmProgram, bean: TypeDecl, ref: TypeRef): boolean {
  const { name, args } = program.resolveType(ref);
  const bound = program.supertypesOf(bean).find((supertype) => supertype.name === name);
  return !bound || bound.args.every((arg, index) => arg.name === args[index]?.name);
}

function causeOf(program: JvmProgram, bean: TypeDecl): SelfCycle['cause'] | undefined {
  if (scopeOf(program, bean) === 'prototype') return 'prototype';
  if (bansCycles(program, bean)) return 'banned';
  const families = proxyOf(program, bean)?.advice.map(({ family }) => family.id) ?? [];
  return families.some((id) => id === 'async' || id === 'validation' || id === 'resilience')
    ? 'late-proxy'
    : undefined;
}

function bansCycles(program: JvmProgram, bean: TypeDecl): boolean {
  const module = program.moduleOf(bean);
  const applications = applicationsOf(program, module);
  if (!atLeast(springVersionOf(program, module).boot ?? '0', '2.6')) return false;
  const classPaths =
    applications.length > 0
      ? applications.filter(({ isBoot }) => isBoot).map(({ modules }) => modules)
      : [[module, ...module.dependsOn]];
  return classPaths.some(
    (modules) =>
      !modules.some(({ jvm }) => jvm.settings(ALLOW_CYCLES).some(({ value }) => value !== 'false')) &&
      !isNamedIn(program, modules, MAY_ALLOW_CYCLES),
  );
}

/** A call on the reference in a constructor or `@PostConstruct` method, unless a lambda puts it off. */
function earlyUseOf(program: JvmProgram, bean: TypeDecl, { target }: InjectionPoint): Node | undefined {
  const holders = [target, target.declares === 'parameter' ? fieldFilledBy(program, target) : undefined];
  const runsEarly = bean.methods.filter(
    (method) =>
      method.kind === 'constructor' ||
      program.annotationsOn(method, POST_CONSTRUCT).length > 0 ||
      (method.name === 'afterPropertiesSet' && method.parameters.length === 0),
  );
  return runsEarly
    .flatMap(({ body }) => (body ? nodesOfKind(body.root, 'call') : []))
    .find((call) => {
      const receiver = receiverOf(call);
      const variable = receiver && program.variableOf(receiver);
      const isDeferred = [...ancestorsOf(call)].some(({ kind }) => kind === 'function' || kind === 'new');
      return variable !== undefined && holders.some((holder) => holder === variable) && !isDeferred;
    });
}
