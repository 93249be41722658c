import type { Node } from '../../model/code.js';
import type { Annotation } from '../../model/declarations.js';
import { calledName } from '../../model/walk.js';

/** The value written under any of the aliases; unnamed values count as `value`. */
export function attributeOf(annotation: Annotation, ...aliases: string[]): Node | undefined {
  const values = annotation.args
    .filter((arg) => aliases.includes(arg.name ?? 'value'))
    .map((arg) => arg.value);
  const [first] = values;
  // Kotlin spreads an array-valued `value` over several arguments.
  return first && values.length > 1 ? { kind: 'array', elements: values, span: first.span } : first;
}

/** The entries of an array-valued attribute, which may be written as one bare value. */
export function elementsOf(value: Node | undefined): Node[] {
  if (!value) return [];
  if (value.kind === 'array') return value.elements;
  const isArrayOf = value.kind === 'call' && calledName(value) === 'arrayOf';
  return isArrayOf ? value.args.map((arg) => arg.value) : [value];
}

/** `REQUIRES_NEW`, however it is qualified or imported. */
export function enumNameOf(value: Node | undefined): string | undefined {
  return value?.kind === 'name' || value?.kind === 'member' ? value.name : undefined;
}
