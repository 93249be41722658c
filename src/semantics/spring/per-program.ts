import { cached, memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';

/** Caches an answer about a module, type or application for as long as its program lives. */
export function perProgram<K, V>(compute: (program: JvmProgram, key: K) => V) {
  const askerOf = memoize((program: JvmProgram) => cached((key: K) => compute(program, key)));
  return (program: JvmProgram, key: K): V => askerOf(program)(key);
}
