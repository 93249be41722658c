import type { Problem } from '../../src/model/finding.js';
import { ownerOf } from '../../src/model/walk.js';
import { lost, underAssumption } from '../../src/semantics/advice/verdict.js';
import { sentence } from '../../src/semantics/advice/wording.js';
import { unproxyableIn, type Unproxyable } from '../../src/semantics/containers/unproxyable.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { suggestionsForUnproxyable } from '../../src/suggestions/containers.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';
import { failureOf } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  unproxyableIn(program).map((fault) => problemOf(program, fault));

function problemOf(program: JvmProgram, fault: Unproxyable): Problem {
  const { name, annotation, on, members, injectedAt } = fault;
  const verdict = underAssumption(lost(failureOf(program, fault.bean)), fault.assumption);
  const subclass = fault.needs === 'client-proxy' ? 'a client proxy' : 'a subclass';
  return {
    severity: verdict.severity,
    message: sentence(
      verdict,
      `\`@${annotation.name}\` needs ${subclass} that extends \`${name}\`, which ${describe(fault)}`,
    ),
    span: annotation.span,
    owner: on,
    subject: name,
    related: [
      ...members.map((member) => ({ span: member.nameSpan, message: `\`${member.name}\` is final` })),
      ...(injectedAt
        ? [{ span: injectedAt.nameSpan, message: `\`${ownerOf(injectedAt).name}\` injects it` }]
        : []),
    ],
    suggestions: suggestionsForUnproxyable(program, fault),
  };
}

function describe({ flaw, members }: Unproxyable): string {
  switch (flaw) {
    case 'final':
    case 'sealed':
      return `is ${flaw}`;
    case 'record':
      return 'is a record';

    case 'object':
      return 'is an object';
    case 'final-members':
      return `has the final ${listed(members.map(({ name }) => `\`${name}\``))}`;
    case 'private-constructor':
      return 'has only private constructors';
    case 'no-default-constructor':
      return 'has no constructor without parameters that a subclass can call';
  }
}
