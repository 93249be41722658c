import type { Problem, Severity } from '../../../src/model/finding.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { nameOf } from '../../../src/semantics/validation/constraints.js';
import { checkedBy, hasBuiltInValidation, wishedPass } from '../../../src/semantics/validation/mechanisms.js';
import { ANY_GROUP } from '../../../src/semantics/validation/groups.js';
import { platformOf } from '../../../src/semantics/validation/setup.js';
import {
  unseenSupertypeOf,
  unvalidatedBeansIn,
  type UncheckedMark,
  type UnvalidatedBean,
} from '../../../src/semantics/validation/unchecked-methods.js';
import { manual } from '../../../src/suggestions/graded.js';
import { suggest, validateClass } from '../../../src/suggestions/validation.js';
import { listed, simpleName } from '../../../src/support/words.js';
import { at, describeSites, placeOf, sentences } from '../wording.js';

const SEVERITIES: Record<UncheckedMark['weight'], Severity> = {
  lost: 'error',
  doubtful: 'warning',
  repeated: 'warning',
  redundant: 'info',
};

const DOCUMENTATION = 'That is harmless if they are only meant as documentation.';

const NOTES: Partial<Record<UncheckedMark['weight'], string>> = {
  doubtful: DOCUMENTATION,
  repeated: 'The callers in view pass objects that they have validated; the next one may not.',
  redundant: DOCUMENTATION,
};

export function beanProblems(program: JvmProgram): Problem[] {
  return unvalidatedBeansIn(program).map((unvalidated) => {
    const { bean, marks, weight } = unvalidated;
    const [first, ...others] = marks;
    const assumption = assumptionOf(program, unvalidated);
    const severity = SEVERITIES[weight];
    const title = `Add \`@Validated\` to \`${bean.name}\``;
    return {
      ...at(first.parameter ?? first.operation.method),
      severity: assumption && severity === 'error' ? 'warning' : severity,
      message: sentences(
        `Nothing checks ${listed(marks.map(describeMark), 4)}: ${reasonFor(unvalidated)}.`,
        weight !== 'repeated' && cascadeNote(program, first),
        NOTES[weight],
        assumption,
      ),
      subject: `class ${bean.name}`,
      related: [
        { span: bean.nameSpan, message: `\`${bean.name}\` has no \`@Validated\`` },
        ...others.map(({ mark, label }) => ({
          span: mark.annotation.span,
          message: `${label} is not checked either`,
        })),
      ],
      suggestions: [
        severity === 'info' ? manual(title) : suggest(title, 'safe', validateClass(program, bean)),
      ],
    };
  });
}

function describeMark({ label, operation }: UncheckedMark): string {
  return `${label} of \`${operation.method.name}\``;
}

function reasonFor({ bean, marks: [{ operation }] }: UnvalidatedBean): string {
  const { handler, methodValidated, setup } = operation;
  const missing = `\`${bean.name}\` has no \`@Validated\``;
  if (hasBuiltInValidation(operation)) {
    return `${missing}, and no parameter of \`${operation.method.name}\` starts the built-in validation`;
  }
  if (methodValidated) return `${missing}, and the one on ${placeOf(methodValidated.on)} only picks groups`;
  if (handler?.kind !== 'request' || !setup.version) return `${missing}, so no proxy validates its calls`;
  return `${missing}, which a controller needs on ${platformOf(setup.version)}`;
}

function cascadeNote(program: JvmProgram, { mark, operation, parameter }: UncheckedMark): string | undefined {
  const input = operation.inputs.find(({ declaration }) => declaration === parameter);
  const sites = input && nameOf(mark) === 'Valid' ? checkedBy(program, [wishedPass(input, [ANY_GROUP])]) : [];
  return sites.length > 0 ? `That leaves out ${describeSites(sites)}.` : undefined;
}

function assumptionOf(
  program: JvmProgram,
  { bean, marks: [{ operation }] }: UnvalidatedBean,
): string | undefined {
  const unseen = unseenSupertypeOf(program, bean);
  if (unseen)
    return `This assumes that \`${simpleName(unseen.name)}\`, which is not in the source, has none either.`;
  return operation.handler?.kind === 'request' ? operation.setup.version?.assumption : undefined;
}
