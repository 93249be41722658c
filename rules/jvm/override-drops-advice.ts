import type { Problem, Suggestion } from '../../src/model/finding.js';
import { droppedAdviceIn, type DroppedAdvice } from '../../src/semantics/advice/dropped.js';
import { obstacleTo } from '../../src/semantics/advice/reach.js';
import { labelsAre, labelsOf, sentence } from '../../src/semantics/advice/wording.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { manual } from '../../src/suggestions/graded.js';
import { repeatAnnotation } from '../../src/suggestions/proxies.js';
import type { Check } from '../rule.js';

export const check: Check<JvmProgram> = (program) =>
  droppedAdviceIn(program).map((dropped) => problemOf(program, dropped));

function problemOf(program: JvmProgram, dropped: DroppedAdvice): Problem {
  const { method, parent, advice, superCall, verdict } = dropped;
  const cause = `${labelsAre(advice)} read only from the method that runs, and this one overrides \`${parent.owner.name}.${parent.name}\` without it`;
  return {
    severity: verdict.severity,
    message: sentence(verdict, cause),
    span: method.nameSpan,
    owner: method,
    subject: parent.owner.name,
    related: [
      ...advice.map(({ origin, label }) => ({ span: origin, message: `\`${label}\` is not inherited` })),
      ...(superCall ? [{ span: superCall.node.span, message: 'this call does not get it either' }] : []),
    ],
    suggestions: [suggestionFor(program, dropped)],
  };
}

function suggestionFor(program: JvmProgram, { method, advice }: DroppedAdvice): Suggestion {
  const title = `Repeat ${labelsOf(advice)} on \`${method.owner.name}.${method.name}\``;
  if (advice.some((each) => obstacleTo(program, each, method, method.owner))) {
    return manual(`${title}, and bring that method within the proxy's reach`);
  }
  const copies = advice.map(({ annotation }) => annotation && repeatAnnotation(program, annotation, method));
  return copies.every((edits) => edits !== undefined)
    ? { title, applicability: 'unsafe', edits: copies.flat() }
    : manual(title);
}
