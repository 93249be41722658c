import type { Problem } from '../../src/model/finding.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { describeRules } from '../../src/semantics/typescript/validation/constraints.js';
import {
  emptySelectionsOf,
  partialSelectionsOf,
  type PartialSelection,
  unselectedRulesOf,
  type EmptySelection,
  type UnselectedRules,
} from '../../src/semantics/typescript/validation/groups.js';
import type { Validator } from '../../src/semantics/typescript/validation/input.js';
import type { Rule } from '../../src/semantics/typescript/validation/rules.js';
import type { Constant } from '../../src/semantics/typescript/values.js';
import { alwaysRun, selectUngrouped } from '../../src/suggestions/dto-properties.js';
import { manual } from '../../src/suggestions/graded.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) => {
  const empty = emptySelectionsOf(program);
  return [
    ...empty.map((selection) => selectsNothing(program, selection)),
    ...partialSelectionsOf(program).map((selection) => skipsUngrouped(program, selection)),
    ...unselectedRulesOf(program, empty).map((unselected) => neverSelected(program, unselected)),
  ];
};

function selectsNothing(program: TypeScriptProgram, { validations, unchecked }: EmptySelection): Problem {
  const [{ dto, validator, span, owner }, ...others] = validations;
  const hasUngrouped = unchecked.some(({ groups }) => groups?.length === 0);
  return {
    severity: 'error',
    message: `Nothing in \`${dto.name}\` is checked here: ${selectionOf(validator)}, and no constraint matches. Unchecked: ${describeRules(unchecked)}.`,
    span,
    owner,
    subject: dto.name,
    related: [
      { span: validator.span, message: 'the groups are chosen here' },
      ...others.map((it) => ({ span: it.span, message: `nothing in \`${it.dto.name}\` is checked either` })),
    ],
    suggestions: [
      hasUngrouped
        ? selectUngrouped(program, validator)
        : manual(`Select ${groupsIn(unchecked)} in \`${validator.name}\``),
    ],
  };
}

function skipsUngrouped(program: TypeScriptProgram, { validation, unchecked }: PartialSelection): Problem {
  const { dto, validator, span, owner } = validation;
  return {
    severity: 'warning',
    message: `The constraints of \`${dto.name}\` that have no group run elsewhere but not here, which may be intended: ${selectionOf(validator)}. Unchecked: ${describeRules(unchecked)}.`,
    span,
    owner,
    subject: dto.name,
    related: [{ span: validator.span, message: 'the groups are chosen here' }],
    suggestions: [selectUngrouped(program, validator)],
  };
}

const SEVERITIES = { ungrouped: 'error', unused: 'warning', partial: 'info' } as const;

function neverSelected(
  program: TypeScriptProgram,
  { member, rules, validation, reason }: UnselectedRules,
): Problem {
  const { validator, dto, span } = validation;
  const why = {
    ungrouped: `it has no group, and ${selectionOf(validator)}`,
    unused: `no validation in view selects ${groupsIn(rules)}`,
    partial: `no validation of \`${member.owner.name}\` selects ${groupsIn(rules)}`,
  }[reason];
  const isNested = rules.some(({ kind }) => kind === 'nested');
  return {
    severity: SEVERITIES[reason],
    message: `${describeRules(rules)} never runs: ${why}.${isNested ? ' The nested object goes unchecked with it.' : ''}`,
    span: member.nameSpan,
    owner: member,
    subject: member.name,
    related: [
      { span, message: `\`${dto.name}\` is validated here` },
      { span: validator.span, message: 'the groups are chosen here' },
    ],
    suggestions: [
      reason === 'ungrouped'
        ? alwaysRun(program, rules)
        : manual(`Select ${groupsIn(rules)} where \`${dto.name}\` is validated, or correct the group's name`),
    ],
  };
}

function selectionOf({ name, options: { groups = [] } }: Validator): string {
  return groups.length > 0
    ? `\`${name}\` runs only ${named(groups)}`
    : `\`${name}\` has \`strictGroups\` and names no group`;
}

function groupsIn(rules: Rule[]): string {
  return named(rules.flatMap(({ groups = [] }) => groups));
}

function named(groups: Constant[]): string {
  const distinct = [...new Set(groups)];
  return `the group${distinct.length === 1 ? '' : 's'} ${listed(distinct.map((group) => `\`${group}\``))}`;
}
