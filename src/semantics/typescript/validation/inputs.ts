import { enclosingMember } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import { handlersOf } from '../nest/handlers.js';
import type { TypeScriptProgram } from '../program.js';
import { checksOf } from './constraints.js';
import type { Input, Validation, Validator } from './input.js';
import { libraryInputsAt } from './library-inputs.js';
import { midwayInputAt } from './midway-inputs.js';
import { nestInputsOf, strayInputAt } from './nest-inputs.js';
import { assumedValidator } from './parameters.js';
import { validateCallsOf } from './validate-calls.js';

export const inputsOf = memoize((program: TypeScriptProgram): Input[] => {
  const parameters = program
    .decoratedClasses()
    .flatMap(({ methods }) =>
      methods.filter(
        ({ annotations, parameters }) =>
          annotations.length > 0 || parameters.some((it) => it.annotations.length > 0),
      ),
    )
    .flatMap((method) => (method.kind === 'method' ? method.parameters : []));
  return [
    ...nestInputsOf(program),
    ...parameters.flatMap((parameter) => strayInputAt(program, parameter) ?? []),
    ...parameters.flatMap((parameter) => libraryInputsAt(program, parameter)),
    ...parameters.flatMap((parameter) => midwayInputAt(program, parameter) ?? []),
  ];
});

/** Every class that is validated, or will be once its parameter's own fault is mended. */
export const validationsOf = memoize((program: TypeScriptProgram): Validation[] => [
  ...inputsOf(program).flatMap(({ parameter, mentions, validators, isSchemaTyped }) =>
    withSharedConversion(validators).flatMap((validator) =>
      (validator.target ? [validator.target] : mentions.map(({ dto }) => dto)).map((dto) => ({
        dto,
        validator,
        span: parameter.span,
        owner: parameter,
        isSchemaTyped,
      })),
    ),
  ),
  ...validateCallsOf(program).flatMap(({ call, dto, validator }) =>
    dto ? [{ dto, validator, span: call.span, owner: enclosingMember(call) }] : [],
  ),
]);

/** A value that passes several pipes is converted, and so checked, if any one of them converts. */
function withSharedConversion(validators: Validator[]): Validator[] {
  if (!validators.some(({ options }) => options.enableImplicitConversion)) return validators;
  return validators.map((it) => ({ ...it, options: { ...it.options, enableImplicitConversion: true } }));
}

/** In a package of DTOs, which no handler and no validation in view can use, a constrained class is taken for input. */
export function assumedValidationsOf(program: TypeScriptProgram): Validation[] {
  const users = [...handlersOf(program).map(({ method }) => method), ...validationsOf(program)];
  const homes = new Set(users.map((user) => program.moduleOf(user)));
  const used = new Set([...homes].flatMap((home) => [home, ...home.dependsOn]));
  return program
    .decoratedClasses()
    .filter((dto) => !used.has(program.moduleOf(dto)) && !/Response|Result|Output|View/.test(dto.name))
    .filter((dto) => checksOf(program, dto).length > 0)
    .map((dto) => ({ dto, validator: assumedValidator(dto), span: dto.nameSpan, owner: dto }));
}
