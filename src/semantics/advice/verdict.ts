import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Related, Severity } from '../../model/finding.js';
import type { Advice } from './advice.js';
import type { Site } from './calls.js';

/** One piece of advice that one call goes around. */
export interface Skip {
  advice: Advice;
  callee: MethodDecl;
  site: Site;
  /** The class of the object whose code makes the call. */
  bean: TypeDecl;
}

export interface Verdict {
  severity: Severity;
  /** A clause: what happens instead or, for an info, why nothing is lost. */
  outcome: string;
  related: Related[];
  /** The sentence that ends a warning. */
  assumption?: string;
}

export function harmless(outcome: string): Verdict {
  return { severity: 'info', outcome, related: [] };
}

export function lost(outcome: string, ...related: Related[]): Verdict {
  return { severity: 'error', outcome, related };
}

/** Lost under the assumption or, without one, plausibly on purpose. */
export function doubtful(outcome: string, assumption?: string, ...related: Related[]): Verdict {
  return { severity: 'warning', outcome, related, assumption };
}

export function underAssumption(verdict: Verdict, assumption: string | undefined): Verdict {
  if (!assumption || verdict.severity === 'info') return verdict;
  return { ...verdict, severity: 'warning', assumption: verdict.assumption ?? assumption };
}

const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

export function bySeverity(a: { severity: Severity }, b: { severity: Severity }): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

/** The first of the gravest. It stops at an error, because a verdict can cost a search of the project. */
export function worstOf<T>(items: Iterable<T>, judge: (item: T) => Verdict): Verdict | undefined {
  let worst: Verdict | undefined;
  for (const item of items) {
    const verdict = judge(item);
    if (!worst || bySeverity(verdict, worst) < 0) worst = verdict;
    if (worst.severity === 'error') break;
  }
  return worst;
}

export function runsWithout({ callee, advice }: Pick<Skip, 'callee' | 'advice'>): string {
  return `\`${callee.name}\` runs without ${advice.family.effect}`;
}
