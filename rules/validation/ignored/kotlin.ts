import {
  KOTLIN_DEFAULT_TARGET_FLAG,
  KOTLIN_TYPE_ANNOTATIONS_FLAG,
} from '../../../src/frameworks/bean-validation.js';
import type { FieldDecl, TypeDecl } from '../../../src/model/declarations.js';
import type { Problem, Severity } from '../../../src/model/finding.js';
import { containerOf } from '../../../src/semantics/containers/detect.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { isNullnessOnly, nameOf, type Mark } from '../../../src/semantics/validation/constraints.js';
import { compareByName, markedIn } from '../../../src/semantics/validation/declarations.js';
import {
  emitsTypeAnnotations,
  landingOf,
  useSiteFor,
} from '../../../src/semantics/validation/kotlin-targets.js';
import { marksOn, type Value } from '../../../src/semantics/validation/values.js';
import { manual } from '../../../src/suggestions/graded.js';
import { setUseSite } from '../../../src/suggestions/jvm-annotations.js';
import { suggest } from '../../../src/suggestions/validation.js';
import { listed } from '../../../src/support/words.js';
import { placeOf, sentences } from '../wording.js';

const VERSION_ASSUMPTION = `This assumes Kotlin before 2.4 without \`${KOTLIN_DEFAULT_TARGET_FLAG}=param-property\`; set \`frameworks.kotlin\` to settle it.`;

export function kotlinProblems(program: JvmProgram, type: TypeDecl): Problem[] {
  // Micronaut reads annotations from the source at build time, wherever Kotlin would put them.
  if (type.file.language !== 'kotlin' || containerOf(program, type) === 'micronaut') return [];
  return [
    ...markedIn(program, type).flatMap(({ on, value }) =>
      on.declares === 'field' ? useSiteProblem(program, on, value) : [],
    ),
    ...typeArgumentProblem(program, type),
  ];
}

function describeMarks(marks: Mark[]): string {
  return listed([...new Set(marks.map((mark) => `\`@${nameOf(mark)}\``))]);
}

function useSiteProblem(program: JvmProgram, field: FieldDecl, value: Value): Problem[] {
  const own = [...value.constraints, ...(value.valid ? [value.valid] : [])].filter(({ annotation }) =>
    field.annotations.includes(annotation),
  );
  const working = own.filter((mark) => !landingOf(program, field, mark)).map(nameOf);
  const stray = own.filter((mark) => landingOf(program, field, mark) && !working.includes(nameOf(mark)));
  const [first, ...others] = stray;
  const landing = first && landingOf(program, field, first);
  if (!landing || field.isStatic) return [];
  const edits = stray.flatMap((mark) => setUseSite(program, mark.annotation, useSiteFor(field, mark)));
  return [
    {
      span: first.annotation.span,
      owner: field,
      severity: severityOf(field, stray, landing.isAssumed),
      message: sentences(
        `Nothing reads ${describeMarks(stray)} on ${placeOf(field)}: Kotlin puts the annotation on the ${landing.on}, and the validator looks at the field and the getter.`,
        landing.isAssumed && VERSION_ASSUMPTION,
      ),
      subject: 'validation use site',
      related: others.map(({ annotation }) => ({
        span: annotation.span,
        message: `lands on the ${landing.on} too`,
      })),
      suggestions: [
        suggest(`Write \`@${useSiteFor(field, first)}:${first.annotation.name}\``, 'safe', edits),
      ],
    },
  ];
}

function severityOf({ type }: FieldDecl, marks: Mark[], isAssumed: boolean | undefined): Severity {
  if (type && !type.isNullable && isNullnessOnly(marks)) return 'info';
  return isAssumed ? 'warning' : 'error';
}

/** One finding for each class; the cause is the build's. */
function typeArgumentProblem(program: JvmProgram, type: TypeDecl): Problem[] {
  const emits = emitsTypeAnnotations(program, type);
  const erased = markedIn(program, type).flatMap(({ on, value }) => {
    const marks = value.elements
      .flatMap(marksOn)
      .filter((mark) => !(value.valid && nameOf(mark) === 'Valid'));
    return marks.map((mark) => ({ on, mark }));
  });
  const [first, ...others] = erased.toSorted((a, b) => compareByName(a.on, b.on));
  if (emits || !first) return [];
  const marks = erased.map(({ mark }) => mark);
  return [
    {
      span: first.mark.annotation.span,
      owner: first.on,
      severity: isNullnessOnly(marks) ? 'info' : emits === false ? 'error' : 'warning',
      message: sentences(
        `Nothing reads ${describeMarks(marks)} on the elements of ${listed([...new Set(erased.map(({ on }) => placeOf(on)))])}: Kotlin drops annotations on type arguments without \`${KOTLIN_TYPE_ANNOTATIONS_FLAG}\`.`,
        emits === undefined && 'This assumes that the build, which is not in view, does not pass it.',
      ),
      subject: 'validation type argument',
      related: others.map(({ mark }) => ({ span: mark.annotation.span, message: 'dropped too' })),
      suggestions: [manual(`Add \`${KOTLIN_TYPE_ANNOTATIONS_FLAG}\` to the Kotlin compiler's arguments`)],
    },
  ];
}
