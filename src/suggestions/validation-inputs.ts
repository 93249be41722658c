import { SINCE } from '../frameworks/spring-validation.js';
import type { Suggestion } from '../model/finding.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { coverageOf } from '../semantics/validation/coverage.js';
import { visitOfTarget } from '../semantics/validation/graph.js';
import { isDefaultOnly, type Group } from '../semantics/validation/groups.js';
import { unwrapped } from '../semantics/validation/handlers.js';
import { violationsIn } from '../semantics/validation/hierarchy-rules.js';
import {
  errorsOf,
  hasBuiltInValidation,
  isCalledPastProxy,
  isFrom,
  resolverHasValidator,
  validStartsBuiltIn,
  type Operation,
} from '../semantics/validation/mechanisms.js';
import { isMethodValidated } from '../semantics/validation/operations.js';
import { methodObstacle } from '../semantics/validation/proxy-obstacles.js';
import { groupSourceOf, groupsOf } from '../semantics/validation/signatures.js';
import type { UncheckedInput } from '../semantics/validation/unchecked-inputs.js';
import { manual } from './graded.js';
import { removeAnnotation } from './jvm-annotations.js';
import {
  addElementValid,
  addValid,
  cascadeTo,
  closeGaps,
  combine,
  isWithinReach,
  selectGroups,
  suggest,
  takesElementValid,
  validateClass,
  type Change,
} from './validation.js';

/** The change that gets the argument validated, by the mechanism that disturbs the method least. */
export function validateInput(
  program: JvmProgram,
  unchecked: UncheckedInput,
  applicability: 'safe' | 'unsafe',
): Suggestion {
  const { operation, input, cause } = unchecked;
  if (cause === 'stream')
    return manual(`Hand each element of \`${input.declaration.name}\` to a \`Validator\` in \`doOnNext\``);
  if (isCalledPastProxy(operation) && (input.value.container || !resolverHasValidator(program, operation))) {
    return manual(
      'Give the listener registrar a validator in a `KafkaListenerConfigurer`, and take a single `@Valid` payload',
    );
  }
  const isResolvable =
    cause !== 'no-resolver' && !unwrapped(input.value).container && resolverHasValidator(program, operation);
  const { title, change, groups } = isResolvable
    ? byResolver(program, unchecked)
    : byMethodValidation(program, unchecked);
  const coverage = coverageOf(
    program,
    unchecked.targets.map((target) => visitOfTarget(program, target, groups)),
  );
  if (coverage.sites.length === 0) {
    return manual(
      `Validate \`${input.declaration.name}\` with \`@Validated\` and the groups that apply here`,
    );
  }
  const nested = coverage.gaps.length > 0 ? ', with `@Valid` on the nested objects that lack it' : '';
  return suggest(title + nested, applicability, combine(change, closeGaps(program, coverage)));
}

interface Remedy {
  title: string;
  change: Change;
  groups: Group[];
}

function byResolver(program: JvmProgram, { operation, input }: UncheckedInput): Remedy {
  const { declaration } = input;
  const groups = groupsOf(program, groupSourceOf(program, operation));
  const { classValidated, methodValidation } = operation;
  // Method validation acts on `@Valid` too, and does not see `@Validated` on a parameter.
  const validWouldHarm =
    (isInHierarchy(program, operation) && isMethodValidated(program, operation.bean)) ||
    (classValidated && (errorsOf(operation, input) ?? methodObstacle(program, operation)));
  if (validWouldHarm || (!isDefaultOnly(groups) && !methodValidation)) {
    const edits = selectGroups(program, declaration, groups);
    return { title: `Add \`@Validated\` to \`${declaration.name}\``, change: { edits }, groups };
  }
  return {
    title: `Add \`@Valid\` to \`${declaration.name}\``,
    change: { edits: addValid(program, declaration) },
    groups,
  };
}

function isInHierarchy(program: JvmProgram, { declarations, method }: Operation): boolean {
  return (
    declarations.length > 1 ||
    program.subtypesOf(method.owner).some((subtype) => program.implementationOf(method, subtype) !== method)
  );
}

function byMethodValidation(program: JvmProgram, unchecked: UncheckedInput): Remedy {
  const { operation, input } = unchecked;
  const { bean, classValidated } = operation;
  const builtIn = hasBuiltInValidation(operation) ? startBuiltIn(program, unchecked) : undefined;
  const cascade = builtIn ?? cascadeInto(program, unchecked);
  const needsClass = !builtIn && !classValidated;
  const element = input.value.container ? 'the elements of ' : '';
  const steps = [
    ...(cascade.edits.length > 0 || cascade.obstacle
      ? [`\`@Valid\` on ${element}\`${input.declaration.name}\``]
      : []),
    ...(needsClass ? [`\`@Validated\` on \`${bean.name}\``] : []),
  ];
  const obstacle = obstacleToMethodValidation(program, unchecked, !builtIn, cascade);
  const idle = input.triggers.filter(
    ({ annotation, isValidated }) => isValidated && input.declaration.annotations.includes(annotation),
  );
  return {
    title: `Put ${steps.join(' and ')}`,
    change: combine(
      { edits: idle.flatMap(({ annotation }) => removeAnnotation(program, annotation)), obstacle },
      cascade,
      needsClass ? validateClass(program, bean) : [],
    ),
    groups: groupsOf(program, groupSourceOf(program, operation)),
  };
}

/** The `@Valid` that makes the dispatcher validate the method, in the versions that have one for this container. */
function startBuiltIn(program: JvmProgram, unchecked: UncheckedInput): Change | undefined {
  const { operation, input, targets } = unchecked;
  const { declaration, value } = input;
  if (operation.methodValidation) return cascadeInto(program, unchecked);
  const [target, ...others] = targets;
  if (!target || others.length > 0 || target.path.length !== 2) return undefined;
  const element = target.path.at(-1);
  if (
    isFrom(operation.setup, SINCE.validElement) &&
    takesElementValid(program, declaration, target) &&
    !element?.valid
  ) {
    if (declaration.method.owner.file.language === 'java' || !validStartsBuiltIn(operation.setup, value)) {
      return { edits: addElementValid(program, declaration, target) };
    }
  }
  const works = validStartsBuiltIn(operation.setup, value) && isWithinReach(target) && !value.valid;
  return works ? { edits: addValid(program, declaration) } : undefined;
}

function cascadeInto(program: JvmProgram, { input, targets }: UncheckedInput): Change {
  return combine(
    ...targets
      .filter(({ cascadedBy }) => !cascadedBy)
      .map((target) => cascadeTo(program, input.declaration, target)),
  );
}

function obstacleToMethodValidation(
  program: JvmProgram,
  { operation, input }: UncheckedInput,
  isProxied: boolean,
  cascade: Change,
): string | undefined {
  const { method, bean } = operation;
  if (input.triggers.some(({ groups }) => !isDefaultOnly(groups))) {
    return `Move the groups to a \`@Validated\` on \`${method.name}\`, where method validation reads them.`;
  }
  if (
    (cascade.edits.length > 0 && isInHierarchy(program, operation)) ||
    violationsIn(program, bean).length > 0
  ) {
    return `Declare it where \`${method.name}\` is first declared: an override may not change parameter constraints.`;
  }
  if (!isProxied) return undefined;
  return errorsOf(operation, input)
    ? 'The proxy then throws, so drop the `BindingResult`.'
    : methodObstacle(program, operation);
}
