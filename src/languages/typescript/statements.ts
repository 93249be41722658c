import { ts } from 'ts-morph';
import type { Node, Shape } from '../../model/code.js';
import type { Builder } from './code.js';
import { exportsFrom } from './modules.js';
import { variablesFrom } from './variables.js';

export function statementsFrom(statements: readonly ts.Node[], builder: Builder): Node[] {
  return statements.flatMap((statement) => nodesFrom(statement, builder));
}

/** Declarations become variables of the block they stand in. */
function nodesFrom(syntax: ts.Node, builder: Builder): Node[] {
  const { node, at } = builder;
  if (ts.isVariableStatement(syntax)) return nodesFrom(syntax.declarationList, builder);
  if (ts.isVariableDeclarationList(syntax)) {
    return syntax.declarations.flatMap((declaration) => variablesFrom(declaration, builder));
  }
  if (ts.isFunctionDeclaration(syntax)) {
    const name = syntax.name?.text ?? 'default';
    return [at(syntax, { kind: 'variable', name, value: syntax.body && node(syntax) })];
  }
  if (ts.isExportAssignment(syntax)) {
    return [at(syntax, { kind: 'variable', name: 'default', value: node(syntax.expression) })];
  }
  if (ts.isModuleDeclaration(syntax)) {
    return [at(syntax, { kind: 'variable', name: syntax.name.text, value: namespaceFrom(syntax, builder) })];
  }
  const isLinkage =
    ts.isImportDeclaration(syntax) || ts.isImportEqualsDeclaration(syntax) || ts.isExportDeclaration(syntax);
  return isLinkage || ts.isTypeNode(syntax) ? [] : [node(syntax)];
}

/** As the compiler emits it: a function, called at once, that yields the exported names. */
function namespaceFrom(syntax: ts.ModuleDeclaration, builder: Builder): Node | undefined {
  const { at } = builder;
  const { body } = syntax;
  if (!body || !(ts.isModuleBlock(body) || ts.isModuleDeclaration(body))) return undefined;
  const names = ts.isModuleBlock(body)
    ? body.statements.flatMap(exportsFrom).map(({ name }) => name)
    : [body.name.text];
  const properties = names.map((name) => ({ name, value: at(syntax.name, { kind: 'name', name }) }));
  const statements = [
    ...statementsFrom(ts.isModuleBlock(body) ? body.statements : [body], builder),
    at(body, { kind: 'return', value: at(body, { kind: 'object', properties }) }),
  ];
  const block = at(body, { kind: 'block', statements });
  const callee = at(body, { kind: 'function', parameters: [], body: block, bindsThis: true });
  return at(body, { kind: 'call', callee, args: [], typeArgs: [] });
}

export function statementShape(syntax: ts.Node, builder: Builder): Shape {
  const { node } = builder;
  if (ts.isBlock(syntax)) return { kind: 'block', statements: statementsFrom(syntax.statements, builder) };
  if (ts.isReturnStatement(syntax))
    return { kind: 'return', value: syntax.expression && node(syntax.expression) };
  if (ts.isThrowStatement(syntax)) return { kind: 'throw', value: node(syntax.expression) };
  if (ts.isIfStatement(syntax)) {
    const otherwise = syntax.elseStatement && node(syntax.elseStatement);
    return {
      kind: 'conditional',
      test: node(syntax.expression),
      then: node(syntax.thenStatement),
      otherwise,
    };
  }
  if (ts.isTryStatement(syntax)) return tryShape(syntax, builder);
  if (ts.isForOfStatement(syntax) && ts.isVariableDeclarationList(syntax.initializer)) {
    const variables = syntax.initializer.declarations.flatMap((declaration) =>
      variablesFrom(declaration, builder, node(syntax.expression)),
    );
    return { kind: 'other', construct: 'loop', children: [...variables, node(syntax.statement)] };
  }
  return {
    kind: 'other',
    construct: constructOf(syntax),
    children: statementsFrom(partsOf(syntax), builder),
  };
}

function tryShape({ tryBlock, catchClause, finallyBlock }: ts.TryStatement, builder: Builder): Shape {
  const { node, at } = builder;
  const caught = catchClause?.variableDeclaration;
  const variable = caught && variablesFrom(caught, builder)[0];
  return {
    kind: 'try',
    body: node(tryBlock),
    catches: catchClause
      ? [at(catchClause, { kind: 'catch', types: [], variable, body: node(catchClause.block) })]
      : [],
    finally: finallyBlock && node(finallyBlock),
  };
}

function constructOf(syntax: ts.Node): 'loop' | 'switch' | 'other' {
  if (ts.isIterationStatement(syntax, false)) return 'loop';
  return ts.isSwitchStatement(syntax) ? 'switch' : 'other';
}

function partsOf(syntax: ts.Node): ts.Node[] {
  const parts: ts.Node[] = [];
  syntax.forEachChild((child) => void parts.push(child));
  return parts;
}
