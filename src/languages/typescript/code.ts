import { ts } from 'ts-morph';
import type { Node, Shape } from '../../model/code.js';
import type { Body, Member, TypeDecl } from '../../model/declarations.js';
import { linkParents } from '../../model/walk.js';
import { once } from '../../support/memoize.js';
import { type Context, unwrapped } from './context.js';
import { isTypeDeclaration, typeFrom } from './declarations.js';
import { expressionShape } from './expressions.js';
import { statementShape, statementsFrom } from './statements.js';
import { destructuredBy } from './variables.js';

export interface Builder {
  context: Context;
  /** The model's node for a piece of syntax. It is filled in later, so do not look inside. */
  node(syntax: ts.Node): Node;
  /** A node that has no syntax of its own. */
  at(syntax: ts.Node, shape: Shape): Node;
}

export function expressionFrom(syntax: ts.Expression, context: Context): Node {
  return build(context, undefined, (builder) => builder.node(syntax));
}

export function bodyFrom(
  syntax: ts.Block | ts.SourceFile | ts.Expression,
  context: Context,
  member?: Member,
  parameters: readonly ts.ParameterDeclaration[] = [],
): Body {
  const root = once(() =>
    build(context, member?.owner, (builder) =>
      builder.at(syntax, {
        kind: 'block',
        statements: statementsOfBody(syntax, parameters, builder),
        member,
      }),
    ),
  );
  return {
    span: context.spanOf(syntax),
    get root() {
      return root();
    },
  };
}

export function statementsOfBody(
  syntax: ts.Block | ts.SourceFile | ts.Expression,
  parameters: readonly ts.ParameterDeclaration[],
  builder: Builder,
): Node[] {
  const unpacked = parameters.flatMap(({ name }) => destructuredBy(name, builder));
  const isBlock = ts.isBlock(syntax) || ts.isSourceFile(syntax);
  return unpacked.concat(
    isBlock
      ? statementsFrom(syntax.statements, builder)
      : [builder.at(syntax, { kind: 'return', value: builder.node(syntax) })],
  );
}

/** Works through a list in place of recursion, because call chains nest thousands deep. */
function build(context: Context, outer: TypeDecl | undefined, start: (builder: Builder) => Node): Node {
  const pending: [ts.Node, Node][] = [];
  const builder: Builder = {
    context,
    node(written) {
      const syntax = unwrapped(written);
      const node = {} as Node;
      pending.push([syntax, node]);
      return node;
    },
    at: (syntax, shape) => Object.assign(shape, { span: context.spanOf(syntax) }),
  };
  const root = start(builder);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [syntax, node] = next;
    const shape: Shape = isTypeDeclaration(syntax)
      ? { kind: 'class', type: typeFrom(syntax, context, { node, outer }) }
      : (expressionShape(syntax, builder) ?? statementShape(syntax, builder));
    Object.assign(node, shape).span = context.spanOf(syntax);
  }
  return linkParents(root);
}
