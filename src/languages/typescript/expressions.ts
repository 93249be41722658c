import { ts } from 'ts-morph';
import type { Argument, Node, NodeOf, Shape } from '../../model/code.js';
import { type Builder, statementsOfBody } from './code.js';
import { parametersOf } from './context.js';
import { namedRefFrom, optionalTypeRefFrom, typeRefFrom } from './types.js';
import { parameterVariable } from './variables.js';

const { SyntaxKind } = ts;

/** Undefined for what is not an expression, or not one that the model tells apart. */
export function expressionShape(syntax: ts.Node, builder: Builder): Shape | undefined {
  const { node, context } = builder;
  if (ts.isIdentifier(syntax)) return { kind: 'name', name: syntax.text };
  if (ts.isPropertyAccessExpression(syntax)) return memberShape(syntax.expression, syntax.name, builder);
  if (ts.isCallExpression(syntax)) {
    const typeArgs = (syntax.typeArguments ?? []).map((type) => typeRefFrom(type, context));
    return { kind: 'call', callee: node(syntax.expression), args: argumentsOf(syntax, builder), typeArgs };
  }
  if (ts.isNewExpression(syntax)) {
    const type = namedRefFrom(syntax.expression, syntax.typeArguments, context);
    return { kind: 'new', type, args: argumentsOf(syntax, builder) };
  }
  if (ts.isElementAccessExpression(syntax)) {
    const { expression, argumentExpression: index } = syntax;
    if (ts.isStringLiteralLike(index)) return memberShape(expression, index, builder);
    return { kind: 'index', object: node(expression), index: node(index) };
  }
  if (ts.isObjectLiteralExpression(syntax)) {
    return { kind: 'object', properties: syntax.properties.map((each) => propertyFrom(each, builder)) };
  }
  if (ts.isArrayLiteralExpression(syntax)) return { kind: 'array', elements: syntax.elements.map(node) };
  if (ts.isSpreadElement(syntax)) return { kind: 'spread', value: node(syntax.expression) };
  if (ts.isFunctionLike(syntax) && 'body' in syntax && syntax.body) {
    return functionShape(syntax, syntax.body, builder);
  }
  return leafShape(syntax) ?? operatorShape(syntax, builder);
}

function leafShape(syntax: ts.Node): Shape | undefined {
  if (ts.isStringLiteralLike(syntax)) return { kind: 'literal', value: syntax.text };
  if (ts.isNumericLiteral(syntax)) return { kind: 'literal', value: Number(syntax.text) };
  switch (syntax.kind) {
    case SyntaxKind.TrueKeyword:
    case SyntaxKind.FalseKeyword:
      return { kind: 'literal', value: syntax.kind === SyntaxKind.TrueKeyword };
    case SyntaxKind.NullKeyword:
      return { kind: 'literal', value: null };
    case SyntaxKind.ThisKeyword:
      return { kind: 'this' };
    case SyntaxKind.SuperKeyword:
      return { kind: 'super' };
    case SyntaxKind.ImportKeyword:
      return { kind: 'name', name: 'import' };
    default:
      return undefined;
  }
}

function operatorShape(syntax: ts.Node, builder: Builder): Shape | undefined {
  const { node, context } = builder;
  if (ts.isBinaryExpression(syntax)) {
    const { kind } = syntax.operatorToken;
    const [left, right] = [node(syntax.left), node(syntax.right)];
    if (kind === SyntaxKind.EqualsToken) return { kind: 'assign', target: left, value: right };
    const operator = ts.tokenToString(kind) ?? '';
    if (kind < SyntaxKind.FirstAssignment || kind > SyntaxKind.LastAssignment) {
      return { kind: 'binary', operator, left, right };
    }
    const before = builder.at(syntax.left, { kind: 'other', construct: 'other', children: [] });
    const value = builder.at(syntax, {
      kind: 'binary',
      operator: operator.slice(0, -1),
      left: before,
      right,
    });
    return { kind: 'assign', target: left, value };
  }
  if (ts.isConditionalExpression(syntax)) {
    const { condition, whenTrue, whenFalse } = syntax;
    return { kind: 'conditional', test: node(condition), then: node(whenTrue), otherwise: node(whenFalse) };
  }
  if (ts.isAssertionExpression(syntax)) {
    return { kind: 'cast', type: typeRefFrom(syntax.type, context), value: node(syntax.expression) };
  }
  if (ts.isPrefixUnaryExpression(syntax) || ts.isPostfixUnaryExpression(syntax)) {
    return { kind: 'unary', operator: ts.tokenToString(syntax.operator) ?? '', value: node(syntax.operand) };
  }
  if (ts.isTypeOfExpression(syntax))
    return { kind: 'unary', operator: 'typeof', value: node(syntax.expression) };
  if (ts.isVoidExpression(syntax)) return { kind: 'unary', operator: 'void', value: node(syntax.expression) };
  return ts.isTemplateExpression(syntax) ? templateShape(syntax, builder) : undefined;
}

function memberShape(object: ts.Node, name: ts.MemberName | ts.StringLiteralLike, builder: Builder): Shape {
  return {
    kind: 'member',
    object: builder.node(object),
    name: name.text,
    nameSpan: builder.context.spanOf(name),
  };
}

function argumentsOf(syntax: ts.CallExpression | ts.NewExpression, builder: Builder): Argument[] {
  return (syntax.arguments ?? []).map((argument) => ({ value: builder.node(argument) }));
}

function propertyFrom(
  syntax: ts.ObjectLiteralElementLike,
  { node, at, context }: Builder,
): NodeOf<'object'>['properties'][number] {
  if (ts.isSpreadAssignment(syntax)) {
    return { value: at(syntax, { kind: 'spread', value: node(syntax.expression) }) };
  }
  const { name } = syntax;
  const written = ts.isPropertyAssignment(syntax) ? syntax.initializer : syntax;
  const value = node(ts.isShorthandPropertyAssignment(syntax) ? name : written);
  return ts.isComputedPropertyName(name)
    ? { key: node(name.expression), value }
    : { name: context.nameOf(name), value };
}

function functionShape(syntax: ts.SignatureDeclaration, body: ts.ConciseBody, builder: Builder): Shape {
  const parameters = parametersOf(syntax);
  return {
    kind: 'function',
    parameters: parameters.map((parameter) => parameterVariable(parameter, builder)),
    body: builder.at(body, { kind: 'block', statements: statementsOfBody(body, parameters, builder) }),
    bindsThis: !ts.isArrowFunction(syntax),
    returnType: optionalTypeRefFrom(syntax.type, builder.context),
  };
}

function templateShape(syntax: ts.TemplateExpression, { node, at }: Builder): Shape {
  const text = (part: ts.TemplateLiteralLikeNode): Node => at(part, { kind: 'literal', value: part.text });
  return syntax.templateSpans
    .flatMap((span) => [node(span.expression), text(span.literal)])
    .reduce((left, right) => at(syntax, { kind: 'binary', operator: '+', left, right }), text(syntax.head));
}
