import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Site } from './beans.js';
import { pairOn } from './conflicts.js';
import { fateOf, isValidatedByCode } from './fate.js';
import { declaredIn, reachedFrom, selectedIn, sitesExcept, type Visit } from './graph.js';
import { DEFAULT, isDefaultOnly, selectionOf, selects } from './groups.js';
import { checkedBy, visitsOf, wishedPass, type Input, type Operation, type Run } from './mechanisms.js';
import { operationsIn } from './operations.js';
import { checkedAnnotations, constraintPasses } from './roots.js';
import { isLive } from './setup.js';
import { groupsOf } from './signatures.js';
import { constraintsOn } from './values.js';

/** Groups that leave constraints of one parameter unchecked. */
export interface GroupMismatch {
  operation: Operation;
  input: Input;
  /**
   * - `on-parameter`: method validation leaves out a constraint written on the parameter itself.
   * - `on-method`: the groups stand on the method or class, where they are not read for this parameter.
   * - `nothing`: the groups select no constraint of the object.
   * - `no-default`: they select some, and leave out those without a group.
   */
  kind: 'on-parameter' | 'on-method' | 'nothing' | 'no-default';
  run: Run;
  skipped: Site[];
  /** Other validations check all that this one skips. */
  isCheckedElsewhere: boolean;
}

export const groupMismatchesIn = memoize((program: JvmProgram): GroupMismatch[] =>
  operationsIn(program).flatMap((operation) =>
    operation.inputs.flatMap((input) => {
      const found = objectMismatch(program, operation, input);
      const own = skippedOnParameter(program, operation, input);
      const { methodValidation } = operation;
      const mismatch =
        own.length > 0 && methodValidation
          ? {
              kind: 'on-parameter' as const,
              run: methodValidation,
              skipped: [...own, ...(found?.skipped ?? [])],
            }
          : found;
      if (!mismatch) return [];
      const isCheckedElsewhere = mismatch.skipped.every(({ constraint }) =>
        checkedAnnotations(program).has(constraint.annotation),
      );
      return [{ ...mismatch, operation, input, isCheckedElsewhere }];
    }),
  ),
);

function skippedOnParameter(
  program: JvmProgram,
  { methodValidation, bean }: Operation,
  input: Input,
): Site[] {
  if (!methodValidation) return [];
  const selection = selectionOf(program, methodValidation.groups);
  return constraintsOn(input.value)
    .filter((constraint) => isLive(program, bean, constraint) && !selects(selection, constraint.groups, bean))
    .map((constraint) => ({ constraint, on: input.declaration }));
}

function objectMismatch(
  program: JvmProgram,
  operation: Operation,
  input: Input,
): Pick<GroupMismatch, 'kind' | 'run' | 'skipped'> | undefined {
  const passes = constraintPasses(program, operation, input);
  const [run] = passes;
  if (!run || pairOn(program, operation, input)?.lostSites?.length) return undefined;
  const visits = reachedFrom(visitsOf(program, passes));
  const checked = selectedIn(visits);
  const skipped = sitesExcept(declaredIn(visits), checked);
  if (skipped.length === 0) return undefined;
  const unread = sitesExcept(askedFromAbove(program, operation, input), checked);
  const ungrouped = isDefaultOnly(run.groups)
    ? []
    : skipped.filter(({ constraint }) => constraint.groups.includes(DEFAULT));
  const isEmpty = checked.length === 0 && !hasGapToSelected(visits);
  if (
    (unread.length === 0 && !isEmpty && ungrouped.length === 0) ||
    isValidatedByCode(fateOf(program, input.declaration))
  ) {
    return undefined;
  }
  if (unread.length > 0) return { kind: 'on-method', run, skipped: unread };
  return isEmpty ? { kind: 'nothing', run, skipped } : { kind: 'no-default', run, skipped: ungrouped };
}

/** What the groups on the method select, or those on the class for a `@Valid` parameter. */
function askedFromAbove(program: JvmProgram, operation: Operation, input: Input): Site[] {
  const source = operation.methodValidated ?? (input.value.valid && operation.classValidated);
  const groups = groupsOf(program, source);
  const hasOwnGroups = input.passes.some((pass) => !isDefaultOnly(pass.groups));
  return isDefaultOnly(groups) || hasOwnGroups ? [] : checkedBy(program, [wishedPass(input, groups)]);
}

/** The groups would select something but for a missing `@Valid`, which is reported as such. */
function hasGapToSelected(visits: Visit[]): boolean {
  return selectedIn(reachedFrom(visits, { throughGaps: true })).length > 0;
}
