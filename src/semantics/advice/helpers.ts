import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Advice } from './advice.js';
import { outsideCallsTo, selfCallsTo } from './calls.js';
import { judge } from './judge.js';
import { isEntryPoint, isListener } from './open-transactions.js';
import { proxyOf } from './proxy.js';
import { isOnInterface } from './reach.js';
import { harmless, worstOf, type Verdict } from './verdict.js';

/**
 * What a method loses by never getting the advice, where its calls settle that: all of a helper's callers are
 * in view, and may provide the same. Undefined for a method that anyone may call, and for one that nothing does.
 */
export function lossToCallers(
  program: JvmProgram,
  method: MethodDecl,
  bean: TypeDecl,
  advice: Advice[],
): Verdict | undefined {
  if (advice.every(({ transaction }) => transaction?.propagation === 'SUPPORTS')) {
    return harmless('SUPPORTS runs with or without a transaction');
  }
  if (!isHelper(program, method, bean)) return undefined;
  const calls = [
    ...selfCallsTo(program, method, bean).map((site) => ({ site, bean })),
    ...outsideCallsTo(program, method).map((site) => ({ site, bean: site.member.owner })),
  ];
  const skips = calls.flatMap((call) => advice.map((each) => ({ ...call, advice: each, callee: method })));
  return worstOf(skips, (skip) => judge(program, skip));
}

function isHelper(program: JvmProgram, method: MethodDecl, bean: TypeDecl): boolean {
  if (isListener(program, method) || isEntryPoint(program, method)) return false;
  if (method.visibility !== 'public') return true;
  return !method.isStatic && proxyOf(program, bean)?.kind === 'jdk' && !isOnInterface(program, method, bean);
}
