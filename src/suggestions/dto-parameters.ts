import { MAPPED_COUNTERPARTS, MAPPED_TYPE_PACKAGES, MIDWAY_VALIDATE } from '../frameworks/class-validator.js';
import { NEST_COMMON } from '../frameworks/nest-wiring.js';
import type { MethodDecl } from '../model/declarations.js';
import type { Suggestion } from '../model/finding.js';
import { hasModifier } from '../model/walk.js';
import { entryPointsOf } from '../semantics/typescript/handlers.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import {
  literalKeysIn,
  typeOnlyImportOf,
  type Mention,
} from '../semantics/typescript/validation/declared-type.js';
import type { Input, Validator } from '../semantics/typescript/validation/input.js';
import { wholeName } from '../support/words.js';
import { graded, manual } from './graded.js';
import { appendArgument, setOption } from './typescript-literals.js';
import { isDeclaredAfter } from './nest-wiring.js';
import { insertBefore, insertLinesBefore } from './text.js';
import { addDecorator } from './typescript-decorators.js';
import { importAsValue, spellClass, spellExport } from './typescript-imports.js';

// Edits that let a validator see a handler's parameter.

export function restoreErasedType(program: TypeScriptProgram, input: Input): Suggestion {
  const [mention, ...others] = input.mentions;
  const general = manual('Declare the parameter with one class that holds the constraints');
  if (!mention || others.length > 0 || isDeclaredAfter(mention.dto, input.parameter.method.owner))
    return general;
  const { dto, ref, erasures, isKeyed } = mention;
  const real = erasures.filter((erasure) => erasure !== 'type-import');
  if (isKeyed || real.includes('union') || real.includes('intersection')) return general;
  if (real.includes('array')) return validateElements(program, input, mention);
  if (real.includes('type-parameter')) {
    return manual(
      `Override \`${input.parameter.method.name}\` in the subclass, with its decorators and a \`${dto.name}\` parameter`,
    );
  }
  if (real.length === 0) {
    const imported = ref && typeOnlyImportOf(program, ref);
    if (!imported?.typeKeyword) return manual(`Export \`${dto.name}\` with \`export\`, not \`export type\``);
    return graded(`Import \`${dto.name}\` without \`type\``, 'safe', importAsValue(program, imported));
  }
  return (
    useMappedType(program, input, mention) ??
    (isSameShape(input, mention) ? useClass(program, input, mention) : general)
  );
}

/** Whether the class can stand in for the written type without changing which properties there are. */
function isSameShape({ parameter: { type } }: Input, { erasures, ref }: Mention): boolean {
  if (type?.name === 'Readonly') return type.args[0] === ref;
  return !erasures.includes('interface') && !erasures.includes('utility');
}

function useClass(program: TypeScriptProgram, { parameter }: Input, { dto }: Mention): Suggestion {
  const spelling = dto.typeParameters.length === 0 ? spellClass(program, parameter, dto) : undefined;
  const edit = spelling && parameter.type && { span: parameter.type.span, text: spelling.text };
  return graded(`Declare \`${parameter.name}\` as \`${dto.name}\``, 'unsafe', spelling?.edits, edit);
}

