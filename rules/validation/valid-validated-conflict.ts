import type { Problem, Severity } from '../../src/model/finding.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { deadErrorsIn } from '../../src/semantics/validation/binding-results.js';
import { pairOn, type Pair } from '../../src/semantics/validation/conflicts.js';
import {
  checkedBy,
  errorsOf,
  type Input,
  type Operation,
} from '../../src/semantics/validation/mechanisms.js';
import { operationsIn } from '../../src/semantics/validation/operations.js';
import { keepErrorsAlive, settlePair } from '../../src/suggestions/validation-parameters.js';
import type { Check } from '../rule.js';
import { at, describeGroups, describeSites, oncePerPlace, relatedSites, sentences } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  oncePerPlace(
    operationsIn(program).flatMap((operation) => {
      const dead = deadErrorsIn(program, operation);
      return operation.inputs.flatMap((input) => {
        if (dead.includes(input)) return [deadErrorsProblem(program, operation, input)];
        const pair = pairOn(program, operation, input);
        return pair ? [pairProblem(program, operation, input, pair)] : [];
      });
    }),
  );

function deadErrorsProblem(program: JvmProgram, operation: Operation, input: Input): Problem {
  const { classValidated, bean } = operation;
  const errors = errorsOf(operation, input)?.declaration;
  const sites = checkedBy(program, input.passes);
  return {
    ...at(input.declaration),
    severity: 'error',
    message: sentences(
      `\`${errors?.name}\` never delivers a violation: \`@Validated\` on \`${classValidated?.on.name ?? bean.name}\` makes a proxy validate \`@Valid ${input.declaration.name}\` again, and throw \`ConstraintViolationException\` before the method runs.`,
      sites.length > 0 && `That holds for ${describeSites(sites)}.`,
    ),
    subject: 'binding result',
    related: [
      ...(classValidated
        ? [{ span: classValidated.written.span, message: 'switches on method validation' }]
        : []),
      ...(errors ? [{ span: errors.nameSpan, message: 'never holds a violation' }] : []),
    ],
    suggestions: [keepErrorsAlive(program, operation, input)],
  };
}

function pairProblem(program: JvmProgram, operation: Operation, input: Input, pair: Pair): Problem {
  const assumption = pair.because === 'built-in' ? operation.setup.version?.assumption : undefined;
  const written = (trigger: Pair['winner']) =>
    `\`${program.textOf(trigger.annotation.span).replace(/\s+/g, ' ')}\``;
  const loser = pair.winner === pair.valid ? pair.validated : pair.valid;
  return {
    ...at(input.declaration),
    severity: severityOf(pair, assumption),
    message: sentences(
      `\`${input.declaration.name}\` has both annotations, and ${written(pair.winner)} wins over ${written(loser)}: ${REASONS[pair.because]}.`,
      lossOf(pair),
      assumption,
    ),
    subject: 'pair',
    related: relatedSites(pair.lostSites ?? []),
    suggestions: settlePair(program, operation, input, pair),
  };
}

const REASONS: Record<Pair['because'], string> = {
  first: 'the argument resolver reads only the first',
  'built-in':
    'built-in method validation takes over a `@Valid` parameter, and reads groups only from the method',
  'no-resolver': 'method validation reads groups only from the method or the class',
};

function severityOf({ lostGroups, lostSites }: Pair, assumption: string | undefined): Severity {
  if (lostGroups.length === 0 || lostSites?.length === 0) return 'info';
  return lostSites && !assumption ? 'error' : 'warning';
}

function lossOf({ lostGroups, lostSites }: Pair): string {
  if (lostGroups.length === 0) return 'No group is lost, so one of them is enough.';
  const lost = `${lostGroups.length > 1 ? 'The groups' : 'The group'} ${describeGroups(lostGroups)} ${lostGroups.length > 1 ? 'are' : 'is'} lost`;
  if (!lostSites) return `${lost}, assuming that the type, which is not in the source, has such constraints.`;
  return lostSites.length > 0
    ? `${lost}, so nothing checks ${describeSites(lostSites)}.`
    : `${lost}, but no constraint depends on that today.`;
}
