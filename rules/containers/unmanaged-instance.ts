import type { Container } from '../../src/config/config.js';
import type { Problem } from '../../src/model/finding.js';
import { lost, runsWithout } from '../../src/semantics/advice/verdict.js';
import { labelsAre, sentence } from '../../src/semantics/advice/wording.js';
import { bareProductsIn, type BareProduct } from '../../src/semantics/containers/producers.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { manual } from '../../src/suggestions/graded.js';
import type { Check } from '../rule.js';
import { nameOfContainer } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  bareProductsIn(program).map((product) => problemOf(program, product));

/** What the container calls a producer, and its other way out. */
const PRODUCERS: Partial<Record<Container, [name: string, remedy?: string]>> = {
  cdi: ['a producer', 'Return it through an `InterceptionFactory`'],
  quarkus: ['a producer', 'Return it through an `InterceptionProxy`'],
  micronaut: ['a factory', 'Put the advice on the factory method'],
  guice: ['a `@Provides` method'],
};

function problemOf(program: JvmProgram, { producer, node, type, method, advice }: BareProduct): Problem {
  const [name = 'a producer', remedy] = PRODUCERS[advice.container] ?? [];
  const cause = `${labelsAre([advice])} skipped because ${nameOfContainer(program, type)} does not intercept an object that ${name} builds itself`;
  return {
    severity: 'error',
    message: sentence(lost(runsWithout({ callee: method, advice })), cause),
    span: node.span,
    owner: producer,
    subject: type.name,
    related: [{ span: advice.origin, message: `\`${advice.label}\` applies to \`${method.name}\`` }],
    suggestions: [`Let the container build \`${type.name}\`, and inject it`, ...(remedy ? [remedy] : [])].map(
      manual,
    ),
  };
}
