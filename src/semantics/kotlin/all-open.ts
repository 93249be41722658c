import type { FieldDecl, MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';

export const isOpenedByPlugin: (
  program: JvmProgram,
  declaration: TypeDecl | MethodDecl | FieldDecl,
) => boolean = () => false;
