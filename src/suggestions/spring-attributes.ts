import type { Annotation } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { insertAfter, insertBefore } from './text.js';

/** Gives attributes new values, as source text, and keeps the others. */
export function setAttributes(
  program: JvmProgram,
  annotation: Annotation,
  values: Record<string, string>,
): Edit[] {
  const { args, span } = annotation;
  const replaced = args.flatMap(({ name, value }) => {
    const text = name && values[name];
    return text ? [{ span: value.span, text }] : [];
  });
  const added = Object.entries(values)
    .filter(([name]) => !args.some((arg) => arg.name === name))
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');
  if (!added) return replaced;
  const last = args.at(-1);
  if (!last) {
    // A replacement, so that two fixes to one bare annotation take turns.
    return [{ span, text: `${program.textOf(span).replace(/\(\s*\)$/, '')}(${added})` }];
  }
  const needsName = !last.name && program.fileOf(annotation).language === 'java';
  const naming = needsName ? [insertBefore(last.value.span, 'value = ')] : [];
  return [...replaced, ...naming, insertAfter(last.value.span, `, ${added}`)];
}

/** Replaces `name = value` as a whole. */
export function replaceAttribute(
  program: JvmProgram,
  annotation: Annotation,
  name: string,
  text: string,
): Edit[] {
  const value = annotation.args.find((arg) => arg.name === name)?.value;
  if (!value) return [];
  const before = program.textOf({ ...annotation.span, end: value.span.start });
  return [{ span: { ...value.span, start: annotation.span.start + before.lastIndexOf(name) }, text }];
}
