import { PROVIDERS, VALIDATED } from '../../src/frameworks/spring-validation.js';
import type { Problem } from '../../src/model/finding.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { applicationsIn, type Application } from '../../src/semantics/spring/applications.js';
import { markedTypes } from '../../src/semantics/validation/constraints.js';
import {
  coordinates,
  lacksMethodValidation,
  missingProviderOf,
} from '../../src/semantics/validation/provider.js';
import { requestsIn, type Request } from '../../src/semantics/validation/requests.js';
import { manual } from '../../src/suggestions/graded.js';
import { listed, simpleName } from '../../src/support/words.js';
import type { Check } from '../rule.js';
import { oncePerPlace, sentences } from './wording.js';

const SETTLE = 'add `validation` to `frameworks.enabled` to settle it.';

export const check: Check<JvmProgram> = (program) =>
  markedTypes(program).length === 0
    ? []
    : oncePerPlace(
        applicationsIn(program).flatMap((application) => [
          ...providerProblem(program, application),
          ...postProcessorProblem(program, application),
        ]),
      );

function providerProblem(program: JvmProgram, application: Application): Problem[] {
  const missing = missingProviderOf(program, application);
  const requests = missing ? requestsIn(program, application) : [];
  if (!missing) return [];
  const unknown = listed(
    missing.unknown.map((each) => `\`${coordinates(each)}\``),
    3,
  );
  return problemAt(requests, {
    severity: unknown ? 'warning' : 'error',
    message: sentences(
      `Nothing checks ${describe(requests)}: no Bean Validation provider is among the dependencies, and since Boot 2.3 the web starters bring none.`,
      unknown && `This assumes that none comes with ${unknown}; ${SETTLE}`,
    ),
    suggestions: [manual(`Add the dependency \`${PROVIDERS.starter}\``)],
  });
}

function postProcessorProblem(program: JvmProgram, application: Application): Problem[] {
  if (!lacksMethodValidation(program, application)) return [];
  const requests = requestsIn(program, application).filter(({ needsProxy }) => needsProxy);
  return problemAt(requests, {
    severity: 'warning',
    message: `Nothing checks ${describe(requests)}: without Boot, \`@${simpleName(VALIDATED)}\` on a class needs a \`MethodValidationPostProcessor\` bean. This assumes that no library declares one; ${SETTLE}`,
    suggestions: [
      manual('Declare a static `@Bean` method that returns a `new MethodValidationPostProcessor()`'),
    ],
  });
}

function describe(requests: Request[]): string {
  return listed([...new Set(requests.flatMap(({ labels }) => labels))], 4);
}

function problemAt(
  [first, ...others]: Request[],
  verdict: Pick<Problem, 'severity' | 'message' | 'suggestions'>,
): Problem[] {
  if (!first) return [];
  const related = others.map(({ annotation }) => ({ span: annotation.span, message: 'does nothing either' }));
  return [{ ...verdict, span: first.annotation.span, owner: first.on, subject: 'validation', related }];
}
