import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanOf } from '../spring/beans.js';
import type { Site } from './beans.js';
import { fateOf, isValidatedByCode } from './fate.js';
import { reachedFrom, selectedIn, visitOfTarget } from './graph.js';
import { ANY_GROUP, DEFAULT, type Group } from './groups.js';
import { isServedByFramework, triggersOn, unwrapped } from './handlers.js';
import { isBoundObject, resolverHasValidator, type Input, type Operation } from './mechanisms.js';
import { operationsIn } from './operations.js';
import { binderFor, isIntercepted } from './own-validators.js';
import { isLive } from './setup.js';
import { overridesUnseen } from './signatures.js';
import { cascadedTargetsOf, hasValid, targetsOf, type Target } from './values.js';

export type InputCause =
  /** The parameter has nothing that asks for validation. */
  | 'no-trigger'
  /** A superclass's method asks for it, where this version of Spring does not look. */
  | 'unread-trigger'
  /** The resolver validates the collection as one object, and no method validation looks inside. */
  | 'container'
  | 'no-listener-validator'
  /** A validating proxy of this version does not look into a `Mono` or `Flux`. */
  | 'stream'
  /** `@Validated` on a parameter that no argument resolver fills. */
  | 'no-resolver';

/** An argument with constraints inside that no mechanism and no code of the project checks. */
export interface UncheckedInput {
  operation: Operation;
  input: Input;
  cause: InputCause;
  targets: Target[];
  sites: Site[];
  /** None of the sites is in the Default group. */
  isGrouped: boolean;
}

export const uncheckedInputsIn = memoize((program: JvmProgram): UncheckedInput[] =>
  operationsIn(program)
    .filter(({ setup }) => setup.version)
    .flatMap((operation) =>
      operation.inputs.flatMap((input) => uncheckedInput(program, operation, input) ?? []),
    ),
);

function uncheckedInput(program: JvmProgram, operation: Operation, input: Input): UncheckedInput | undefined {
  const cause = causeOf(program, operation, input);
  if (!cause) return undefined;
  const covered = new Set(input.passes.flatMap(({ targets }) => targets.map(({ type }) => type.decl)));
  const targets = targetsOf(input.value).filter(
    ({ type, cascadedBy }) =>
      !covered.has(type.decl) && (isBoundObject(input) || cause === 'stream' || !cascadedBy),
  );
  const sitesFor = (group: Group) =>
    selectedIn(reachedFrom(targets.map((target) => visitOfTarget(program, target, [group]))));
  const sites = sitesFor(ANY_GROUP);
  if (sites.length === 0 || isCheckedOtherwise(program, operation, input, targets)) return undefined;
  return { operation, input, cause, targets, sites, isGrouped: sitesFor(DEFAULT).length === 0 };
}

function causeOf(program: JvmProgram, operation: Operation, input: Input): InputCause | undefined {
  if (!isBoundObject(input))
    return operation.handler ? undefined : causeOutsideHandler(program, operation, input);
  const isAsked = input.triggers.length > 0 || cascadedTargetsOf(input.value).length > 0;
  if (!isAsked) return 'no-trigger';
  if (unwrapped(input.value).container) return 'container';
  if (input.triggers.length === 0)
    return triggersOn(program, input.declarations).length > 0 ? 'unread-trigger' : 'no-trigger';
  return resolverHasValidator(program, operation) ? undefined : 'no-listener-validator';
}

function causeOutsideHandler(
  program: JvmProgram,
  operation: Operation,
  input: Input,
): InputCause | undefined {
  const { value, triggers } = input;
  if (operation.methodValidation?.mechanism === 'container' || isServedByFramework(program, operation))
    return undefined;
  if (value.container === 'reactive' && operation.classValidated && triggers.length > 0) return 'stream';
  if (triggers.some(({ isValidated }) => isValidated)) return 'no-resolver';
  const fallsShort = hasValid(value) && cascadedTargetsOf(value).length === 0;
  if (!fallsShort) return undefined;
  const isManaged = operation.classValidated ?? operation.methodValidated ?? beanOf(program, operation.bean);
  return isManaged && 'container';
}

function isCheckedOtherwise(
  program: JvmProgram,
  operation: Operation,
  input: Input,
  targets: Target[],
): boolean {
  const { bean } = operation;
  // A `@Valid` of the wrong namespace is reported as such.
  const isForeign = targets.some(
    ({ cascadedBy }) => cascadedBy?.valid && !isLive(program, bean, cascadedBy.valid),
  );
  return (
    isForeign ||
    overridesUnseen(operation) ||
    hasOwnCheck(input) ||
    (input.triggers.length > 0 && binderFor(program, operation, input) !== undefined) ||
    isIntercepted(program, operation, input) ||
    isValidatedByCode(fateOf(program, input.declaration))
  );
}

/** The project's own constraint on a collection parameter may well be there to validate its elements. */
function hasOwnCheck({ value }: Input): boolean {
  return value.container !== undefined && value.constraints.some(({ custom }) => custom);
}
