import { CONSTRAINT, type Namespace } from '../../frameworks/bean-validation.js';
import type { Declaration, SourceFile, TypeDecl } from '../../model/declarations.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { codeNear } from './code-search.js';
import { markedTypes, type Constraint, type Mark } from './constraints.js';
import { markedIn } from './declarations.js';
import { unwrapped } from './handlers.js';
import { isBoundObject } from './mechanisms.js';
import { operationsIn } from './operations.js';
import { isLive, setupOf } from './setup.js';
import { marksOn } from './values.js';

const BOOTSTRAP = {
  javax: /\bjavax\.validation\.Validation\b/,
  jakarta: /\bjakarta\.validation\.Validation\b/,
};

export interface ForeignMark {
  mark: Mark;
  on: Declaration;
}

/** By file, the annotations from the namespace that the validator does not read. */
export function foreignMarksIn(program: JvmProgram): Map<SourceFile, ForeignMark[]> {
  const byFile = new Map<SourceFile, ForeignMark[]>();
  for (const type of markedTypes(program)) {
    for (const foreign of marksIn(program, type).filter(({ mark }) => !isLive(program, type, mark))) {
      if (!triggersByName(program).has(foreign.mark.annotation))
        getOrCompute(byFile, type.file, () => []).push(foreign);
    }
  }
  return byFile;
}

/** The project's own constraint is at fault where it is declared, not where it is used. */
function marksIn(program: JvmProgram, type: TypeDecl): ForeignMark[] {
  if (!setupOf(program, type).reads) return [];
  const declared =
    type.kind === 'annotation' ? program.annotationsOn(type, CONSTRAINT).filter((it) => it.isDirect) : [];
  return [
    ...declared.map(({ written, name }) => ({
      mark: { annotation: written, qualifiedName: name, namespace: name.split('.')[0] as Namespace },
      on: type,
    })),
    ...markedIn(program, type).flatMap(({ on, value }) =>
      marksOn(value)
        .filter((mark) => !(mark as Constraint).custom)
        .map((mark) => ({ mark, on })),
    ),
  ];
}

/** An argument resolver goes by the simple name, so `@Valid` of either namespace starts it. */
const triggersByName = memoize(
  (program: JvmProgram) =>
    new Set(
      operationsIn(program)
        .flatMap(({ inputs }) => inputs)
        .filter((input) => isBoundObject(input) && !unwrapped(input.value).container)
        .flatMap(({ triggers }) => triggers.map(({ annotation }) => annotation)),
    ),
);

/** Whether the module builds a validator of that namespace itself, which would read such annotations. */
export function buildsOwnValidator(program: JvmProgram, type: TypeDecl, namespace: Namespace): boolean {
  return codeNear(program, program.moduleOf(type), BOOTSTRAP[namespace]).length > 0;
}
