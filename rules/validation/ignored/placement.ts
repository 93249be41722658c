import type { Declaration, TypeDecl } from '../../../src/model/declarations.js';
import type { Problem, Severity } from '../../../src/model/finding.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { isNullnessOnly, nameOf, type Mark } from '../../../src/semantics/validation/constraints.js';
import { deadPlacementsIn, type DeadPlacement } from '../../../src/semantics/validation/placements.js';
import { manual } from '../../../src/suggestions/graded.js';
import { listed } from '../../../src/support/words.js';
import { placeOf } from '../wording.js';

const WORDING: Record<DeadPlacement['kind'], { reason: string; remedy: string }> = {
  static: {
    reason: 'Bean Validation skips static members',
    remedy: 'Make it an instance member, or check the value in code',
  },
  'no-getter': {
    reason:
      'validating an object calls only its getters, named `get...`, or `is...` and `has...` with a primitive `boolean`',
    remedy: 'Give the method the name and type of a getter, or move the annotation to the field',
  },
  setter: {
    reason: "validating an object reads its fields and getters, not its methods' parameters",
    remedy: 'Move the annotation to the field or the getter',
  },
  'not-constraint': {
    reason: 'an annotation composes constraints only when it has `@Constraint` itself',
    remedy: 'Add `@Constraint(validatedBy = {})` and the attributes `message`, `groups` and `payload`',
  },
  retention: {
    reason: 'the annotation is not kept at run time',
    remedy: 'Give it `RUNTIME` retention',
  },
};

export function placementProblems(program: JvmProgram, type: TypeDecl): Problem[] {
  return deadPlacementsIn(program, type).map(({ kind, on, marks }) => ({
    span: marks[0].annotation.span,
    owner: on,
    severity: severityOf(on, marks),
    message: `Nothing reads ${listed([...new Set(marks.map((mark) => `\`@${nameOf(mark)}\``))])} on ${placeOf(on)}: ${WORDING[kind].reason}.`,
    subject: `validation ${kind}`,
    related: marks.slice(1).map(({ annotation }) => ({ span: annotation.span, message: 'not read either' })),
    suggestions: [manual(WORDING[kind].remedy)],
  }));
}

/** On a method, `@NotNull` alone is mostly there for the reader. */
function severityOf(on: Declaration, marks: Mark[]): Severity {
  return on.declares === 'method' && isNullnessOnly(marks) ? 'info' : 'error';
}
