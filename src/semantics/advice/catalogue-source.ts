import type { Mechanism } from '../../config/config.js';
import { LIBRARY_ADVICE } from '../../frameworks/library-advice.js';
import { SPRING_ADVICE, type AdviceAnnotations } from '../../frameworks/spring-advice.js';
import { isSpringFamily, SWITCHES } from '../../frameworks/spring-switches.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import { atLeast } from '../../support/version.js';
import type { Module } from '../../workspace/workspace.js';
import { containerOf } from '../containers/detect.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { beanOf } from '../spring/beans.js';
import { isSwitchedOff } from '../spring/enablement.js';
import { isNamedIn } from '../spring/mentions.js';
import { perProgram } from '../spring/per-program.js';
import { isWoven, proxyKindOf } from '../spring/proxying.js';
import { springVersionOf } from '../spring/version.js';
import type { Advice, AdviceSource } from './advice.js';
import { adviceFrom } from './annotated.js';
import { searchAnnotations } from './annotation-search.js';

/** The advice that Spring and the catalogued libraries read from annotations. */
export const catalogueAdvice: AdviceSource = {
  advisedTypes: (program) => [...entriesByType(program).keys()],
  adviceOn: (program, method, bean) =>
    entriesFor(program, bean).flatMap((entry) => adviceOfEntry(program, entry, method, bean)),
};

const CATALOGUE = [...SPRING_ADVICE, ...LIBRARY_ADVICE];

const entriesByType = memoize((program: JvmProgram) => {
  const byType = new Map<TypeDecl, AdviceAnnotations[]>();
  for (const entry of CATALOGUE) {
    const types = program.typesUsing(entry.names);
    if (types.length === 0 || (entry.unless && isNamedIn(program, program.workspace.modules, [entry.unless])))
      continue;
    for (const type of types) getOrCompute(byType, type, () => []).push(entry);
  }
  return byType;
});

/** The entries used anywhere in the bean's hierarchy, as its Spring version reads them. */
const entriesFor = perProgram((program, bean: TypeDecl): AdviceAnnotations[] => {
  const types = [...program.hierarchyOf(bean)];
  // An anonymous class is indexed under the class around it.
  for (let inner = bean; inner.kind === 'anonymous' && inner.outer; inner = inner.outer)
    types.push(inner.outer);
  const used = new Set(types.flatMap((type) => entriesByType(program).get(type) ?? []));
  if (used.size === 0 || containerOf(program, bean) !== 'spring') return [];
  const { spring, namespace, assumption } = springVersionOf(program, program.moduleOf(bean));
  const unread = namespace === 'javax' ? 'jakarta.' : 'javax.';
  return CATALOGUE.filter((entry) => used.has(entry)).map((entry) => ({
    ...entry,
    names: entry.names.filter((name) => !entry.isNamespaced || assumption || !name.startsWith(unread)),
    lookup: entry.hierarchyFrom && atLeast(spring, entry.hierarchyFrom) ? 'hierarchy' : entry.lookup,
    publicOnly:
      typeof entry.publicOnly === 'string' && atLeast(spring, entry.publicOnly)
        ? undefined
        : entry.publicOnly,
  }));
});

function adviceOfEntry(
  program: JvmProgram,
  entry: AdviceAnnotations,
  method: MethodDecl,
  bean: TypeDecl,
): Advice[] {
  const module = program.moduleOf(bean);
  const mechanism = mechanismOf(program, entry, module);
  const isJdkProxy = () => proxyKindOf(program, bean, [entry.family.id]).kind === 'jdk';
  const coversClassWide = method.visibility === 'public' || !(entry.publicOnly || mechanism === 'woven');
  return searchAnnotations(program, entry, method, bean, isJdkProxy)
    .filter((found) => found.on.declares !== 'type' || coversClassWide)
    .filter((found) => entry.family.id !== 'jsr250' || isRoleCheckOfSpring(program, found, bean))
    .map((found) => ({
      ...adviceFrom(program, found, entry.family),
      container: 'spring',
      mechanism,
      isPublicOnly: entry.publicOnly !== undefined,
      assumption: unseenSpring(program, found, bean) ?? unseenAspect(program, entry.family.id, module),
    }));
}

function mechanismOf(
  program: JvmProgram,
  { family, proxiedBy }: AdviceAnnotations,
  module: Module,
): Mechanism {
  if (isWoven(program, module, family.id)) return 'woven';
  return !proxiedBy || module.dependencies.some(({ name }) => name === proxiedBy) ? 'proxy' : 'dispatcher';
}

/** JAX-RS and Vaadin read the same annotations, without any proxy. */
function isRoleCheckOfSpring(program: JvmProgram, found: FoundAnnotation, bean: TypeDecl): boolean {
  const module = program.moduleOf(bean);
  return (
    !found.name.endsWith('.PermitAll') &&
    program.importsFrom(module, 'org.springframework') &&
    !isSwitchedOff(program, module, 'jsr250') &&
    (found.on.declares !== 'type' || beanOf(program, bean) !== undefined)
  );
}

function unseenSpring(program: JvmProgram, found: FoundAnnotation, bean: TypeDecl): string | undefined {
  const module = program.moduleOf(bean);
  const isShown =
    !/^(jakarta|javax)\./.test(found.name) ||
    program.config.frameworks.container !== undefined ||
    module.jvm.bootVersion !== undefined ||
    program.importsFrom(module, 'org.springframework');
  if (isShown) return undefined;
  return `This assumes that Spring manages \`${bean.name}\`; set \`frameworks.container\` to settle it.`;
}

const MICROMETER = ['metrics', 'counted', 'observations'];

/** Micrometer's annotations also serve Boot's web and repository metrics, which need no aspect. */
function unseenAspect(program: JvmProgram, family: string, module: Module): string | undefined {
  if (!MICROMETER.includes(family) || !isSpringFamily(family)) return undefined;
  const isShown =
    program.config.frameworks.enabled?.includes(family) ||
    module.jvm
      .settings('management.observations.annotations.enabled')
      .some(({ value }) => value === 'true') ||
    isNamedIn(program, program.workspace.modules, SWITCHES[family].infrastructure);
  if (isShown) return undefined;
  return `This assumes that Micrometer's aspect is registered; add \`${family}\` to \`frameworks.enabled\` to settle it.`;
}
