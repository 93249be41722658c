import type { Problem } from '../../src/model/finding.js';
import { lost, underAssumption } from '../../src/semantics/advice/verdict.js';
import { labelsAre, labelsOf, sentence } from '../../src/semantics/advice/wording.js';
import { callsOnHk2ProxiesIn, type CallOnProxy } from '../../src/semantics/containers/hk2.js';
import { uninterceptedIn, type Unintercepted } from '../../src/semantics/containers/unreachable.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { exposeToProxy, suggestionsForUnintercepted } from '../../src/suggestions/containers.js';
import type { Check } from '../rule.js';
import { failureOf, nameOfContainer } from './wording.js';

export const check: Check<JvmProgram> = (program) => [
  ...uninterceptedIn(program).map((fault) => uninterceptedProblem(program, fault)),
  ...callsOnHk2ProxiesIn(program).map((call) => emptyProxyProblem(program, call)),
];

function uninterceptedProblem(program: JvmProgram, fault: Unintercepted): Problem {
  const { method, bean, advice, calls, verdict } = fault;
  const own = advice.find(({ annotation }) => annotation?.on === method);
  const reason = reasonOf(program, fault);
  return {
    severity: verdict.severity,
    message: fault.isRejected
      ? sentence(
          { ...verdict, outcome: failureOf(program, bean) },
          `${labelsAre(advice)} asked for, but ${reason}`,
        )
      : sentence(verdict, `${labelsAre(advice)} ignored because ${reason}`),
    span: own?.origin ?? method.nameSpan,
    owner: method,
    subject: fault.obstacle,
    related: [
      ...advice
        .filter(({ annotation }) => annotation?.on !== method)
        .map((each) => ({ span: each.origin, message: `${labelsOf([each])} applies to \`${method.name}\`` })),
      ...calls
        .filter(({ losses }) => losses[0].severity !== 'info')
        .map(({ call }) => ({ span: call.node.span, message: 'called here' })),
    ],
    suggestions: suggestionsForUnintercepted(program, fault),
  };
}

function reasonOf(program: JvmProgram, { obstacle, method, bean }: Unintercepted): string {
  const container = nameOfContainer(program, bean);
  if (obstacle === 'lifecycle')
    return `${container} does not intercept the lifecycle callback \`${method.name}\``;
  if (obstacle === 'not-public') return `only the public methods of an enterprise bean are business methods`;
  return `${container} cannot intercept the ${obstacle} method \`${method.name}\``;
}

function emptyProxyProblem(program: JvmProgram, fault: CallOnProxy): Problem {
  const { call, method, service, field, origin, assumption } = fault;
  const outcome = `\`${method.name}\` uses the \`${field.name}\` of HK2's proxy, not that of the current \`${service.name}\``;
  const verdict = underAssumption(lost(outcome), assumption);
  return {
    severity: verdict.severity,
    message: sentence(
      verdict,
      `the proxy cannot hand on a ${program.isFinal(method) ? 'final' : 'package-private'} method`,
    ),
    span: call.node.span,
    owner: call.member,
    subject: method.name,
    related: [{ span: origin, message: `\`${service.name}\` is proxied` }],
    suggestions: [exposeToProxy(program, method)],
  };
}
