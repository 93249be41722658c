import { ts } from 'ts-morph';
import type { Export, Import } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { type Context, modifiersOf } from './context.js';

export function importsFrom(statement: ts.Statement, context: Context): Import[] {
  if (ts.isImportEqualsDeclaration(statement)) return importsFromRequire(statement, context);
  if (!ts.isImportDeclaration(statement) || !ts.isStringLiteral(statement.moduleSpecifier)) return [];
  const shared = { from: statement.moduleSpecifier.text, span: context.spanOf(statement) };
  const clause = statement.importClause;
  if (!clause) return [{ ...shared, name: '', localName: '' }];

  const keywordAt = (node: ts.Node): Span => {
    const span = context.spanOf(node);
    return { ...span, end: span.start + 'type'.length };
  };
  const typeKeyword = clause.phaseModifier === ts.SyntaxKind.TypeKeyword ? keywordAt(clause) : undefined;
  const { name, namedBindings: bindings } = clause;
  const imports: Import[] = name ? [{ ...shared, name: 'default', localName: name.text, typeKeyword }] : [];
  if (!bindings) return imports;
  if (ts.isNamespaceImport(bindings)) {
    return [...imports, { ...shared, name: '*', localName: bindings.name.text, typeKeyword }];
  }
  return imports.concat(
    bindings.elements.map((element) => ({
      ...shared,
      name: (element.propertyName ?? element.name).text,
      localName: element.name.text,
      typeKeyword: element.isTypeOnly ? keywordAt(element) : typeKeyword,
    })),
  );
}

function importsFromRequire(statement: ts.ImportEqualsDeclaration, context: Context): Import[] {
  const { moduleReference: reference, name } = statement;
  if (!ts.isExternalModuleReference(reference) || !ts.isStringLiteral(reference.expression)) return [];
  return [
    { from: reference.expression.text, name: '*', localName: name.text, span: context.spanOf(statement) },
  ];
}

export function exportsFrom(statement: ts.Statement): Export[] {
  if (ts.isExportDeclaration(statement)) return exportsFromList(statement);
  if (ts.isExportAssignment(statement)) return [{ exportedName: 'default', name: 'default' }];
  const keywords = modifiersOf(statement).map((modifier) => modifier.kind);
  if (!keywords.includes(ts.SyntaxKind.ExportKeyword)) return [];
  const isDefault = keywords.includes(ts.SyntaxKind.DefaultKeyword);
  return namesDeclaredBy(statement).map((name) => ({ exportedName: isDefault ? 'default' : name, name }));
}

function exportsFromList({ moduleSpecifier, exportClause, isTypeOnly }: ts.ExportDeclaration): Export[] {
  const from = moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : undefined;
  if (!exportClause || ts.isNamespaceExport(exportClause)) {
    return [{ exportedName: exportClause?.name.text ?? '*', name: '*', from, isTypeOnly }];
  }
  return exportClause.elements.map((element) => ({
    exportedName: element.name.text,
    name: (element.propertyName ?? element.name).text,
    from,
    isTypeOnly: isTypeOnly || element.isTypeOnly,
  }));
}

function namesDeclaredBy(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => namesBoundBy(name));
  }
  const name = ts.getNameOfDeclaration(statement as ts.DeclarationStatement);
  return [name && ts.isIdentifier(name) ? name.text : 'default'];
}

function namesBoundBy(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesBoundBy(element.name) : []));
}
