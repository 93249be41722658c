import { TYPE_CONSTRAINTS } from '../../../frameworks/class-validator.js';
import type { TypeDecl } from '../../../model/declarations.js';
import { listed } from '../../../support/words.js';
import type { TypeScriptProgram } from '../program.js';
import { mentionsIn, type Mention } from './declared-type.js';
import type { ValidatorOptions } from './options.js';
import { rulesOf, shapeOf } from './properties.js';
import { isCheck, type Rule } from './rules.js';

/** The rules on a class's properties that can refuse a value; with options, those that these may select. */
export function checksOf(program: TypeScriptProgram, dto: TypeDecl, options?: ValidatorOptions): Rule[] {
  return [...shapeOf(program, dto).properties.values()].flatMap((it) => rulesOf(it, options)).filter(isCheck);
}

export function checksIn(
  program: TypeScriptProgram,
  mentions: Mention[],
  options?: ValidatorOptions,
): Rule[] {
  return mentions.flatMap(({ dto, keeps }) =>
    checksOf(program, dto, options).filter(({ member }) => keeps(member.name)),
  );
}

/** The checks of the classes, or, for a mere wrapper, those of the classes that it holds. */
export function nearestChecksIn(
  program: TypeScriptProgram,
  mentions: Mention[],
  options?: ValidatorOptions,
): Rule[] {
  const direct = checksIn(program, mentions, options);
  if (direct.length > 0) return direct;
  const held = mentions.flatMap(({ dto }) =>
    [...shapeOf(program, dto).properties.values()].flatMap(({ type }) => mentionsIn(program, type)),
  );
  return checksIn(program, held, options);
}

export const COVERED_BY_SCHEMA = 'That is harmless if the GraphQL schema gives the fields these same types.';

/** Whether the rules check nothing but types, which a GraphQL schema does without them. */
export function checkOnlyTypes(rules: readonly Rule[]): boolean {
  return rules.every(({ effect }) => TYPE_CONSTRAINTS.includes(effect.name));
}

/** Such as "`@IsEmail` on `email` and `@IsInt`, `@Min` on `age`". */
export function describeRules(rules: readonly Rule[]): string {
  const inSourceOrder = (a: Rule, b: Rule) => a.effect.written.span.start - b.effect.written.span.start;
  const names = [...new Set(rules.map(({ member }) => member.name))];
  const phrases = names.map((name) => {
    const written = rules.filter(({ member }) => member.name === name).sort(inSourceOrder);
    const decorators = new Set(written.map(({ effect }) => `@${effect.written.name}`));
    return `\`${[...decorators].join(' ')}\` on \`${name}\``;
  });
  return listed(phrases, 4);
}
