import type { TypeScriptProgram } from '../program.js';
import { UNDEFINED, UNKNOWN, type Constant, type Value } from '../values.js';

/** What decides which rules run. Each is undefined when the source does not show it. */
export interface ValidatorOptions {
  groups?: Constant[];
  always?: boolean;
  strictGroups?: boolean;
  whitelist?: boolean;
  forbidNonWhitelisted?: boolean;
  forbidUnknownValues?: boolean;
  validateCustomDecorators?: boolean;
  enableImplicitConversion?: boolean;
  excludeExtraneousValues?: boolean;
}

/** A property of an options object; an absent object has none, and an inexact one may have any. */
export function optionIn(program: TypeScriptProgram, options: Value, name: string): Value {
  if (options.kind === 'constant') return UNDEFINED;
  if (options.kind !== 'object') return UNKNOWN;
  const expression = options.properties.get(name);
  return expression ? program.evaluate(expression) : options.isExact ? UNDEFINED : UNKNOWN;
}

export function flagIn(program: TypeScriptProgram, options: Value, name: string): boolean | undefined {
  const value = optionIn(program, options, name);
  return value.kind === 'constant' ? Boolean(value.value) : undefined;
}

/** A list of constants; empty for an absent one. */
export function constantsIn(program: TypeScriptProgram, list: Value): Constant[] | undefined {
  if (list.kind === 'constant') return [];
  if (list.kind !== 'array' || !list.isExact) return undefined;
  const constants = list.elements.map((element) => program.constantOf(element));
  return constants.includes(undefined) ? undefined : constants;
}

/** From the objects given to class-validator and to class-transformer. */
export function validatorOptionsIn(
  program: TypeScriptProgram,
  validation: Value,
  transformation: Value,
): ValidatorOptions {
  const flag = (name: string) => flagIn(program, validation, name);
  return {
    groups: constantsIn(program, optionIn(program, validation, 'groups')),
    always: flag('always'),
    strictGroups: flag('strictGroups'),
    whitelist: flag('whitelist'),
    forbidNonWhitelisted: flag('forbidNonWhitelisted'),
    forbidUnknownValues: flag('forbidUnknownValues'),
    validateCustomDecorators: flag('validateCustomDecorators'),
    enableImplicitConversion: flagIn(program, transformation, 'enableImplicitConversion'),
    excludeExtraneousValues: flagIn(program, transformation, 'excludeExtraneousValues'),
  };
}
