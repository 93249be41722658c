import type { Argument, Node } from '../../model/code.js';
import type { Annotation } from '../../model/declarations.js';
import { dottedName, linkParents } from '../../model/walk.js';
import { simpleName } from '../../support/words.js';
import type { Range } from '../jvm/excerpt.js';
import type { Declared } from '../jvm/reader.js';
import { readArguments } from './code.js';
import type { KotlinReader } from './kotlin-reader.js';

export function declared(reader: KotlinReader, syntax: Range, name: Range): Declared {
  const prefix = reader.hidden.prefixes.get(syntax.start);
  return {
    name: reader.name(name),
    nameSpan: reader.span(name),
    span: reader.span({ start: (prefix ?? syntax).start, end: syntax.end }),
    annotations: annotationsBefore(reader, syntax),
    modifiers: prefix?.modifiers.map((token) => ({ name: token.text, span: reader.span(token) })) ?? [],
  };
}

export function annotationsBefore(reader: KotlinReader, syntax: Range): Annotation[] {
  return (reader.hidden.prefixes.get(syntax.start)?.annotations ?? []).map((written) => {
    const parsed = reader.parse(written.args?.inner ?? [], 'arguments');
    const args = constantArguments(readArguments(reader, parsed, { isStatic: true }));
    args.forEach((arg) => linkParents(arg.value));
    return { name: written.name, args, useSite: written.useSite, span: reader.span(written) };
  });
}

function constantArguments(args: Argument[]): Argument[] {
  return args.map(({ name, value }) => ({ name, value: asAnnotationValue(value) }));
}

/** In an annotation, `arrayOf(...)` is an array and `Other(...)` is an annotation. */
export function asAnnotationValue(node: Node): Node {
  const { span } = node;
  if (node.kind === 'spread') return asAnnotationValue(node.value);
  if (node.kind === 'array') return { kind: 'array', elements: node.elements.map(asAnnotationValue), span };
  const name = node.kind === 'call' ? dottedName(node.callee) : undefined;
  if (node.kind !== 'call' || !name) return node;
  const args = constantArguments(node.args);
  if (/^(?:[a-z]+A|a)rrayOf$|^emptyArray$/.test(name))
    return { kind: 'array', elements: args.map((arg) => arg.value), span };
  return /^[\p{Lu}\p{Lo}]/u.test(simpleName(name))
    ? { kind: 'annotation', annotation: { name, args, span }, span }
    : node;
}
