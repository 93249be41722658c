import { ts } from 'ts-morph';
import type { Node } from '../../model/code.js';
import type { Builder } from './code.js';
import { optionalTypeRefFrom } from './types.js';

/** A pattern is a variable named by its text, followed by the variables that it takes apart into. */
export function variablesFrom(syntax: ts.VariableDeclaration, builder: Builder, elementOf?: Node): Node[] {
  const value = syntax.initializer && builder.node(syntax.initializer);
  return [variableFrom(syntax, value, builder, elementOf), ...destructuredBy(syntax.name, builder)];
}

/** Its value is its default; that of a rest parameter is a `spread`. */
export function parameterVariable(syntax: ts.ParameterDeclaration, builder: Builder): Node {
  const { at, node } = builder;
  const value = syntax.dotDotDotToken
    ? at(syntax, { kind: 'spread', value: at(syntax, { kind: 'array', elements: [] }) })
    : syntax.initializer && node(syntax.initializer);
  return variableFrom(syntax, value, builder);
}

function variableFrom(
  syntax: ts.VariableDeclaration | ts.ParameterDeclaration,
  value: Node | undefined,
  { at, context }: Builder,
  elementOf?: Node,
): Node {
  const type = optionalTypeRefFrom(syntax.type, context);
  return at(syntax, { kind: 'variable', name: context.nameOf(syntax.name), type, value, elementOf });
}

export function destructuredBy(pattern: ts.BindingName, builder: Builder): Node[] {
  if (ts.isIdentifier(pattern)) return [];
  const { at, node, context } = builder;
  return pattern.elements.flatMap((element, index) => {
    if (!ts.isBindingElement(element)) return [];
    const part = partOf(pattern, element, index, builder);
    const value = element.initializer
      ? at(element, { kind: 'binary', operator: '??', left: part, right: node(element.initializer) })
      : part;
    const variable = at(element, { kind: 'variable', name: context.nameOf(element.name), value });
    return [variable, ...destructuredBy(element.name, builder)];
  });
}

function partOf(
  pattern: ts.BindingPattern,
  element: ts.BindingElement,
  index: number,
  builder: Builder,
): Node {
  const { at, context } = builder;
  const object = at(element, { kind: 'name', name: context.nameOf(pattern) });
  if (element.dotDotDotToken) return at(element, { kind: 'other', construct: 'other', children: [object] });
  if (ts.isArrayBindingPattern(pattern)) {
    return at(element, { kind: 'index', object, index: at(element, { kind: 'literal', value: index }) });
  }
  const key = element.propertyName ?? element.name;
  return at(element, { kind: 'member', object, name: context.nameOf(key), nameSpan: context.spanOf(key) });
}
