import type { Problem, Related } from '../../src/model/finding.js';
import { type Bypass, bypassesIn, type Loss } from '../../src/semantics/typescript/advice/bypasses.js';
import { describeBypass } from '../../src/semantics/typescript/advice/describe-bypass.js';
import { applierOf, nameOf, qualified } from '../../src/semantics/typescript/advice/wording.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { curesFor } from '../../src/suggestions/typescript-bypasses.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) =>
  bypassesIn(program).flatMap((bypass) => {
    const [worst, ...others] = bypass.losses;
    if (!worst) return [];
    return problemOf(program, bypass, [worst, ...others.filter(({ severity }) => severity !== 'info')]);
  });

function problemOf(program: TypeScriptProgram, bypass: Bypass, losses: [Loss, ...Loss[]]): Problem {
  const { call, callee } = bypass;
  return {
    severity: losses[0].severity,
    message: describeBypass(program, bypass),
    span: call.node.span,
    owner: call.caller,
    subject: qualified(callee),
    related: relatedTo(bypass, losses),
    suggestions: curesFor(program, bypass, losses),
  };
}

function relatedTo({ call }: Bypass, losses: Loss[]): Related[] {
  const decorators = new Map(losses.map((loss) => [loss.advice.written, loss]));
  const entries = new Set(losses.flatMap((loss) => loss.entries).filter((entry) => entry !== call.caller));
  return [
    ...[...decorators].map(([{ span }, { advice, reason }]) => ({
      span,
      message: reason === 'opted-out' ? 'switches the guard off' : `applied by ${applierOf(advice)}`,
    })),
    ...[...entries].map((entry) => ({ span: entry.nameSpan, message: `reached from ${nameOf(entry)}` })),
  ];
}
