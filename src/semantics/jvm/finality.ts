import type { FieldDecl, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { isOpenedByPlugin } from '../kotlin/all-open.js';
import type { JvmProgram } from './program.js';

const VALUE = ['lombok.Value'];
const FIELD_DEFAULTS = ['lombok.experimental.FieldDefaults'];
const NON_FINAL = ['lombok.experimental.NonFinal'];

export function isFinal(program: JvmProgram, declaration: TypeDecl | MethodDecl | FieldDecl): boolean {
  const type = declaration.declares === 'type' ? declaration : declaration.owner;
  if (type.file.language === 'kotlin') return declaration.isFinal && !isOpenedByPlugin(program, declaration);
  if (declaration.isFinal || declaration.declares === 'method') return declaration.isFinal;

  const isInstanceField = declaration.declares === 'field' && !declaration.isStatic;
  const makeFinal = program.annotationsOn(type, FIELD_DEFAULTS)[0]?.attribute('makeFinal');
  const byValue = (declaration === type || isInstanceField) && program.annotationsOn(type, VALUE).length > 0;
  const byDefaults = isInstanceField && makeFinal !== undefined && program.constantOf(makeFinal) === true;
  return (byValue || byDefaults) && program.annotationsOn(declaration, NON_FINAL).length === 0;
}
