import type { Member } from '../../../model/declarations.js';
import { getOrCompute } from '../../../support/memoize.js';
import type { TypeScriptProgram } from '../program.js';
import { checksOf } from './constraints.js';
import { coverageOf } from './coverage.js';
import type { Validation } from './input.js';
import { validationsOf } from './inputs.js';
import type { Rule } from './rules.js';
import { validateCallsOf } from './validate-calls.js';

/** Validations, by one validator, whose groups select none of their class's checks. */
export interface EmptySelection {
  validations: [Validation, ...Validation[]];
  unchecked: Rule[];
}

/** Checks on one property that no validation in the program runs. */
export interface UnselectedRules {
  member: Member;
  rules: Rule[];
  validation: Validation;
  /** `ungrouped`: they have no group. `unused`: no validator names theirs. `partial`: one does, for other classes. */
  reason: 'ungrouped' | 'unused' | 'partial';
}

export function emptySelectionsOf(program: TypeScriptProgram): EmptySelection[] {
  const byValidator = new Map<string, EmptySelection>();
  const all = validationsOf(program);
  const selectsNothing = ({ dto, validator }: Validation) =>
    checksOf(program, dto, validator.options).length === 0;
  for (const validation of all.filter(selectsNothing)) {
    const unchecked = checksOf(program, validation.dto);
    const hasWorkingTwin = all.some((it) => it.span === validation.span && !selectsNothing(it));
    if (unchecked.length === 0 || hasWorkingTwin) continue;
    const { file, start } = validation.validator.span;
    const known = byValidator.get(`${file}:${start}`);
    if (known) known.validations.push(validation);
    else byValidator.set(`${file}:${start}`, { validations: [validation], unchecked });
  }
  return [...byValidator.values()];
}

/** Leaves out the classes of `emptySelections`, whose fault is reported as a whole. */
export function unselectedRulesOf(
  program: TypeScriptProgram,
  emptySelections: EmptySelection[],
): UnselectedRules[] {
  const { run, skipped } = coverageOf(program);
  const explained = new Set(
    emptySelections.flatMap(({ validations }) => validations.flatMap(({ dto }) => checksOf(program, dto))),
  );
  const byMember = new Map<Member, { validation: Validation; rules: Rule[] }>();
  for (const [rule, validation] of skipped) {
    if (run.has(rule) || explained.has(rule)) continue;
    getOrCompute(byMember, rule.member, () => ({ validation, rules: [] as Rule[] })).rules.push(rule);
  }
  const selections = [...validationsOf(program), ...validateCallsOf(program)].map(
    (it) => it.validator.options.groups,
  );
  const isUnused = ({ groups = [] }: Rule) =>
    selections.every((selected) => selected && !groups.some((group) => selected.includes(group)));
  return [...byMember].map(([member, { validation, rules }]): UnselectedRules => {
    const ungrouped = rules.filter(({ groups }) => groups?.length === 0);
    if (ungrouped.length > 0) return { member, validation, rules: ungrouped, reason: 'ungrouped' };
    const unused = rules.filter(isUnused);
    if (unused.length > 0) return { member, validation, rules: unused, reason: 'unused' };
    return { member, validation, rules, reason: 'partial' };
  });
}
