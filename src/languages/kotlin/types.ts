import type { TypeParameter, TypeRef } from '../../model/declarations.js';
import type { Range } from '../jvm/excerpt.js';
import { DEEPEST_NESTING } from '../jvm/reader.js';
import { childOf, childrenOfType, type Syntax } from '../jvm/syntax.js';
import { annotationsBefore } from './annotations.js';
import type { KotlinReader } from './kotlin-reader.js';

export function isType(syntax: Syntax): boolean {
  return syntax.type.endsWith('_type');
}

/** The first type among the children that starts at or after `from`. */
export function typeIn(reader: KotlinReader, syntax: Syntax | undefined, from = 0): TypeRef | undefined {
  const type = syntax?.children.find((child) => child.start >= from && isType(child));
  return type && readType(reader, type);
}

export function readType(reader: KotlinReader, syntax: Syntax, depth = 0): TypeRef {
  const span = reader.span({ start: syntax.start, end: endWithTypeArguments(reader, syntax) });
  const [first] = syntax.children;
  const other: TypeRef = { kind: 'other', name: '', args: [], annotations: [], span };
  if (!first || depth > DEEPEST_NESTING) return other;
  // A function type keeps only its receiver, the `Builder` of `Builder.() -> Unit`.
  if (syntax.type === 'function_type')
    return { ...other, args: isType(first) ? [readType(reader, first, depth + 1)] : [] };
  if (syntax.type !== 'user_type') {
    return { ...readType(reader, first, depth + 1), isNullable: syntax.type === 'nullable_type', span };
  }
  const name = childrenOfType(syntax, 'identifier')
    .map((part) => reader.name(part))
    .join('.');
  const last = syntax.children.at(-1) ?? first;
  const args =
    last.type === 'type_arguments'
      ? readProjections(reader, last.children, depth)
      : typeArgumentsAfter(reader, last, depth);
  const annotations = annotationsBefore(reader, syntax);
  const isArray = name === 'Array' && args.length === 1;
  return { kind: isArray ? 'array' : 'named', name: isArray ? '' : name, args, annotations, span };
}

function endWithTypeArguments(reader: KotlinReader, { end }: Range): number {
  return reader.hidden.typeArguments.get(end)?.at(-1)?.end ?? end;
}

export function typeArgumentsAfter(reader: KotlinReader, name: Range, depth = 0): TypeRef[] {
  return readProjections(
    reader,
    reader.parse(reader.hidden.typeArguments.get(name.end) ?? [], 'typeArguments'),
    depth,
  );
}

function readProjections(reader: KotlinReader, projections: Syntax[], depth: number): TypeRef[] {
  return projections.map((projection) => {
    const type = projection.children.find(isType);
    if (type) return readType(reader, type, depth + 1);
    return { kind: 'wildcard', name: '', args: [], annotations: [], span: reader.span(projection) };
  });
}

export function typeParametersOf(reader: KotlinReader, declaration: Syntax): TypeParameter[] {
  const nameOf = (syntax: Syntax) => reader.name(childOf(syntax, 'identifier') ?? syntax);
  const constraints = childOf(declaration, 'type_constraints')?.children ?? [];
  return childrenOfType(childOf(declaration, 'type_parameters'), 'type_parameter').map((parameter) => {
    const name = nameOf(parameter);
    const bounding = [parameter, ...constraints.filter((constraint) => nameOf(constraint) === name)];
    return { name, bounds: bounding.flatMap((each) => typeIn(reader, each) ?? []) };
  });
}
