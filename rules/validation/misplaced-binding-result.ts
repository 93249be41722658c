import type { Problem } from '../../src/model/finding.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { misplacedErrorsIn, type MisplacedErrors } from '../../src/semantics/validation/binding-results.js';
import type { Input, Operation } from '../../src/semantics/validation/mechanisms.js';
import { operationsIn } from '../../src/semantics/validation/operations.js';
import { manual } from '../../src/suggestions/graded.js';
import { moveErrors } from '../../src/suggestions/validation-parameters.js';
import type { Check } from '../rule.js';
import { at, oncePerPlace } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  oncePerPlace(
    operationsIn(program).flatMap((operation) =>
      misplacedErrorsIn(program, operation).map((misplaced) => problemOf(program, operation, misplaced)),
    ),
  );

function problemOf(program: JvmProgram, operation: Operation, misplaced: MisplacedErrors): Problem {
  const { errors, meant, kind } = misplaced;
  return {
    ...at(errors.declaration),
    severity: kind === 'shared' ? 'warning' : 'error',
    message: messageFor(misplaced),
    subject: 'position',
    related: meant ? [{ span: meant.declaration.nameSpan, message: 'its errors have nowhere to go' }] : [],
    suggestions: [suggestionFor(program, operation, misplaced)],
  };
}

function nameOf(input: Input | undefined): string {
  return `\`${input?.declaration.name}\``;
}

function messageFor({ errors, kind, previous, meant }: MisplacedErrors): string {
  const name = nameOf(errors);
  const consequence = `an invalid ${nameOf(meant)} throws before the method runs`;
  switch (kind) {
    case 'no-object':
      return meant
        ? `${name} cannot receive the errors of ${nameOf(meant)}, because it does not stand right after it: ${consequence}.`
        : `${name} follows no model attribute, request body or part, so Spring cannot resolve it and the request fails.`;
    case 'other-object':
      return `${name} belongs to ${nameOf(previous)}, the parameter before it, which is not validated: ${consequence}.`;
    case 'shared':
      return `${name} holds only the errors of ${nameOf(previous)}: ${consequence}, unless that is intended.`;
    case 'reactive':
      return `${name} cannot receive the errors of ${nameOf(previous)}: WebFlux gives a \`BindingResult\` only to a plain model attribute, and the request fails.`;
  }
}

function suggestionFor(
  program: JvmProgram,
  operation: Operation,
  { errors, kind, previous, meant }: MisplacedErrors,
) {
  if (kind === 'reactive') {
    return manual(
      `Remove ${nameOf(errors)}, take ${nameOf(previous)} as a \`Mono\` and handle its \`WebExchangeBindException\``,
    );
  }
  if (kind === 'shared') return manual(`Add a second \`BindingResult\` right after ${nameOf(meant)}`);
  return meant
    ? moveErrors(program, operation, errors, meant)
    : manual(
        `Remove ${nameOf(errors)}, or gather the values in a \`@Valid @ModelAttribute\` object before it`,
      );
}
