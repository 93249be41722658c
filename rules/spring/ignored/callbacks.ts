import { LISTENERS, SCHEDULED } from '../../../src/frameworks/spring-beans.js';
import type { MethodDecl } from '../../../src/model/declarations.js';
import type { Problem } from '../../../src/model/finding.js';
import type { FoundAnnotation, JvmProgram } from '../../../src/semantics/jvm/program.js';
import { callbacksIn } from '../../../src/semantics/spring/callbacks.js';
import { atAnnotation, describeUse, suggest, verdict } from '../wording.js';

/** Scheduled methods and listeners whose signature Spring rejects. */
export function malformedCallbacks(program: JvmProgram): Problem[] {
  return callbacksIn(program).flatMap(({ found, method }) => {
    const fault = LISTENERS.includes(found.name)
      ? listenerFault(found, method)
      : scheduleFault(found, method);
    if (!fault) return [];
    return {
      ...verdict(`Start-up fails on ${describeUse(found)}: ${fault.why}.`),
      ...atAnnotation(found),
      related: [],
      suggestions: [suggest(fault.cure)],
    };
  });
}

function scheduleFault({ name, attribute }: FoundAnnotation, { parameters }: MethodDecl) {
  if (parameters.length > 0) {
    return {
      why: 'a scheduled method takes no parameters',
      cure: 'Schedule a method without parameters that calls it',
    };
  }
  const timings = ['cron', 'fixedDelay', 'fixedRate', 'initialDelay'].flatMap((each) => [
    each,
    `${each}String`,
  ]);
  if (name !== SCHEDULED[0] || attribute(...timings)) return undefined;
  return { why: 'it does not say when to run', cure: 'Give it a `cron`, `fixedDelay` or `fixedRate`' };
}

function listenerFault({ attribute }: FoundAnnotation, { parameters }: MethodDecl) {
  if (parameters.length > 1) {
    return {
      why: 'a listener takes at most one parameter',
      cure: 'Take the event alone, and inject the rest into the bean',
    };
  }
  if (parameters.length > 0 || attribute('value', 'classes')) return undefined;
  return {
    why: 'it names no event',
    cure: 'Take the event as a parameter, or name its class in the annotation',
  };
}
