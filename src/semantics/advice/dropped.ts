import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Advice } from './advice.js';
import { isClassWide } from './annotated.js';
import { selfCallsTo, type Call } from './calls.js';
import { concernOf } from './entries.js';
import { lossToCallers } from './helpers.js';
import { adviceOn, advisedTypes } from './lookup.js';
import { doubtful, lost, runsWithout, underAssumption, type Verdict } from './verdict.js';

/** Advice that is read only from the method that runs, and that an override does not repeat. */
export interface DroppedAdvice {
  method: MethodDecl;
  parent: MethodDecl;
  advice: [Advice, ...Advice[]];
  /** Set when the parent's code still runs, now without its advice. */
  superCall?: Call;
  verdict: Verdict;
}

export function droppedAdviceIn(program: JvmProgram): DroppedAdvice[] {
  return advisedTypes(program)
    .filter((type) => type.kind !== 'interface' && program.superclassOf(type)?.decl)
    .flatMap((type) => type.methods.flatMap((method) => droppedBy(program, method, type) ?? []));
}

function droppedBy(program: JvmProgram, method: MethodDecl, type: TypeDecl): DroppedAdvice | undefined {
  const parent = method.body && program.overriddenBy(method).find(({ owner }) => owner.kind !== 'interface');
  if (!parent) return undefined;
  const superCall = () => selfCallsTo(program, parent, type).find(({ member }) => member === method);
  const [first, ...others] = adviceOn(program, parent, type).filter(
    (advice) =>
      advice.annotation &&
      !advice.isSweeping &&
      advice.family.id !== 'validation' &&
      !isReplaced(program, advice, method, type) &&
      // Woven advice is part of the parent's code, and a subclass's own methods need not share a class's annotation.
      (advice.mechanism === 'woven' ? !superCall() : !isClassWide(advice) || superCall()),
  );
  if (!first) return undefined;
  const advice: DroppedAdvice['advice'] = [first, ...others];
  const byCallers = lossToCallers(program, method, type, advice);
  // An override that replaces the parent's code may not need what that code needed.
  const grade = superCall() || parent.isAbstract ? lost : doubtful;
  const verdict =
    byCallers?.severity === 'info' ? byCallers : grade(runsWithout({ callee: method, advice: first }));
  return {
    method,
    parent,
    advice,
    superCall: superCall(),
    verdict: underAssumption(verdict, first.assumption),
  };
}

function isReplaced(program: JvmProgram, advice: Advice, method: MethodDecl, type: TypeDecl): boolean {
  const opensToAll = method.annotations.some(({ name }) => name.endsWith('PermitAll'));
  if (advice.family.bypass === 'permission' && opensToAll) return true;
  const replacesKin = ['transaction', 'permission', 'cache'].includes(advice.family.bypass);
  return adviceOn(program, method, type).some(
    (own) =>
      own.annotation?.name === advice.annotation?.name || (replacesKin && concernOf(advice).matches(own)),
  );
}
