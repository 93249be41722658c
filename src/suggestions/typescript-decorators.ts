import type { Annotation, Declaration } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import {
  insertBefore,
  insertLinesAfter,
  insertLinesBefore,
  matchAt,
  removeWithSpacing,
  startsLine,
} from './text.js';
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
  return [...spelling.edits, insertLast(program, target, written)];
}

/** Copies decorators to another declaration; undefined when their names cannot be had there. */
export function repeatDecorators(
  program: TypeScriptProgram,
  decorators: readonly Annotation[],
  target: Declaration,
  place: 'above' | 'below' = 'above',
): Edit[] | undefined {
  const imports = decorators.map(
    ({ expression }) => expression && importsForCopy(program, expression, target),
  );
  if (imports.includes(undefined)) return undefined;

  const written = decorators.map(({ span }) => program.textOf(span));
  return [
    ...imports.flatMap((edits) => edits ?? []),
    (place === 'above' ? insertFirst : insertLast)(program, target, written),
  ];
}

/** Its import stays, because another fix of the same run may be counting on it. */
export function removeDecorator(program: TypeScriptProgram, decorator: Annotation): Edit[] {
  return [removeWithSpacing(program.fileOf(decorator).text, decorator.span)];
}

/** Takes decorators from beneath another and puts them right above it. Comments at their line ends go along. */
export function moveAbove(
  program: TypeScriptProgram,
  moved: readonly Annotation[],
  anchor: Annotation,
): Edit[] {
  const { text } = program.fileOf(anchor);
  const keepsLines = startsLine(text, anchor.span.start);
  const spans = moved.map(({ span }) => {
    const comment =
      keepsLines && startsLine(text, span.start) ? matchAt(text, span.end, /[ \t]*\/\/.*/y) : '';
    return { ...span, end: span.end + comment.length };
  });
  const written = spans.map((span) => program.textOf(span));
  return [
    insertLinesBefore(text, anchor.span, written),
    ...spans.map((span) => removeWithSpacing(text, span)),
  ];
}

function insertFirst(program: TypeScriptProgram, target: Declaration, written: string[]): Edit {
  const { text } = program.fileOf(target);
  const isParameter = target.declares === 'parameter' || (target.declares === 'field' && target.parameter);
  return isParameter
    ? insertBefore(target.span, `${written.join(' ')} `)
    : insertLinesBefore(text, target.span, written);
}

function insertLast(program: TypeScriptProgram, target: Declaration, written: string[]): Edit {
  const last = target.annotations.at(-1);
  return last
    ? insertLinesAfter(program.fileOf(target).text, last.span, written)
    : insertFirst(program, target, written);
}

/** `@Get('a') @Get('b')` becomes `@Get(['a', 'b'])`; undefined unless they share a verb and spell out their paths. */
export function mergePaths(
  program: TypeScriptProgram,
  kept: Annotation,
  others: Annotation[],
): Edit[] | undefined {
  const all = [kept, ...others];
  const paths = all.flatMap(({ args: [path] }) =>
    path?.value.kind === 'array' ? path.value.elements : [path?.value],
  );
  const isPlain = ({ name, args }: Annotation) =>
    name === kept.name &&
    args.length < 2 &&
    program.importOf(name, program.fileOf(kept))?.from === '@nestjs/common';
  if (!all.every(isPlain) || paths.some((path) => path && typeof program.constantOf(path) !== 'string'))
    return undefined;
  const list = paths.map((path) => (path ? program.textOf(path.span) : "''")).join(', ');
  return [
    { span: kept.span, text: `@${kept.name}([${list}])` },
    ...others.flatMap((each) => removeDecorator(program, each)),
  ];
}
