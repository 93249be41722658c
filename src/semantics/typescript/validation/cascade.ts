import {
  CLASS_TRANSFORMER,
  CUSTOM_RULES,
  DESCRIPTIVE_PACKAGES,
  RELATIONS,
} from '../../../frameworks/class-validator.js';
import type { TypeDecl } from '../../../model/declarations.js';
import { descendantsOf } from '../../../model/walk.js';
import { classIn, resultsOf, valuesOf } from '../nest/expressions.js';
import type { Effect, TypeScriptProgram } from '../program.js';
import { isExport, type Expression, type Value } from '../values.js';
import { nearestChecksIn } from './constraints.js';
import { mentionOf, mentionsIn, type Mention } from './declared-type.js';
import type { Validator } from './input.js';
import { flagIn, optionIn } from './options.js';
import { rulesOf, transformerOn, type Property } from './properties.js';
import type { Rule } from './rules.js';
import { validateImportsIn } from './validate-calls.js';

/** Why validation stops at a property that holds constrained objects. */
export interface CascadeGap {
  /**
   * `wrong-type`: `@Type` names no DTO. `no-class`: nothing names a class at all. `keyed`: the objects sit under
   * keys that no decorator describes.
   */
  cause: 'no-nested' | 'no-type' | 'wrong-type' | 'no-class' | 'keyed';
  /** `conversion` rests on a pipe option that is not in view; the others may be intended. */
  doubt?: 'stripped' | 'allowed' | 'shape-only' | 'schema' | 'conversion';
  /** Whether `@Type` must be added as well. */
  lacksType: boolean;
  mentions: Mention[];
  unchecked: Rule[];
}

/** The classes that validation goes on to, or is meant to, and what stops it. */
export function cascadeAt(
  program: TypeScriptProgram,
  owner: TypeDecl,
  property: Property,
  validator: Validator,
): { next: TypeDecl[]; gap?: CascadeGap } {
  const { options, needsType } = validator;
  const declared = mentionsIn(program, property.type);
  const named = typesNamedOn(program, property);
  const made = (needsType && named?.flatMap((value) => classIn(value) ?? [])) || [];
  const mentions = declared.length > 0 ? declared : made.map(mentionOf);
  const next = made.length > 0 ? made : declared.map(({ dto }) => dto);
  if (needsType && isLeftOut(program, owner, property, validator)) return { next: [] };
  if (next.length === 0)
    return { next, gap: needsType && !named ? classlessGap(program, property, validator) : undefined };

  const rules = rulesOf(property);
  const isNested = rules.some(({ kind }) => kind === 'nested');
  const isFollowed = rulesOf(property, options).some(({ kind }) => kind === 'nested');
  const unchecked = nearestChecksIn(program, mentions, options);
  const isJudged = unchecked.length > 0 && !property.effects.some((it) => mayHandleIt(program, it));
  if (!isJudged || (isNested && !isFollowed)) return { next: isFollowed ? next : [] };

  const instances = !needsType || instancesOf(program, property, mentions, named, validator);
  const gap = { mentions, unchecked, lacksType: instances !== true && !named };
  const isKeyed = mentions.every((mention) => mention.isKeyed);
  if (!isNested) {
    const isSetByPipe = rules.length === 0 && !named && validator.override?.includes(property.name);
    if (isSetByPipe || property.effects.some((it) => isNotForClients(program, it))) return { next: [] };
    const isStripped = options.whitelist === true && rules.length === 0;
    const doubt = isStripped
      ? 'stripped'
      : rules.some(({ kind }) => kind === 'allowed')
        ? 'allowed'
        : undefined;
    return { next: doubt ? [] : next, gap: { ...gap, cause: isKeyed ? 'keyed' : 'no-nested', doubt } };
  }
  if (instances === true) return { next };
  const cause = isKeyed ? 'keyed' : named ? 'wrong-type' : 'no-type';
  return { next, gap: { ...gap, cause, doubt: instances === undefined ? 'conversion' : undefined } };
}

/** `@ValidateNested` on an interface, a JSON type or `any`, with no `@Type` to say which class holds the rules. */
function classlessGap(
  program: TypeScriptProgram,
  property: Property,
  { options }: Validator,
): CascadeGap | undefined {
  const isFollowed = rulesOf(property, options).some(({ kind }) => kind === 'nested');
  if (!isFollowed || property.effects.some((it) => mayHandleIt(program, it) || mayInstantiate(program, it))) {
    return undefined;
  }
  // A package's class is known at run time, so conversion can make instances of it.
  const isForeign = property.type && program.resolveType(property.type).kind === 'external';
  if (!property.type || (isForeign && options.enableImplicitConversion !== false)) return undefined;
  const isHarmful = options.whitelist || options.forbidUnknownValues;
  return {
    cause: 'no-class',
    doubt: isHarmful ? undefined : 'shape-only',
    lacksType: true,
    mentions: [],
    unchecked: [],
  };
}

