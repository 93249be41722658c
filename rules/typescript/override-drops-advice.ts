import type { Annotation } from '../../src/model/declarations.js';
import type { Problem, Severity } from '../../src/model/finding.js';
import type { Advice } from '../../src/semantics/typescript/advice/advice.js';
import {
  type InheritanceLoss,
  inheritanceLossOf,
  type OverrideLoss,
  overrideLossesIn,
  subclassesOfDecorated,
} from '../../src/semantics/typescript/advice/overrides.js';
import {
  code,
  labelsOf,
  nameAdvice,
  nameOf,
  NEVER_CALLED,
  qualified,
  sentences,
} from '../../src/semantics/typescript/advice/wording.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { repeatDecorators } from '../../src/suggestions/typescript-decorators.js';
import { graded, manual } from '../../src/suggestions/graded.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) =>
  subclassesOfDecorated(program).flatMap((type) => {
    const inherited = inheritanceLossOf(program, type);
    const overrides = overrideLossesIn(program, type).map((loss) => overrideProblem(program, loss));
    return inherited ? [inheritanceProblem(program, inherited), ...overrides] : overrides;
  });

function overrideProblem(program: TypeScriptProgram, loss: OverrideLoss): Problem {
  const { member, parent, entry, advice } = loss;
  const lost = new Set([...(entry ? [entry.effect.written] : []), ...advice.map(({ written }) => written)]);
  const written = [
    ...parent.annotations.filter((each) => lost.has(each)),
    ...[...lost].filter((each) => !parent.annotations.includes(each)),
  ];
  const isOnMethod = advice.every(({ on }) => on.declares !== 'parameter');
  const severity = severityOf(loss);
  // A wrapper on top of the override's own decorators would drop what they record.
  const canGoOnTop =
    member.annotations.length === 0 || advice.every(({ mechanism }) => mechanism === 'dispatcher');
  return {
    severity,
    message: sentences(
      entry
        ? `${nameOf(member)} ${NEVER_CALLED[entry.kind]}: it overrides ${code(qualified(parent))} without repeating ${labelsOf(program, written)}, and ${entry.framework} reads only the override.`
        : `${nameOf(member)} runs without ${nameAdvice(program, advice)}: it overrides ${code(qualified(parent))}, and ${reasonOf(advice)}.`,
      severity !== 'error' && 'That may be intended.',
    ),
    span: member.nameSpan,
    owner: member,
    subject: parent.owner.name,
    related: relatedTo(written),
    suggestions: [
      graded(
        `Repeat ${labelsOf(program, written)} on the override`,
        'unsafe',
        isOnMethod && member.declares === 'method'
          ? repeatDecorators(program, written, member, canGoOnTop ? 'above' : 'below')
          : undefined,
      ),
    ],
  };
}

function severityOf({ entry, advice, isReplaced }: OverrideLoss): Severity {
  if (entry) return 'error';
  const isDispatched = ({ mechanism, concern, basis }: Advice) =>
    mechanism === 'dispatcher' && concern !== 'pipe' && basis !== 'assumed';
  if (advice.some(isDispatched)) return isReplaced ? 'warning' : 'error';
  // A logging or timing wrapper is about the body that it wraps.
  return advice.every(({ concern, effect }) => concern === 'advice' && effect?.kind === 'wrapper')
    ? 'info'
    : 'warning';
}

function reasonOf(advice: Advice[]): string {
  const framework = advice.find(({ mechanism }) => mechanism === 'dispatcher')?.framework;
  if (framework)
    return `${framework} does not carry a handler's advice over to an override, even one that calls ${code('super')}`;
  return advice.some(({ mechanism }) => mechanism === 'instance' || mechanism === 'proxy')
    ? 'the advice is looked up on the override'
    : `never calls the wrapped method through ${code('super')}`;
}

function inheritanceProblem(
  program: TypeScriptProgram,
  { type, handlers, advice }: InheritanceLoss,
): Problem {
  const written = advice.map((each) => each.written);
  const isClassWide = advice.every(({ on }) => on.declares === 'type');
  const names = listed(handlers.map(nameOf));
  return {
    severity: 'error',
    message: `${nameOf(type)} serves ${names} without ${nameAdvice(program, advice)}: ${advice[0].framework} lets a subclass inherit routes, but not their advice.`,
    span: type.nameSpan,
    owner: type,
    subject: 'inherited',
    related: relatedTo(written),
    suggestions: [
      isClassWide
        ? graded(
            `Repeat ${labelsOf(program, written)} on ${nameOf(type)}`,
            'unsafe',
            repeatDecorators(program, [...new Set(written)], type),
          )
        : manual(
            `Put ${labelsOf(program, written)} on ${nameOf(type)}, or declare ${names} again there with all their decorators`,
          ),
    ],
  };
}

function relatedTo(written: Annotation[]): Problem['related'] {
  return [...new Set(written)].map(({ span }) => ({ span, message: 'not inherited' }));
}
