import { getOrCompute, memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';

/** Caches an answer about a module, type or application for as long as its program lives. */
export function perProgram<K, V>(compute: (program: JvmProgram, key: K) => V) {
  const answersOf = memoize<JvmProgram, Map<K, V>>(() => new Map());
  return (program: JvmProgram, key: K): V =>
    getOrCompute(answersOf(program), key, () => compute(program, key));
}