/** What `@Type` gives, with a discriminator's subtypes; undefined without that decorator. */
function typesNamedOn(program: TypeScriptProgram, property: Property): Value[] | undefined {
  const args = transformerOn(property, 'Type')?.args;
  if (!args) return undefined;
  const results = valuesOf(program, args[0]).flatMap((factory) =>
    factory.kind === 'function' ? resultsOf(factory).flatMap((it) => valuesOf(program, it)) : [factory],
  );
  if (!args[1]) return results;
  const subTypes = optionIn(
    program,
    optionIn(program, program.evaluate(args[1]), 'discriminator'),
    'subTypes',
  );
  if (subTypes.kind !== 'array') return [...results, subTypes];
  return [...results, ...subTypes.elements.map((it) => optionIn(program, program.evaluate(it), 'value'))];
}

/** Whether class-transformer makes instances of the nested class; undefined when a hidden option decides. */
function instancesOf(
  program: TypeScriptProgram,
  property: Property,
  mentions: Mention[],
  named: Value[] | undefined,
  { options }: Validator,
): boolean | undefined {
  if (property.effects.some((effect) => mayInstantiate(program, effect))) return true;
  if (mentions.every(({ isKeyed }) => isKeyed))
    return named?.some((value) => isWrapperOf(value, mentions)) ?? false;
  const isReflected = mentions.some(({ erasures }) => erasures.length === 0);
  if (!named) return isReflected && options.enableImplicitConversion;
  // With no argument, `@Type()` takes the type that the compiler recorded.
  return named.some((value) =>
    value.kind === 'constant' ? isReflected : !(value.kind === 'external' && value.from === ''),
  );
}

function isWrapperOf(value: Value, mentions: Mention[]): boolean {
  return (
    value.kind === 'unknown' || (value.kind === 'type' && !mentions.some(({ dto }) => dto === value.decl))
  );
}

/** A `@Transform` may build the instances itself, unless it only uses its argument and globals such as `JSON`. */
function mayInstantiate(program: TypeScriptProgram, effect: Effect): boolean {
  if (effect.kind !== 'library' || !isExport(effect, CLASS_TRANSFORMER, 'Transform')) return false;
  const transform = program.evaluate(effect.args[0]);
  if (transform.kind !== 'function' || transform.code.kind !== 'function') return true;
  const { span, body } = transform.code;
  return descendantsOf(body).some((node) => {
    if (node.kind !== 'name') return node.kind === 'new';
    const variable = program.variableOf(node);
    if (variable) return variable.span.start < span.start || variable.span.end > span.end;
    return !isExport(program.resolve(node), '');
  });
}

/** Whether class-transformer drops the property before the validator sees it. */
function isLeftOut(
  program: TypeScriptProgram,
  owner: TypeDecl,
  property: Property,
  { options }: Validator,
): boolean {
  const excluded = transformerOn(property, 'Exclude');
  if (excluded)
    return !excluded.args[0] || !flagIn(program, program.evaluate(excluded.args[0]), 'toPlainOnly');
  const needsExpose =
    options.excludeExtraneousValues || program.decoratorsOn(owner, CLASS_TRANSFORMER, 'Exclude').length > 0;
  return needsExpose && !transformerOn(property, 'Expose');
}

/** A decorator that cannot be read, or a validator of the project's own that runs class-validator itself. */
function mayHandleIt(program: TypeScriptProgram, effect: Effect): boolean {
  if (effect.kind !== 'library') return effect.kind === 'unknown';
  if (!/^class-(validator|transformer)/.test(effect.from)) return !DESCRIPTIVE_PACKAGES.test(effect.from);
  if (!CUSTOM_RULES.includes(effect.name)) return false;
  const first = program.evaluate(effect.args[0]);
  const constraint = classIn(first) ?? classIn(optionIn(program, first, 'validator'));
  return validateImportsIn(program.fileOf(constraint ?? effect.node)).length > 0;
}

function isNotForClients(program: TypeScriptProgram, effect: Effect): boolean {
  if (effect.kind !== 'library') return false;
  if (RELATIONS.includes(effect.name) || isExport(effect, '@nestjs/swagger', 'ApiResponseProperty'))
    return true;
  if (isExport(effect, CLASS_TRANSFORMER, 'Transform')) return isComputed(program, effect.args[0]);
  const [options] = isExport(effect, '@nestjs/swagger') ? effect.args : [];
  return options !== undefined && flagIn(program, program.evaluate(options), 'readOnly') === true;
}

/** Whether a `@Transform` works the property out without looking at the value that was sent. */
function isComputed(program: TypeScriptProgram, expression: Expression | undefined): boolean {
  const transform = program.evaluate(expression);
  return transform.kind === 'function' && !/\b(value|key)\b/.test(program.textOf(transform.code.span));
}
