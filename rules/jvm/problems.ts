import type { Problem } from '../../src/model/finding.js';
import { describeBypass, describeUnreachable, labelsOf } from '../../src/semantics/advice/wording.js';
import type { Bypass } from '../../src/semantics/advice/bypasses.js';
import type { Unreachable } from '../../src/semantics/advice/unreachable.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { suggestionsForBypass, suggestionsForUnreachable } from '../../src/suggestions/proxies.js';

// Method validation has a rule of its own, so two rules each share these.

export function bypassProblem(program: JvmProgram, bypass: Bypass): Problem {
  const { call, callee, losses } = bypass;
  const [worst] = losses;
  const counted = losses.filter(({ severity }) => severity !== 'info' || worst.severity === 'info');
  return {
    severity: worst.severity,
    message: describeBypass(program, bypass),
    span: call.node.span,
    owner: call.member,
    subject: callee.name,
    related: [
      ...counted.map(({ advice }) => ({
        span: advice.origin,
        message: `${labelsOf([advice])} applies to \`${callee.name}\``,
      })),
      ...worst.related,
    ],
    suggestions: suggestionsForBypass(program, bypass),
  };
}

export function unreachableProblem(program: JvmProgram, fault: Unreachable): Problem {
  const { method, advice, calls, verdict } = fault;
  const own = advice.find(({ annotation }) => annotation?.on === method);
  const elsewhere = advice.filter(({ annotation }) => annotation?.on !== method);
  return {
    severity: verdict.severity,
    message: describeUnreachable(program, fault),
    span: own?.annotation?.written.span ?? method.nameSpan,
    owner: method,
    subject: fault.obstacle,
    related: [
      ...elsewhere.map((each) => ({
        span: each.origin,
        message: `${labelsOf([each])} applies to \`${method.name}\``,
      })),
      ...calls
        .filter(({ losses }) => losses[0].severity !== 'info')
        .map(({ call }) => ({ span: call.node.span, message: 'called here' })),
      ...verdict.related,
    ],
    suggestions: suggestionsForUnreachable(program, fault),
  };
}
