import { atLeast } from '../support/version.js';

const ANNOTATIONS = 'org.aspectj.lang.annotation';
const AOP = 'org.springframework.aop';

export const ASPECT = [`${ANNOTATIONS}.Aspect`];
export const POINTCUT = [`${ANNOTATIONS}.Pointcut`];

/** Named as in XML. */
export type Timing = 'before' | 'after' | 'after-returning' | 'after-throwing' | 'around';

export const TIMINGS: Record<string, Timing> = {
  [`${ANNOTATIONS}.Before`]: 'before',
  [`${ANNOTATIONS}.After`]: 'after',
  [`${ANNOTATIONS}.AfterReturning`]: 'after-returning',
  [`${ANNOTATIONS}.AfterThrowing`]: 'after-throwing',
  [`${ANNOTATIONS}.Around`]: 'around',
};

export const ADVICE_ANNOTATIONS = Object.keys(TIMINGS);

export const PROCEEDING_JOIN_POINT = ['org.aspectj.lang.ProceedingJoinPoint'];
export const JOIN_POINTS = [
  ...PROCEEDING_JOIN_POINT,
  'org.aspectj.lang.JoinPoint',
  'org.aspectj.lang.JoinPoint.StaticPart',
];

/** Spring never applies an aspect to these. */
export const INFRASTRUCTURE = new RegExp(
  `^(org\\.aopalliance\\.|${AOP}\\.|org\\.springframework\\.beans\\.factory\\.config\\.Bean(Factory)?PostProcessor$)`,
);

/** From these releases on, a pointcut that AspectJ rejects is logged at debug level and matches nothing. */
export function dropsBadPointcuts(spring: string): boolean {
  if (atLeast(spring, '6.1')) return atLeast(spring, '6.1.8');
  return atLeast(spring, '6') ? atLeast(spring, '6.0.21') : atLeast(spring, '5.3.36');
}
