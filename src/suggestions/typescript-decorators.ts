import type { Annotation, Declaration } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import { insertBefore, insertLinesAfter, insertLinesBefore, removeWithSpacing } from './text.js';
import { importsForCopy, spellExport } from './typescript-imports.js';

/** Adds `@name(args)` from a package below the declaration's other decorators, with its import. */
export function addDecorator(
  program: TypeScriptProgram,
  target: Declaration,
  from: string,
  name: string,
  args = '',
): Edit[] {
  const spelling = spellExport(program, target, from, name);
  const written = [`@${spelling.text}(${args})`];
  const last = target.annotations.at(-1);
  return [
    ...spelling.edits,
    last ? insertBelow(program, last, written) : insertFirst(program, target, written),
  ];
}

/** Copies decorators above those of another declaration; undefined when their names cannot be had there. */
export function repeatDecorators(
  program: TypeScriptProgram,
  decorators: readonly Annotation[],
  target: Declaration,
): Edit[] | undefined {
  const imports = decorators.map(
    ({ expression }) => expression && importsForCopy(program, expression, target),
  );
  if (imports.includes(undefined)) return undefined;
  const distinct = new Map(
    imports.flatMap((edits) => edits ?? []).map((edit) => [JSON.stringify(edit), edit]),
  );
  const written = decorators.map(({ span }) => program.textOf(span));
  return [...distinct.values(), insertFirst(program, target, written)];
}

/** Its import stays, because another fix of the same run may be counting on it. */
export function removeDecorator(program: TypeScriptProgram, decorator: Annotation): Edit[] {
  return [removeWithSpacing(program.fileOf(decorator).text, decorator.span)];
}

/** Takes decorators out and puts them right below another of the same declaration. */
export function moveBelow(
  program: TypeScriptProgram,
  moved: readonly Annotation[],
  anchor: Annotation,
): Edit[] {
  const written = moved.map(({ span }) => program.textOf(span));
  return [...moved.flatMap((each) => removeDecorator(program, each)), insertBelow(program, anchor, written)];
}

function insertBelow(program: TypeScriptProgram, anchor: Annotation, written: string[]): Edit {
  const { text } = program.fileOf(anchor);
  return insertLinesAfter(text, anchor.span, written);
}

function insertFirst(program: TypeScriptProgram, target: Declaration, written: string[]): Edit {
  const { text } = program.fileOf(target);
  const isParameter = target.declares === 'parameter' || (target.declares === 'field' && target.parameter);
  return isParameter
    ? insertBefore(target.span, `${written.join(' ')} `)
    : insertLinesBefore(text, target.span, written);
}
