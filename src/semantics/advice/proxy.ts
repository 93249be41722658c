import type { TypeDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import { familyOf } from '../../frameworks/advice-families.js';
import { beanOf } from '../spring/beans.js';
import { isSwitchedOff } from '../spring/enablement.js';
import { perProgram } from '../spring/per-program.js';
import { proxyKindOf, type ProxyKind } from '../spring/proxying.js';
import { classValidatedOf } from '../validation/signatures.js';
import type { Advice } from './advice.js';
import { adviceFrom } from './annotated.js';
import { adviceOn, methodsRunningOn } from './lookup.js';

export interface SpringProxy extends ProxyKind {
  /** The advice that makes Spring proxy the bean. */
  advice: [Advice, ...Advice[]];
}

/** The proxy that Spring puts in the bean's place; undefined when it needs none. */
export const proxyOf = perProgram((program, bean: TypeDecl): SpringProxy | undefined => {
  const module = program.moduleOf(bean);
  // An advisor that matches any declared method, even one that it can never reach, gets the bean proxied.
  const advice = methodsRunningOn(program, bean)
    .flatMap((method) =>
      adviceOn(program, method, bean).filter((each) => method.visibility === 'public' || !each.isPublicOnly),
    )
    .concat(classValidation(program, bean))
    .filter(({ container, mechanism }) => container === 'spring' && mechanism === 'proxy');
  const families = [...new Set(advice.map(({ family }) => family.id))].filter(
    (family) => !isSwitchedOff(program, module, family),
  );
  const [first, ...others] = advice.filter(({ family }) => families.includes(family.id));
  return first && { ...proxyKindOf(program, bean, families), advice: [first, ...others] };
});

/** `@Validated` proxies a bean with no constraint at all. It also turns up on data classes, which are no beans. */
function classValidation(program: JvmProgram, bean: TypeDecl): Advice[] {
  const validated = classValidatedOf(program, bean);
  if (!validated || !beanOf(program, bean)) return [];
  return [
    { ...adviceFrom(program, validated, familyOf('validation')), container: 'spring', mechanism: 'proxy' },
  ];
}

/** What must be assumed for the bean to have this proxy at all, or one of this kind. */
export function doubtAboutProxy({ advice, assumption }: SpringProxy): string | undefined {
  return advice.every((each) => each.assumption) ? advice[0].assumption : assumption;
}

/** The kind of proxy that the bean has once the advice applies, which on Spring 5 may be its first. */
export function proxyKindWith(
  program: JvmProgram,
  bean: TypeDecl,
  advice: readonly Advice[],
): ProxyKind['kind'] {
  const all = [...(proxyOf(program, bean)?.advice ?? []), ...advice];
  return proxyKindOf(program, bean, [...new Set(all.map(({ family }) => family.id))]).kind;
}
