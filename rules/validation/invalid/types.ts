import type { TypeKind } from '../../../src/frameworks/bean-validation.js';
import type { Problem, Severity } from '../../../src/model/finding.js';
import { ownerOf } from '../../../src/model/walk.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { markedTypes, nameOf, type Mark } from '../../../src/semantics/validation/constraints.js';
import {
  isEvaluated,
  isInternal,
  markedIn,
  type Marked,
} from '../../../src/semantics/validation/declarations.js';
import { deadPlacementsIn } from '../../../src/semantics/validation/placements.js';
import { isLive } from '../../../src/semantics/validation/setup.js';
import { unsupportedIn, type Unsupported } from '../../../src/semantics/validation/unsupported-types.js';
import { withElements } from '../../../src/semantics/validation/values.js';
import { manual } from '../../../src/suggestions/graded.js';
import { correctConstraint } from '../../../src/suggestions/validation-constraints.js';
import { listed, simpleName } from '../../../src/support/words.js';
import { at, placeOf, sentences } from '../wording.js';

const KIND_NAMES: Record<TypeKind, string> = {
  text: 'text',
  number: 'numbers',
  boolean: 'booleans',
  time: 'dates and times',
  collection: 'collections',
  map: 'maps',
  array: 'arrays',
  other: 'durations',
};

const UNEVALUATED = 'Nothing in the source validates it today.';

export function typeProblems(program: JvmProgram): Problem[] {
  return markedTypes(program)
    .flatMap((type) => markedIn(program, type))
    .filter(({ on }) => !(on.declares === 'parameter' ? on.method : on).isStatic || on.declares === 'type')
    .flatMap((marked) => [
      ...unsupportedIn(program, marked.value)
        .filter(({ constraint }) => isLive(program, ownerOf(marked.on), constraint))
        .filter(({ constraint }) => !isNeverRead(program, marked, constraint))
        .map((unsupported) => unsupportedProblem(program, marked, unsupported)),
      ...conversionProblems(program, marked),
    ]);
}

/** What the validator never reads cannot make it throw; `ignored-annotation` reports that. */
function isNeverRead(program: JvmProgram, { on }: Marked, { annotation }: Mark): boolean {
  return deadPlacementsIn(program, ownerOf(on)).some(({ marks }) =>
    marks.some((mark) => mark.annotation === annotation),
  );
}

function severityOf(program: JvmProgram, on: Marked['on']): Severity {
  if (isEvaluated(program, on)) return 'error';
  return isInternal(program, ownerOf(on)) ? 'info' : 'warning';
}

function unsupportedProblem(program: JvmProgram, { on }: Marked, unsupported: Unsupported): Problem {
  const { constraint, failing, takes, value, type } = unsupported;
  const accepted =
    'kinds' in takes
      ? takes.kinds.map((kind) => KIND_NAMES[kind])
      : takes.types.map(({ name }) => `\`${simpleName(name)}\``);
  const written = value.ref
    ? program.textOf(value.ref.span).replace(/@[\w.]+(\([^)]*\))?\s*/g, '')
    : simpleName(type.name);
  const subject = failing === constraint ? 'it' : `its \`@${nameOf(failing)}\``;
  const severity = severityOf(program, on);
  return {
    ...at(on),
    severity,
    message: sentences(
      `\`@${nameOf(constraint)}\` on ${placeOf(on)} makes validation throw HV000030, even for valid input: ${subject} takes ${listed(accepted)}, not \`${written}\`.`,
      severity !== 'error' && UNEVALUATED,
    ),
    subject: `type ${nameOf(constraint)}`,
    related: [{ span: constraint.annotation.span, message: `has no validator for \`${written}\`` }],
    suggestions: [correctConstraint(program, on, unsupported)],
  };
}

function conversionProblems(program: JvmProgram, { on, value }: Marked): Problem[] {
  const isBare = withElements(value).some(({ conversions, valid }) => conversions.length > 0 && !valid);
  if (!isBare || value.valid) return [];
  const severity = severityOf(program, on);
  return [
    {
      ...at(on),
      severity,
      message: sentences(
        `\`@ConvertGroup\` on ${placeOf(on)} makes validation throw HV000125: it has no \`@Valid\` beside it.`,
        severity !== 'error' && UNEVALUATED,
      ),
      subject: 'conversion',
      related: [],
      suggestions: [manual('Add `@Valid` beside `@ConvertGroup`, or remove the conversion')],
    },
  ];
}
