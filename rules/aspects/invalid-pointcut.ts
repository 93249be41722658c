import { dropsBadPointcuts } from '../../src/frameworks/spring-aop.js';
import type { Problem, Suggestion } from '../../src/model/finding.js';
import type { Advisor, Fault } from '../../src/semantics/aspects/advisor.js';
import { advisorsIn } from '../../src/semantics/aspects/advisors.js';
import { emptyDesignatorsOf } from '../../src/semantics/aspects/empty-pointcuts.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { isWoven } from '../../src/semantics/spring/proxying.js';
import { springVersionOf } from '../../src/semantics/spring/version.js';
import { manual } from '../../src/suggestions/graded.js';
import { groupBy, uniqueBy } from '../../src/support/collections.js';
import { listed, literally } from '../../src/support/words.js';

export function* check(program: JvmProgram): Iterable<Problem> {
  const faulty = advisorsIn(program)
    .filter(({ module }) => !isWoven(program, module, 'aspects'))
    .flatMap((advisor) =>
      [...advisor.faults, ...emptyDesignatorsOf(program, advisor)].map((fault) => ({ advisor, fault })),
    );
  // A named pointcut fails once, however many advice methods use it.
  for (const group of groupBy(faulty, ({ fault: { at } }) => `${at.span.file}:${at.span.start}`).values()) {
    const advisors = uniqueBy(
      group.map(({ advisor }) => advisor),
      ({ label }) => label,
    );
    const [first] = group;
    if (first) yield problem(program, first.fault, first.advisor, advisors);
  }
}

function problem(program: JvmProgram, fault: Fault, { module }: Advisor, advisors: Advisor[]): Problem {
  const { at, reason, effect, assumption, hint } = fault;
  const advice = listed(advisors.map(({ label }) => `\`${label}\``));
  const rejection = dropsBadPointcuts(springVersionOf(program, module).spring)
    ? `Spring drops this pointcut without a word, so ${advice} will never run`
    : 'Spring rejects this pointcut and the application does not start';
  const outcome = {
    rejected: rejection,
    empty: `This pointcut names nothing that ${advice} can run on`,
    cut: `The end of this pointcut is ignored, so ${advice} will run on other methods than it says`,
  }[effect];
  return {
    severity: assumption ? 'warning' : 'error',
    message: [`${outcome}: ${reason}.`, hint?.trim(), assumption].filter(Boolean).join(' '),
    span: at.span,
    owner: at.owner,
    subject: reason,
    related: advisors
      .filter(({ origin }) => origin !== at.span)
      .map(({ origin, label }) => ({ span: origin, message: `\`${label}\` uses it` })),
    suggestions: [correction(program, fault) ?? manual('Correct the expression')],
  };
}

/** An edit only where the faulty words stand once, in the annotation's own string. */
function correction(program: JvmProgram, { at, correction: words }: Fault): Suggestion | undefined {
  if (!words) return undefined;
  const title = `Write \`${words.to}\``;
  const span = at.node?.span;
  const escaped = literally(words.from);
  const [match, ...others] = span
    ? program.textOf(span).matchAll(new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`, 'g'))
    : [];
  if (!span || !match || others.length > 0) return manual(title);
  const start = span.start + match.index;
  return {
    title,
    applicability: 'unsafe',
    edits: [{ span: { ...span, start, end: start + words.from.length }, text: words.to }],
  };
}
