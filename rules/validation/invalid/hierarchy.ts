import type { TypeDecl } from '../../../src/model/declarations.js';
import type { Problem } from '../../../src/model/finding.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { nameOf } from '../../../src/semantics/validation/constraints.js';
import { inspectedTypes } from '../../../src/semantics/validation/declarations.js';
import { violationsIn, type Violation } from '../../../src/semantics/validation/hierarchy-rules.js';
import { settleViolation } from '../../../src/suggestions/validation-constraints.js';
import { listed } from '../../../src/support/words.js';
import { at, placeOf } from '../wording.js';

const CODES: Record<Violation['kind'], string> = {
  altered: 'HV000151',
  parallel: 'HV000152',
  'cascaded-twice': 'HV000131',
  void: 'HV000132',
};

export function hierarchyProblems(program: JvmProgram): Problem[] {
  return inspectedTypes(program).flatMap((type) =>
    violationsIn(program, type).map((violation) => problemOf(program, type, violation)),
  );
}

function problemOf(program: JvmProgram, type: TypeDecl, violation: Violation): Problem {
  const { kind, method } = violation;
  return {
    ...at(kind === 'altered' ? violation.parameter : method),
    severity: 'error',
    message: `Every validation of \`${type.name}\` throws ${CODES[kind]}: ${reasonFor(violation)}.`,
    subject: kind,
    related: counterpartsOf(violation).map((other) => ({
      span: other.nameSpan,
      message: `${placeOf(other)} is declared here`,
    })),
    suggestions: [settleViolation(program, violation)],
  };
}

function counterpartsOf(violation: Violation) {
  if (violation.kind === 'void') return [];
  return violation.kind === 'parallel' ? [violation.constrained, violation.other] : [violation.overridden];
}

function reasonFor(violation: Violation): string {
  const marks = listed([...new Set(violation.marks.map((mark) => `\`@${nameOf(mark)}\``))]);
  const method = placeOf(violation.method);
  switch (violation.kind) {
    case 'altered':
      return `${method} has ${marks} on its parameters, and \`${violation.parameter.name}\` differs from ${placeOf(violation.overridden)}, whose constraints an override may only repeat or leave out`;
    case 'parallel':
      return `${placeOf(violation.constrained)} has ${marks} on its parameters, and the unrelated ${placeOf(violation.other)} declares the same method`;
    case 'cascaded-twice':
      return `${method} repeats the \`@Valid\` that ${placeOf(violation.overridden)} has on its return value`;
    case 'void':
      return `${marks} on ${method} applies to the return value, and it has none`;
  }
}
