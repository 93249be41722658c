import { enclosingMember } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import { handlersOf } from '../nest/handlers.js';
import type { TypeScriptProgram } from '../program.js';
import { checksOf } from './constraints.js';
import type { Input, Validation } from './input.js';
import { libraryInputsAt } from './library-inputs.js';
import { midwayInputAt } from './midway-inputs.js';
import { nestInputsOf } from './nest-inputs.js';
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
    ...parameters.flatMap((parameter) => libraryInputsAt(program, parameter)),
    ...parameters.flatMap((parameter) => midwayInputAt(program, parameter) ?? []),
  ];
});

/** Every class that is validated, or will be once its parameter's own fault is mended. */
export const validationsOf = memoize((program: TypeScriptProgram): Validation[] => [
  ...inputsOf(program).flatMap(({ parameter, mentions, validators }) =>
    validators.flatMap((validator) =>
      (validator.target ? [validator.target] : mentions.map(({ dto }) => dto)).map((dto) => ({
        dto,
        validator,
        span: parameter.span,
        owner: parameter,
      })),
    ),
  ),
  ...validateCallsOf(program).flatMap(({ call, dto, validator }) =>
    dto ? [{ dto, validator, span: call.span, owner: enclosingMember(call) }] : [],
  ),
]);

/** Where no handler and no validation is in view, as in a package of DTOs, a constrained class is taken for input. */
export function assumedValidationsOf(program: TypeScriptProgram): Validation[] {
  if (handlersOf(program).length > 0 || validationsOf(program).length > 0) return [];
  return program
    .decoratedClasses()
    .filter((dto) => !/Response|Result|Output|View/.test(dto.name) && checksOf(program, dto).length > 0)
    .map((dto) => ({ dto, validator: assumedValidator(dto), span: dto.nameSpan, owner: dto }));
}
