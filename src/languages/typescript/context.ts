import { ts } from 'ts-morph';
import type { SourceFile, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';

/** The file being read. */
export interface Context {
  file: SourceFile;
  syntax: ts.SourceFile;
  /** A top-level type is met twice: in the file's list, and among the module's statements. */
  types: Map<ts.Node, TypeDecl>;
  spanOf(node: ts.Node): Span;
  /** The name of a member, property or binding; a computed name or a pattern stands as its text. */
  nameOf(name: ts.PropertyName | ts.BindingName): string;
}

export function contextOf(file: SourceFile, syntax: ts.SourceFile): Context {
  return {
    file,
    syntax,
    types: new Map(),
    spanOf: (node) => ({ file: file.path, start: node.getStart(syntax), end: node.end }),
    nameOf(name) {
      if (ts.isComputedPropertyName(name) && ts.isStringLiteralLike(name.expression)) {
        return name.expression.text;
      }
      return 'text' in name ? name.text : name.getText(syntax);
    },
  };
}

/** Without what the model drops: parentheses, `await`, `!`, `satisfies`, `as const` and type arguments. */
export function unwrapped(node: ts.Node): ts.Node {
  let inner = node;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isAwaitExpression(inner) ||
    ts.isNonNullExpression(inner) ||
    ts.isSatisfiesExpression(inner) ||
    ts.isExpressionStatement(inner) ||
    ts.isExpressionWithTypeArguments(inner) ||
    (ts.isAssertionExpression(inner) && ts.isConstTypeReference(inner.type))
  ) {
    inner = inner.expression;
  }
  return inner;
}

/** `a.b.c`, or undefined for anything but names. */
export function dottedNameOf(node: ts.Node): string | undefined {
  let suffix = '';
  let at = unwrapped(node);
  while (ts.isPropertyAccessExpression(at) || ts.isQualifiedName(at)) {
    suffix = `.${ts.isQualifiedName(at) ? at.right.text : at.name.text}${suffix}`;
    at = ts.isQualifiedName(at) ? at.left : unwrapped(at.expression);
  }
  return ts.isIdentifier(at) ? at.text + suffix : undefined;
}

export function modifiersOf(node: ts.Node): readonly ts.Modifier[] {
  return (ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined) ?? [];
}

/** Without the `this` parameter, which only states a type. */
export function parametersOf(node: ts.SignatureDeclarationBase): ts.ParameterDeclaration[] {
  return node.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
}
