import type { MethodDecl, ParameterDecl, TypeDecl } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import type { Span } from '../model/span.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import {
  indentationAt,
  indentUnitOf,
  insertAfter,
  insertBefore,
  insertLinesAfter,
  lineEndOf,
  lineStartAt,
  matchAt,
  renderLines,
  startsLine,
} from './text.js';

// In `lines`, a leading tab stands for one level of the file's indentation.

/** After the fields that open the class, or as its first member. */
export function addField(program: JvmProgram, type: TypeDecl, lines: readonly string[]): Edit[] {
  const { text } = type.file;
  const body = type.bodySpan;
  const inBody = ({ span }: { span: Span }) => body !== undefined && span.start > body.start;
  const firstOther = Math.min(
    ...[type.methods.find(inBody), type.nested[0]].map((each) => each?.span.start ?? Infinity),
  );
  const last = type.fields.findLast((field) => inBody(field) && field.span.start < firstOther);
  if (last && type.kind !== 'enum') {
    return [insertLinesAfter(text, last.span, lines.length > 1 ? ['', ...lines] : lines)];
  }
  const opening =
    body && matchAt(text, body.start, /\{[ \t]*(?:\/\/.*)?(?:\r\n?|\n)(?:[ \t]*(?:\r\n?|\n))?/y);
  if (!opening || firstOther === Infinity || type.kind === 'enum') return addMethod(program, type, lines);
  const rendered = renderLines(text, [...lines, ''], indentationAt(text, firstOther));
  return [insertBefore({ ...body, start: body.start + opening.length }, rendered)];
}

/** As the last member. A Kotlin class without a body gets one. */
export function addMethod(program: JvmProgram, type: TypeDecl, lines: readonly string[]): Edit[] {
  const { text } = program.fileOf(type);
  const lineEnd = lineEndOf(text);
  const outer = indentationAt(text, type.span.start);
  const rendered = renderLines(text, lines, outer + indentUnitOf(text));
  if (!type.bodySpan) return [insertAfter(type.span, ` {${lineEnd}${rendered}${outer}}`)];
  const brace = { ...type.bodySpan, start: type.bodySpan.end - 1 };
  if (!startsLine(text, brace.start)) return [insertBefore(brace, lineEnd + rendered + outer)];
  const start = lineStartAt(text, brace.start);
  const isSetOff = /(\{|\n[ \t]*)\r?\n$/.test(text.slice(Math.max(0, start - 100), start));
  return [insertBefore({ ...brace, start }, (isSetOff ? '' : lineEnd) + rendered)];
}

/** `Type name` or `name: Type`, with any annotations and Kotlin modifiers in `prefix`. */
export function spellParameter(method: MethodDecl, name: string, type: string, prefix = ''): string {
  const declaration = method.owner.file.language === 'java' ? `${type} ${name}` : `${name}: ${type}`;
  return prefix ? `${prefix} ${declaration}` : declaration;
}

/**
 * Last (but before varargs) or right `after` another parameter; on a line of its own where the others are.
 * No edits for a compact constructor.
 */
export function addParameter(method: MethodDecl, parameter: string, after?: ParameterDecl): Edit[] {
  const { text } = method.owner.file;
  const list = method.parametersSpan;
  if (!list) return [];
  const previous = after ?? method.parameters.findLast((each) => !each.isVariadic);
  const neighbour = previous ?? method.parameters[0];
  // A replacement, so that two fixes overlap and take turns: two insertions would lack a comma.
  if (!neighbour) return [{ span: { ...list, end: list.start + 1 }, text: `(${parameter}` }];
  const { start } = neighbour.span;
  const comma = startsLine(text, start) ? `,${lineEndOf(text)}${indentationAt(text, start)}` : ', ';
  return [
    previous
      ? insertAfter(previous.span, comma + parameter)
      : insertBefore(neighbour.span, parameter + comma),
  ];
}
