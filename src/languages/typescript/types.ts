import { ts } from 'ts-morph';
import type { TypeParameter, TypeRef } from '../../model/declarations.js';
import { type Context, dottedNameOf } from './context.js';

/** `A[][]...` nests without end, and at no cost to the parser's stack. */
const DEEPEST_TYPE = 250;

export function typeRefFrom(node: ts.TypeNode, context: Context, depth = 0): TypeRef {
  const ref = (kind: TypeRef['kind'], args: readonly ts.TypeNode[] = [], name = ''): TypeRef => ({
    kind,
    name,
    args: args.map((arg) => typeRefFrom(arg, context, depth + 1)),
    annotations: [],
    span: context.spanOf(node),
  });
  if (depth > DEEPEST_TYPE) return ref('other');
  if (ts.isTypeReferenceNode(node)) return ref('named', node.typeArguments, dottedNameOf(node.typeName));
  if (ts.isExpressionWithTypeArguments(node))
    return namedRefFrom(node.expression, node.typeArguments, context);
  if (ts.isArrayTypeNode(node)) return ref('array', [node.elementType]);
  if (ts.isUnionTypeNode(node)) return ref('union', node.types);
  if (ts.isIntersectionTypeNode(node)) return ref('intersection', node.types);
  if (ts.isParenthesizedTypeNode(node) || isReadonly(node)) return typeRefFrom(node.type, context);
  if (ts.isTypeLiteralNode(node)) return { ...ref('object'), properties: propertiesOf(node, context) };
  if (ts.isLiteralTypeNode(node)) {
    return node.literal.kind === ts.SyntaxKind.NullKeyword ? ref('named', [], 'null') : ref('literal');
  }
  const keyword = ts.tokenToString(node.kind);
  return keyword ? ref('named', [], keyword) : ref('other');
}

export function optionalTypeRefFrom(node: ts.TypeNode | undefined, context: Context): TypeRef | undefined {
  return node && typeRefFrom(node, context);
}

/** The type that an expression names, after `new` or `extends`. */
export function namedRefFrom(
  expression: ts.Expression,
  typeArguments: readonly ts.TypeNode[] | undefined,
  context: Context,
): TypeRef {
  const name = dottedNameOf(expression);
  return {
    kind: name ? 'named' : 'other',
    name: name ?? '',
    args: (typeArguments ?? []).map((argument) => typeRefFrom(argument, context)),
    annotations: [],
    span: context.spanOf(expression),
  };
}

export function typeParametersFrom(
  parameters: readonly ts.TypeParameterDeclaration[] | undefined,
  context: Context,
): TypeParameter[] {
  return (parameters ?? []).map(({ name, constraint }) => ({
    name: name.text,
    bounds: constraint ? [typeRefFrom(constraint, context)] : [],
  }));
}

function isReadonly(node: ts.TypeNode): node is ts.TypeOperatorNode {
  return ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
}

function propertiesOf(node: ts.TypeLiteralNode, context: Context): TypeRef['properties'] {
  return node.members
    .filter(ts.isPropertySignature)
    .flatMap(({ name, type }) =>
      type ? [{ name: context.nameOf(name), type: typeRefFrom(type, context) }] : [],
    );
}
