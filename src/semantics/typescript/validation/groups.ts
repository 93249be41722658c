import type { Member } from '../../../model/declarations.js';
import { groupBy } from '../../../support/collections.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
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

/** Checks with no group that run for other callers, but not at this parameter or call. */
export interface PartialSelection {
  validation: Validation;
  unchecked: Rule[];
}

/** Each place that validates a class, with the checks that all its validators together may run. */
const selectionsOf = memoize((program: TypeScriptProgram) =>
  [...groupBy(validationsOf(program), ({ span }) => span).values()]
    .flatMap((atPlace) => [...groupBy(atPlace, ({ dto }) => dto)])
    .flatMap(([dto, validations]) => {
      const selected = new Set(
        validations.flatMap(({ validator }) => checksOf(program, dto, validator.options)),
      );
      const unchecked = checksOf(program, dto).filter((rule) => !selected.has(rule));
      return validations
        .slice(0, 1)
        .map((validation) => ({ validation, unchecked, isEmpty: selected.size === 0 }));
    })
    .filter(({ unchecked }) => unchecked.length > 0),
);

export function emptySelectionsOf(program: TypeScriptProgram): EmptySelection[] {
  const empty = selectionsOf(program).filter(({ isEmpty }) => isEmpty);
  return [...groupBy(empty, ({ validation }) => validation.validator.span).values()].flatMap(
    ([first, ...others]) =>
      first
        ? {
            validations: [first.validation, ...others.map((it) => it.validation)],
            unchecked: first.unchecked,
          }
        : [],
  );
}

export function partialSelectionsOf(program: TypeScriptProgram): PartialSelection[] {
  const { run } = coverageOf(program);
  return selectionsOf(program).flatMap(({ validation, unchecked, isEmpty }) => {
    const ungrouped = unchecked.filter((rule) => rule.groups?.length === 0 && run.has(rule));
    return isEmpty || ungrouped.length === 0 ? [] : [{ validation, unchecked: ungrouped }];
  });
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
