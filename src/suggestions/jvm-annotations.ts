import type { Annotation, Declaration, TypeRef } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import type { Span } from '../model/span.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { spellType } from './jvm-imports.js';
import { endsLine, insertBefore, insertLinesBefore, matchAt, removeWithSpacing } from './text.js';

export interface AnnotationOptions {
  /** Source text, without the parentheses. */
  args?: string;
  /** Kotlin's `field`, `get`...; left out in Java. */
  useSite?: string;
}

/** On a line of its own above a type or member, unless its neighbours share the line; otherwise in front. */
export function addAnnotation(
  program: JvmProgram,
  target: Declaration | TypeRef,
  qualifiedName: string,
  { args, useSite }: AnnotationOptions = {},
): Edit[] {
  const { text, language } = program.fileOf(target);
  const name = spellType(program, target, qualifiedName);
  const site = useSite && language === 'kotlin' ? `${useSite}:` : '';
  const written = `@${site}${name.text}${args ? `(${args})` : ''}`;
  if (!('declares' in target)) {
    const place = language === 'java' ? simpleNameOf(text, target) : target.span;
    return [...name.edits, insertBefore(place, `${written} `)];
  }
  if (isBarePrimaryConstructor(text, target)) {
    return [...name.edits, insertBefore(target.span, ` ${written} constructor`)];
  }
  const edit = takesOwnLine(text, target)
    ? insertLinesBefore(text, target.span, [written])
    : insertBefore(target.span, `${written} `);
  return [...name.edits, edit];
}

/** Java wants `a.b.@Valid Item`, not `@Valid a.b.Item`. */
function simpleNameOf(text: string, type: TypeRef): Span {
  if (type.kind === 'array' && type.args[0]) return simpleNameOf(text, type.args[0]);
  const qualifier = matchAt(text, type.span.start, /(?:[\w$]+\.)+/y);
  return { ...type.span, start: type.span.start + qualifier.length };
}

function isBarePrimaryConstructor(text: string, target: Declaration): boolean {
  return target.declares === 'method' && text[target.span.start] === '(';
}

function takesOwnLine(text: string, target: Declaration): boolean {
  const [first] = target.annotations;
  if (first) return endsLine(text, first.span.end);
  if (target.declares === 'field')
    return !target.parameter && (target.owner.kind !== 'record' || target.isStatic);
  return target.declares !== 'parameter';
}

/** Its import stays, because another fix of the same run may be counting on it. */
export function removeAnnotation(program: JvmProgram, annotation: Annotation): Edit[] {
  return [removeWithSpacing(program.fileOf(annotation).text, annotation.span)];
}

/** Keeps the use-site target, and the arguments unless `args` is given; empty `args` drops them. */
export function replaceAnnotation(
  program: JvmProgram,
  annotation: Annotation,
  qualifiedName: string,
  args?: string,
): Edit[] {
  const name = spellType(program, annotation, qualifiedName);
  const [, prefix = '', oldArgs = ''] =
    /^(@?(?:\w+\s*:)?)[^(]*([^]*)$/.exec(program.textOf(annotation.span)) ?? [];
  const newArgs = args === undefined ? oldArgs : args && `(${args})`;
  return [...name.edits, { span: annotation.span, text: prefix + name.text + newArgs }];
}

/** Kotlin: `@NotBlank` becomes `@field:NotBlank`. No edits for one of a group, `@[A B]`, which share their target. */
export function setUseSite(program: JvmProgram, annotation: Annotation, useSite: string): Edit[] {
  const prefix = /^@(?:\w+\s*:)?/.exec(program.textOf(annotation.span))?.[0];
  if (!prefix) return [];
  return [{ span: { ...annotation.span, end: annotation.span.start + prefix.length }, text: `@${useSite}:` }];
}
