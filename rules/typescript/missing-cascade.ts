import { MIDWAY_VALIDATE } from '../../src/frameworks/class-validator.js';
import type { Member } from '../../src/model/declarations.js';
import type { Problem } from '../../src/model/finding.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import type { CascadeGap } from '../../src/semantics/typescript/validation/cascade.js';
import { COVERED_BY_SCHEMA, describeRules } from '../../src/semantics/typescript/validation/constraints.js';
import { coverageOf } from '../../src/semantics/typescript/validation/coverage.js';
import type { Validation, Validator } from '../../src/semantics/typescript/validation/input.js';
import { cascadeInto } from '../../src/suggestions/dto-properties.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) =>
  [...coverageOf(program).gaps].map(([member, { gap, validation }]) =>
    problemAt(program, member, gap, validation),
  );

function problemAt(
  program: TypeScriptProgram,
  member: Member,
  gap: CascadeGap,
  validation: Validation,
): Problem {
  const { validator, dto, span, owner } = validation;
  const isUseAssumed = owner === dto;
  const nested = listed([...new Set(gap.mentions.map((mention) => `\`${mention.dto.name}\``))]);
  const place = `\`${member.owner.name}.${member.name}\``;
  const reason = reasonFor(gap, validator);
  const sentences = [
    gap.mentions.length > 0
      ? `The constraints of ${nested} are never checked in ${place}: ${reason}. Unchecked: ${describeRules(gap.unchecked)}.`
      : `Nothing inside ${place} is checked: ${reason}.`,
    outcomeOf(gap, validator),
    isUseAssumed && `This assumes that \`${dto.name}\` is validated; no use of it is in view.`,
  ];
  return {
    severity: gap.doubt || isUseAssumed ? 'warning' : 'error',
    message: sentences.filter(Boolean).join(' '),
    span: member.nameSpan,
    owner: member,
    subject: member.name,
    related: isUseAssumed ? [] : [{ span, message: `\`${dto.name}\` is validated here` }],
    suggestions: [cascadeInto(program, member, gap, validator)],
  };
}

function reasonFor({ cause }: CascadeGap, { name }: Validator): string {
  if (name === MIDWAY_VALIDATE) return "no `@Rule` on the property uses the nested class's schema";
  switch (cause) {
    case 'no-nested':
      return 'validation does not enter a property without `@ValidateNested`';
    case 'no-class':
    case 'no-type':
      return 'without `@Type` the value stays a plain object, in which `@ValidateNested` finds no rules';
    case 'wrong-type':
      return '`@Type` does not name that class, so `@ValidateNested` finds no rules';
    case 'keyed':
      return 'the objects stand under the keys of a plain object, which no decorator describes';
  }
}

function outcomeOf({ cause, doubt }: CascadeGap, { options, name }: Validator): string | undefined {
  if (doubt === 'stripped') {
    const fate = options.forbidNonWhitelisted ? 'refuses' : 'drops';
    return `With \`whitelist\`, \`${name}\` ${fate} the property, which is right only if clients are not to send it.`;
  }
  if (doubt === 'allowed') return '`@Allow` lets any value through, which may be intended.';
  if (doubt === 'shape-only') return 'It only demands an object or an array, which may be all that is meant.';
  if (doubt === 'schema') return COVERED_BY_SCHEMA;
  if (doubt === 'conversion') return 'This assumes that the pipe does not set `enableImplicitConversion`.';
  if (cause === 'no-nested' || cause === 'keyed') return undefined;
  if (options.forbidUnknownValues || (options.whitelist && options.forbidNonWhitelisted)) {
    return `\`${name}\` refuses valid objects too.`;
  }
  return options.whitelist ? '`whitelist` also empties the object.' : undefined;
}
