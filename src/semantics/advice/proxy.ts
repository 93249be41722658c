import type { TypeDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Advice } from './advice.js';
import { adviceOn } from './lookup.js';

export interface SpringProxy {
  kind: 'jdk' | 'cglib';
  /** The advice that makes Spring proxy the bean; never empty. */
  advice: Advice[];
  /** Set when the kind is a guess. Completes "assuming ...". */
  assumption?: string;
}

/** The proxy that Spring puts in the bean's place; undefined when it needs none. */
export function proxyOf(program: JvmProgram, bean: TypeDecl): SpringProxy | undefined {
  const advice = program.methodsOf(bean).flatMap((method) => adviceOn(program, method, bean));
  return advice.length > 0 ? { kind: 'cglib', advice } : undefined;
}
