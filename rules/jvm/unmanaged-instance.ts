import type { Problem } from '../../src/model/finding.js';
import {
  homelessAdviceIn,
  unheardListenersIn,
  unmanagedInstancesIn,
  type HomelessAdvice,
  type UnheardListener,
  type Unmanaged,
} from '../../src/semantics/advice/unmanaged.js';
import { lost, runsWithout, underAssumption } from '../../src/semantics/advice/verdict.js';
import { labelsAre, sentence } from '../../src/semantics/advice/wording.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { beanOf } from '../../src/semantics/spring/beans.js';
import { manual } from '../../src/suggestions/graded.js';
import type { Check } from '../rule.js';

export const check: Check<JvmProgram> = (program) => [
  ...unmanagedInstancesIn(program).map((each) => instanceProblem(program, each)),
  ...unheardListenersIn(program).map(listenerProblem),
  ...homelessAdviceIn(program).map(homelessProblem),
];

function instanceProblem(
  program: JvmProgram,
  { instance: { node, member, type }, losses }: Unmanaged,
): Problem {
  const [worst] = losses;
  const skipped = losses.filter(
    ({ method, severity }) => method === worst.method && severity === worst.severity,
  );
  const isBean = worst.advice.container !== 'spring' || beanOf(program, type);
  const cause = `${labelsAre(skipped.map(({ advice }) => advice))} skipped because this \`${type.name}\` is built here, not by the container`;
  return {
    severity: worst.severity,
    message: sentence(worst, cause),
    span: node.span,
    owner: member,
    subject: type.name,
    related: [
      { span: worst.advice.origin, message: `\`${worst.advice.label}\` applies to \`${worst.method.name}\`` },
      ...(worst.call
        ? [{ span: worst.call.node.span, message: `\`${worst.method.name}\` is called here` }]
        : []),
    ],
    suggestions: [
      manual(
        isBean
          ? `Inject the \`${type.name}\` bean instead of building one`
          : `Register \`${type.name}\` as a bean and inject it`,
      ),
    ],
  };
}

function listenerProblem({ instance: { node, member, type }, method, annotation }: UnheardListener): Problem {
  const label = `\`@${annotation.written.name}\``;
  return {
    severity: 'error',
    message: `\`${method.name}\` is never called for its ${label}: Spring reads that on beans, and \`${type.name}\` is only built here.`,
    span: node.span,
    owner: member,
    subject: type.name,
    related: [{ span: annotation.written.span, message: `${label} is here` }],
    suggestions: [manual(`Register \`${type.name}\` as a bean and inject it`)],
  };
}

function homelessProblem({ type, method, advice }: HomelessAdvice): Problem {
  const what =
    type.kind === 'anonymous'
      ? 'an anonymous class'
      : `the ${type.kind === 'enum' ? 'enum' : 'entity'} \`${type.name}\``;
  const verdict = underAssumption(lost(runsWithout({ callee: method, advice })), advice.assumption);
  return {
    severity: verdict.severity,
    message: sentence(verdict, `${labelsAre([advice])} ignored because ${what} is not a bean`),
    span: advice.origin,
    owner: method,
    subject: advice.label,
    related: [],
    suggestions: [manual(`Move the work of \`${method.name}\` and its \`${advice.label}\` to a bean`)],
  };
}
