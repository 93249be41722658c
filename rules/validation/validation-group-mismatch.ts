import type { Problem, Severity } from '../../src/model/finding.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { groupMismatchesIn, type GroupMismatch } from '../../src/semantics/validation/group-mismatches.js';
import { DEFAULT } from '../../src/semantics/validation/groups.js';
import { filtersByExample } from '../../src/semantics/validation/handler-purpose.js';
import { groupSourceOf, groupsOf } from '../../src/semantics/validation/signatures.js';
import {
  unselectedGroupsIn,
  type UnselectedGroup,
} from '../../src/semantics/validation/unselected-groups.js';
import { manual } from '../../src/suggestions/graded.js';
import { widenGroups } from '../../src/suggestions/validation-parameters.js';
import type { Check } from '../rule.js';
import { at, describeGroups, describeSites, oncePerPlace, relatedSites, sentences } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  oncePerPlace([
    ...groupMismatchesIn(program).map((mismatch) => mismatchProblem(program, mismatch)),
    ...unselectedGroupsIn(program).map(unselectedProblem),
  ]);

function mismatchProblem(program: JvmProgram, mismatch: GroupMismatch): Problem {
  const { input, skipped, kind, run } = mismatch;
  const severity = severityOf(program, mismatch);
  return {
    ...at(input.declaration),
    severity,
    message: sentences(
      `Nothing checks ${describeSites(skipped)} here: ${reasonFor(program, mismatch)}.`,
      severity !== 'error' && 'That is as it should be if this is meant to validate only a part.',
    ),
    subject: kind,
    related: [
      ...(run.source ? [{ span: run.source.span, message: `selects ${describeGroups(run.groups)}` }] : []),
      ...relatedSites(skipped),
    ],
    suggestions: [widenGroups(program, mismatch)],
  };
}

function severityOf(program: JvmProgram, mismatch: GroupMismatch): Severity {
  const { kind, skipped, isCheckedElsewhere, operation, input } = mismatch;
  if (kind === 'nothing' && filtersByExample(program, operation, input)) return 'info';
  if (kind === 'no-default') return isCheckedElsewhere ? 'info' : 'warning';
  const isForOthers =
    isCheckedElsewhere && skipped.every(({ constraint }) => !constraint.groups.includes(DEFAULT));
  return kind === 'nothing' && isForOthers ? 'warning' : 'error';
}

function reasonFor(program: JvmProgram, { kind, run, input, operation, skipped }: GroupMismatch): string {
  const name = `\`${input.declaration.name}\``;
  const selected = describeGroups(run.groups);
  const theirs = describeGroups(skipped.flatMap(({ constraint }) => constraint.groups));
  switch (kind) {
    case 'on-parameter':
      return `method validation of \`${operation.method.name}\` selects ${selected}, which leaves out ${theirs}`;
    case 'on-method':
      return `${name} is validated with ${selected}, from its own annotation, and Spring does not read ${describeGroups(groupsOf(program, groupSourceOf(program, operation)))} from the ${operation.methodValidated ? 'method' : 'class'} for it`;
    case 'nothing':
      return `${name} is validated with ${selected}, which selects none of its constraints; they are in ${theirs}`;
    case 'no-default':
      return `${name} is validated with ${selected}, which does not extend \`Default\``;
  }
}

function unselectedProblem({ owner, groups, sites, root }: UnselectedGroup): Problem {
  const names = describeGroups(groups);
  return {
    ...at(sites[0].on),
    severity: 'warning',
    message: `Nothing checks ${describeSites(sites)}: no validation of \`${owner.name}\` selects ${names}. This assumes that no code outside the source does.`,
    subject: `group ${names}`,
    related: [
      { span: root.span, message: `validated ${root.place}, with other groups` },
      ...relatedSites(sites.slice(1)),
    ],
    suggestions: [
      manual(
        `Select ${names} with \`@Validated\` where \`${owner.name}\` is validated, or change the constraint's \`groups\``,
      ),
    ],
  };
}
