import { PROCEEDING_JOIN_POINT } from '../../src/frameworks/spring-aop.js';
import type { MethodDecl } from '../../src/model/declarations.js';
import type { Problem } from '../../src/model/finding.js';
import { loopIn } from '../../src/semantics/aspects/advice-loops.js';
import type { Advisor } from '../../src/semantics/aspects/advisor.js';
import { advisorsIn } from '../../src/semantics/aspects/advisors.js';
import { mayProceed, substituteOf } from '../../src/semantics/aspects/proceeding.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { manual } from '../../src/suggestions/graded.js';

export function* check(program: JvmProgram): Iterable<Problem> {
  for (const advisor of advisorsIn(program)) {
    const { method } = advisor;
    const problem = method && (cannotProceed(program, advisor, method) ?? endless(program, advisor, method));
    if (problem) yield problem;
  }
}

function cannotProceed(
  program: JvmProgram,
  { label, timing, origin }: Advisor,
  method: MethodDecl,
): Problem | undefined {
  const joinPoint = method.parameters.find(
    ({ type }) => type && program.whichOf(type, PROCEEDING_JOIN_POINT),
  );
  const problem = (severity: Problem['severity'], message: string, title: string): Problem => ({
    severity,
    message,
    span: origin,
    owner: origin.file === method.span.file ? method : undefined,
    subject: `${label} proceed`,
    related: [],
    suggestions: [manual(title)],
  });
  if (timing !== 'around') {
    const message = `\`${label}\` takes a \`ProceedingJoinPoint\`, which only around-advice can have, so Spring cannot apply it.`;
    return joinPoint && problem('error', message, 'Take a `JoinPoint`, or make it around-advice');
  }
  const substitute = substituteOf(method);
  const context = joinPoint ?? method.parameters.find(({ type }) => type?.name.endsWith('JoinPoint'));
  if (substitute === 'refusal' || (context && mayProceed(program, context))) return undefined;
  const lost = `\`${label}\` never calls \`proceed()\`, so the methods that it advises never run.`;
  const fix = `${joinPoint ? '' : 'Take a `ProceedingJoinPoint`. '}Return \`${joinPoint?.name ?? 'joinPoint'}.proceed()\``;
  return substitute === 'answer'
    ? problem('warning', `${lost} This assumes that it is not meant to answer in their place.`, fix)
    : problem('error', lost, fix);
}

function endless(program: JvmProgram, advisor: Advisor, method: MethodDecl): Problem | undefined {
  const loop = loopIn(program, advisor);
  const [call, ...further] = loop?.calls ?? [];
  if (!loop || !call) return undefined;
  const advised = `${loop.advised.owner.name}.${loop.advised.name}`;
  return {
    severity: 'error',
    message: `\`${advisor.label}\` ${further.length > 0 ? 'leads to a call of' : 'calls'} \`${advised}\` through its proxy, and its own pointcut matches that method: it triggers itself until the stack overflows.`,
    span: call.span,
    owner: method,
    subject: advised,
    related: [
      ...further.map(({ span }) => ({ span, message: 'and so to this call' })),
      { span: advisor.origin, message: `this pointcut matches \`${advised}\`` },
    ],
    suggestions: [
      manual(
        `Leave the method out of the pointcut: \`&& !execution(* ${loop.advised.owner.qualifiedName}.${loop.advised.name}(..))\``,
      ),
    ],
  };
}
