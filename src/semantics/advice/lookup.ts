import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { aspectAdvice } from '../aspects/advice-source.js';
import { containerAdvice } from '../containers/advice-source.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Advice } from './advice.js';

const sources = () => [aspectAdvice, containerAdvice];

/** The classes that may have advice, their subclasses included. */
export function advisedTypes(program: JvmProgram): TypeDecl[] {
  return sources().flatMap((source) => source.advisedTypes(program));
}

/** The advice asked for on a method of the bean, whether or not its mechanism reaches the method. */
export function adviceOn(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Advice[] {
  return sources().flatMap((source) => source.adviceOn(program, method, bean));
}
