import { ts } from 'ts-morph';
import type { SourceFile } from '../../model/declarations.js';
import type { Parse } from '../front-end.js';
import { bodyFrom } from './code.js';
import { contextOf } from './context.js';
import { damageIn } from './damage.js';
import { isTypeDeclaration, typeFrom } from './declarations.js';
import { exportsFrom, importsFrom } from './modules.js';

export function loadTypeScript(): Promise<Parse> {
  return Promise.resolve(parse);
}

/** Syntax only, on the compiler's own nodes: ts-morph's wrappers and a type checker would cost more than the rest. */
function parse(path: string, text: string): SourceFile {
  const syntax = ts.createSourceFile(path, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const file: SourceFile = {
    path,
    language: 'typescript',
    text,
    packageName: '',
    imports: [],
    exports: [],
    types: [],
    damaged: [],
  };
  const context = contextOf(file, syntax);
  file.imports = syntax.statements.flatMap((statement) => importsFrom(statement, context));
  file.exports = syntax.statements.flatMap(exportsFrom);
  file.types = syntax.statements.filter(isTypeDeclaration).map((statement) => typeFrom(statement, context));
  file.topLevel = bodyFrom(syntax, context);
  file.damaged = damageIn(context);
  return file;
}
