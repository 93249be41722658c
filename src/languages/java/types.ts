import type { Argument } from '../../model/code.js';
import type { Annotation, TypeParameter, TypeRef } from '../../model/declarations.js';
import { linkParents } from '../../model/walk.js';
import { arrayOf, DEEPEST_NESTING } from '../jvm/reader.js';
import { childOf, childrenOfType, fieldOf, tokenOf, type Syntax } from '../jvm/syntax.js';
import { readCode } from './code.js';
import type { JavaReader } from './java-reader.js';

export function isAnnotation(syntax: Syntax): boolean {
  return syntax.type === 'annotation' || syntax.type === 'marker_annotation';
}

export function annotationsIn(reader: JavaReader, syntax: Syntax | undefined): Annotation[] {
  return syntax?.children.filter(isAnnotation).map((child) => readAnnotation(reader, child)) ?? [];
}

export function readAnnotation(reader: JavaReader, syntax: Syntax): Annotation {
  const valueOf = (value: Syntax) => linkParents(readCode(reader, value, { isStatic: true }));
  const args = fieldOf(syntax, 'arguments')?.children.map((arg): Argument => {
    if (arg.type !== 'element_value_pair') return { value: valueOf(arg) };
    return { name: reader.text(fieldOf(arg, 'key') ?? arg), value: valueOf(arg.children.at(-1) ?? arg) };
  });
  const name = reader.text(fieldOf(syntax, 'name') ?? syntax).replace(/\s/g, '');
  return { name, args: args ?? [], span: reader.span(syntax) };
}

export function readType(reader: JavaReader, syntax: Syntax, depth = 0): TypeRef {
  const span = reader.span(syntax);
  const inner = (child: Syntax | undefined) => readType(reader, child ?? syntax, depth + 1);
  if (depth > DEEPEST_NESTING) return { kind: 'other', name: '', args: [], annotations: [], span };
  switch (syntax.type) {
    case 'generic_type': {
      const args = childOf(syntax, 'type_arguments')?.children.map(inner) ?? [];
      return { ...inner(syntax.children[0]), args, span };
    }
    case 'scoped_type_identifier': {
      const name = `${inner(syntax.children[0]).name}.${inner(syntax.children.at(-1)).name}`;
      return { kind: 'named', name, args: [], annotations: annotationsIn(reader, syntax), span };
    }
    case 'annotated_type': {
      // In `@Valid Item[]` the annotation is the element's, but the validator reads it either way.
      const type = inner(syntax.children.at(-1));
      return { ...type, annotations: [...annotationsIn(reader, syntax), ...type.annotations], span };
    }
    case 'array_type':
      return { ...withDimensions(reader, inner(syntax.children[0]), fieldOf(syntax, 'dimensions')), span };
    case 'wildcard': {
      const isBounded = tokenOf(syntax, 'extends') ?? childOf(syntax, 'super');
      const args = isBounded ? [inner(syntax.children.at(-1))] : [];
      return { kind: 'wildcard', name: '', args, annotations: annotationsIn(reader, syntax), span };
    }
    default:
      return { kind: 'named', name: reader.text(syntax), args: [], annotations: [], span };
  }
}

/** Brackets may follow the type or, in the old style, the name. */
export function withDimensions(
  reader: JavaReader,
  element: TypeRef,
  dimensions: Syntax | undefined,
): TypeRef {
  if (!dimensions) return element;
  let type = element;
  const count = Math.min(reader.text(dimensions).split('[').length - 1, DEEPEST_NESTING);
  for (let added = 0; added < count; added++) type = arrayOf(type);
  return { ...type, annotations: annotationsIn(reader, dimensions) };
}

export function typesIn(reader: JavaReader, syntax: Syntax | undefined): TypeRef[] {
  return syntax?.children.map((child) => readType(reader, child)) ?? [];
}

export function typeParametersOf(reader: JavaReader, declaration: Syntax): TypeParameter[] {
  return childrenOfType(childOf(declaration, 'type_parameters'), 'type_parameter').map((parameter) => ({
    name: reader.text(childOf(parameter, 'type_identifier') ?? parameter),
    bounds: typesIn(reader, childOf(parameter, 'type_bound')),
  }));
}