/** Declares the class that does at run time what `Partial`, `Pick` or `Omit` does at compile time. */
function useMappedType(
  program: TypeScriptProgram,
  input: Input,
  { dto, ref }: Mention,
): Suggestion | undefined {
  const { parameter, framework } = input;
  const { type, method } = parameter;
  const helper = type && Object.hasOwn(MAPPED_COUNTERPARTS, type.name) && MAPPED_COUNTERPARTS[type.name];
  if (!type || !helper || framework !== 'nest' || type.args[0] !== ref) return undefined;
  const title = `Declare a class that extends \`${helper}(${dto.name})\` and use it for \`${parameter.name}\``;
  const { dependencies } = program.moduleOf(parameter);
  const from = MAPPED_TYPE_PACKAGES.find(
    (it) => it !== '@nestjs/graphql' && dependencies.some(({ name }) => name === it),
  );
  const keys = type.args[1] ? literalKeysIn(program, type.args[1]) : [];
  const source = spellClass(program, parameter, dto);
  const { text, types } = method.owner.file;
  const name = `${capitalised(method.name)}${dto.name}`;
  const isFree = !new RegExp(wholeName(name)).test(text);
  if (!from || !keys || !source || !isFree || !types.includes(method.owner) || dto.typeParameters.length > 0)
    return manual(title);
  const mapper = spellExport(program, parameter, from, helper);
  const picked = type.args[1] ? `, [${keys.map((key) => `'${key}'`).join(', ')}] as const` : '';
  const declaration = `export class ${name} extends ${mapper.text}(${source.text}${picked}) {}`;
  // The controller's doc comment stays with the controller.
  const comment = /\/\*\*(?:(?!\*\/)[^])*\*\/\s*$/.exec(text.slice(0, method.owner.span.start));
  const above = { ...method.owner.span, start: comment?.index ?? method.owner.span.start };
  return graded(
    title,
    'unsafe',
    source.edits,
    mapper.edits,
    insertLinesBefore(text, above, [declaration, '']),
    {
      span: type.span,
      text: name,
    },
  );
}

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function validateElements(program: TypeScriptProgram, input: Input, { dto, erasures }: Mention): Suggestion {
  const { framework, decorator, parameter, validators } = input;
  if (framework !== 'nest' || !decorator) {
    return manual(`Wrap the list in a class whose property declares the nested \`${dto.name}\` objects`);
  }
  const title = `Add \`new ParseArrayPipe({ items: ${dto.name} })\` to \`@${decorator.written.name}\``;
  const isPlainList =
    erasures.filter((it) => !['type-import', 'alias', 'nullable'].includes(it)).length === 1;
  const items = spellClass(program, parameter, dto);
  if (!isPlainList || !items || decorator.node !== decorator.written.expression) return manual(title);
  const pipe = spellExport(program, parameter, NEST_COMMON, 'ParseArrayPipe');
  // ParseArrayPipe does not see the other pipe's options.
  const kept = (['whitelist', 'forbidNonWhitelisted'] as const).filter((it) =>
    validators.some(({ options }) => options[it]),
  );
  const flags = [...(parameter.isOptional || erasures.includes('nullable') ? ['optional'] : []), ...kept];
  const options = [`items: ${items.text}`, ...flags.map((flag) => `${flag}: true`)].join(', ');
  const hasGroups = validators.some(({ options: { groups } }) => groups && groups.length > 0);
  const argument = appendArgument(program, decorator.node, `new ${pipe.text}({ ${options} })`);
  return graded(title, hasGroups ? 'unsafe' : 'safe', items.edits, pipe.edits, argument);
}

export function validateCustomDecorator(
  program: TypeScriptProgram,
  input: Input,
  own: Validator | undefined,
): Suggestion {
  const option = 'validateCustomDecorators';
  if (own)
    return graded(
      `Give the pipe \`${option}: true\``,
      'safe',
      setOption(program, own.creation, 0, option, 'true'),
    );
  const { decorator, parameter } = input;
  const pipe = spellExport(program, parameter, NEST_COMMON, 'ValidationPipe');
  const argument =
    decorator && decorator.node === decorator.written.expression
      ? appendArgument(program, decorator.node, `new ${pipe.text}({ ${option}: true })`)
      : undefined;
  return graded(
    `Pass \`new ValidationPipe({ ${option}: true })\` to the decorator`,
    'unsafe',
    pipe.edits,
    argument,
  );
}

/** Callers must await the result afterwards, so there are edits only for a route or where it already is a promise. */
export function makeAsync(program: TypeScriptProgram, method: MethodDecl): Suggestion {
  const { name, nameSpan, returnType } = method;
  const title = `Declare \`${name}\` \`async\``;
  const edit = insertBefore(nameSpan, 'async ');
  if (returnType?.name === 'Promise') return graded(title, 'safe', edit);
  const isRoute = !returnType && entryPointsOf(program, method).length > 0;
  return isRoute ? graded(title, 'unsafe', edit) : manual(`${title} and await its calls`);
}

export function addMidwayValid(program: TypeScriptProgram, { parameter }: Input): Suggestion {
  return hasModifier(parameter.method, 'async')
    ? graded(
        `Add \`@Valid()\` to \`${parameter.name}\``,
        'safe',
        addDecorator(program, parameter, MIDWAY_VALIDATE, 'Valid'),
      )
    : manual(`Add \`@Valid()\` to \`${parameter.name}\` and declare \`${parameter.method.name}\` \`async\``);
}
