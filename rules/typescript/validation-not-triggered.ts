import type { Problem, Suggestion } from '../../src/model/finding.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import {
  checkOnlyTypes,
  COVERED_BY_SCHEMA,
  describeRules,
  nearestChecksIn,
} from '../../src/semantics/typescript/validation/constraints.js';
import type { Erasure } from '../../src/semantics/typescript/validation/declared-type.js';
import type { Input, Obstacle } from '../../src/semantics/typescript/validation/input.js';
import { inputsOf } from '../../src/semantics/typescript/validation/inputs.js';
import {
  addMidwayValid,
  makeAsync,
  restoreErasedType,
  validateCustomDecorator,
} from '../../src/suggestions/dto-parameters.js';
import { manual } from '../../src/suggestions/graded.js';
import { uniqueBy } from '../../src/support/collections.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) =>
  uniqueBy(
    inputsOf(program).filter(({ obstacle }) => obstacle),
    ({ parameter }) => parameter,
  ).flatMap((input) => (input.obstacle ? problemAt(program, input, input.obstacle) : []));

function problemAt(program: TypeScriptProgram, input: Input, obstacle: Obstacle): Problem {
  const { parameter, mentions } = input;
  const { reason, suggestion, isCertain = true } = explain(program, input, obstacle);
  const unchecked = nearestChecksIn(program, mentions);
  const isCovered = input.isSchemaTyped && checkOnlyTypes(unchecked);
  return {
    severity: isCertain && !isCovered ? 'error' : 'warning',
    message: `\`${parameter.name}\` reaches \`${parameter.method.name}\` unvalidated: ${reason}. Unchecked: ${describeRules(unchecked)}.${isCovered ? ` ${COVERED_BY_SCHEMA}` : ''}`,
    span: parameter.span,
    owner: parameter,
    subject: obstacle.kind,
    related: uniqueBy(mentions, ({ dto }) => dto).map(({ dto }) => ({
      span: dto.nameSpan,
      message: `\`${dto.name}\` declares the constraints`,
    })),
    suggestions: [suggestion],
  };
}

function explain(
  program: TypeScriptProgram,
  input: Input,
  obstacle: Obstacle,
): { reason: string; suggestion: Suggestion; isCertain?: boolean } {
  const { decorator, parameter } = input;
  switch (obstacle.kind) {
    case 'erased':
      return { reason: erasureOf(program, input), suggestion: restoreErasedType(program, input) };
    case 'custom-decorator':
      return {
        reason:
          `\`ValidationPipe\` skips custom decorators such as \`@${decorator?.written.name}\` unless it has \`validateCustomDecorators\`` +
          (obstacle.pipe ? '' : ", and this one seems to return the client's data"),
        suggestion: validateCustomDecorator(program, input, obstacle.pipe),
        isCertain: obstacle.pipe !== undefined,
      };
    case 'headers':
      return {
        reason: 'Nest runs no pipe on `@Headers`',
        suggestion: manual(
          'Read the headers with a custom decorator, and give it a pipe with `validateCustomDecorators`',
        ),
      };
    case 'not-a-handler':
      return {
        reason: 'the method is not a handler, and Nest runs pipes only when it dispatches to one',
        suggestion: manual(
          "Validate in the handler that calls it, or call class-validator's `validateOrReject` here",
        ),
      };
    case 'synchronous-method':
      return {
        reason:
          'Midway waits for validation only in an `async` method; here the body runs first and the error is an unhandled rejection',
        suggestion: makeAsync(program, parameter.method),
      };
    case 'unmarked':
      return {
        reason: "Midway's `@Validate` only holds options, and the parameter has no `@Valid`",
        suggestion: addMidwayValid(program, input),
      };
  }
}

const RECORDED: Record<Erasure, string> = {
  array: '`Array` for the list',
  nullable: '`Object`, under `strictNullChecks`, for',
  union: '`Object` for the union',
  intersection: '`Object` for the intersection',
  alias: 'no class for the alias',
  utility: '`Object` for',
  interface: '`Object` for the interface',
  inline: '`Object` for the inline type',
  'type-parameter': '`Object` for the type parameter',
  'type-import': '`Function`, because of `import type`, for',
};

function erasureOf(program: TypeScriptProgram, { parameter, mentions, validators }: Input): string {
  const erasure = mentions[0]?.erasures[0] ?? 'alias';
  const written = parameter.type ? program.textOf(parameter.type.span).replace(/\s+/g, ' ') : '';
  const refusesAll = validators.some(
    ({ options }) => options.forbidUnknownValues || options.forbidNonWhitelisted,
  );
  const outcome = erasure === 'type-import' && refusesAll ? ' and refuses valid values too' : '';
  return `the compiler records ${RECORDED[erasure]} \`${written}\`, so \`${validators.at(-1)?.name}\` finds no rules${outcome}`;
}
