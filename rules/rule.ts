import type { Problem } from '../src/model/finding.js';
import type { JvmProgram } from '../src/semantics/jvm/program.js';
import type { TypeScriptProgram } from '../src/semantics/typescript/program.js';

export type Check<Program> = (program: Program) => Iterable<Problem>;

/** A rule's checks stand in `rules/<area>/<id>.ts`, one file for each area in which the fault occurs. */
export interface Rule {
  id: string;
  summary: string;
  jvm?: Check<JvmProgram>[];
  typescript?: Check<TypeScriptProgram>[];
}
