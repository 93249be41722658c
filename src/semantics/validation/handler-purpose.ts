import { STORED_TYPES } from '../../frameworks/bean-validation.js';
import { groupBy } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { isBoundObject, type Input, type Operation } from './mechanisms.js';
import { operationsIn } from './operations.js';
import { firstOn } from './signatures.js';
import { targetsOf } from './values.js';

// What a handler is for, going by its HTTP method and its name: many applications search and export by POST.

const WRITING = /^(add|create|save|insert|edit|update|register|submit|import)$/;
const READING = /^(list|export|search|query|page|find|count|exists?|unique)$/;
const NARROWING = /^(change|reset|toggle|update|set)$/;

function wordsOf({ method }: Operation): string[] {
  return method.name.split(/(?=\p{Lu})/u).map((word) => word.toLowerCase());
}

function writes(operation: Operation): boolean {
  return operation.handler?.verb === 'PUT' || wordsOf(operation).some((word) => WRITING.test(word));
}

/** Whether the handler only reads, and its argument has the type of something that is stored. */
export function filtersByExample(program: JvmProgram, operation: Operation, input: Input): boolean {
  const { handler } = operation;
  const reads = handler?.verb === 'GET' || wordsOf(operation).some((word) => READING.test(word));
  if (handler?.kind !== 'request' || !reads || writes(operation)) return false;
  return targetsOf(input.value).some(
    ({ type }) =>
      firstOn(program, [type.decl, ...program.fieldsOf(type.decl)], STORED_TYPES) ??
      usesByType(program)
        .get(type.decl)
        ?.some((use) => writes(use.operation)),
  );
}

/** The property that a `changeStatus` sets, where other handlers validate the same type as a whole. */
export function propertyUpdatedBy(
  program: JvmProgram,
  operation: Operation,
  input: Input,
): string | undefined {
  const [verb = '', ...rest] = wordsOf(operation);
  const type = input.value.type?.decl;
  if (!type || !NARROWING.test(verb)) return undefined;
  const isWrittenWhole = usesByType(program)
    .get(type)
    ?.some((use) => use.input.triggers.length > 0 && writes(use.operation));
  const named = program.fieldsOf(type).find(({ name }) => name.toLowerCase() === rest.join(''));
  return isWrittenWhole ? named?.name : undefined;
}

/** The handler parameters that each type is bound to. */
export const usesByType = memoize((program: JvmProgram) => {
  const uses = operationsIn(program).flatMap((operation) =>
    operation.inputs
      .filter(isBoundObject)
      .flatMap((input) => targetsOf(input.value).map(({ type }) => ({ operation, input, decl: type.decl }))),
  );
  return groupBy(uses, ({ decl }) => decl);
});
