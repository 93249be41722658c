import type { Problem } from '../../src/model/finding.js';
import { lost, underAssumption } from '../../src/semantics/advice/verdict.js';
import { sentence } from '../../src/semantics/advice/wording.js';
import {
  interfaceBindingsIn,
  strayEjbAnnotationsIn,
  type InterfaceBinding,
  type StrayEjbAnnotation,
} from '../../src/semantics/containers/ignored.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { repeatBinding, suggestionsForStray } from '../../src/suggestions/containers.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';

export const check: Check<JvmProgram> = (program) => [
  ...strayEjbAnnotationsIn(program).map((stray) => strayProblem(program, stray)),
  ...interfaceBindingsIn(program).map((binding) => interfaceProblem(program, binding)),
];

const CAUSES: Record<StrayEjbAnnotation['because'], string> = {
  'not-an-ejb': 'is not an enterprise bean, and only those read it',
  'not-a-singleton': 'is not a `@Singleton`, and only those have locks',
  'bean-managed': 'manages its own transactions',
  quarkus: 'runs on Quarkus, which does not read it',
};

function strayProblem(program: JvmProgram, stray: StrayEjbAnnotation): Problem {
  const { found, type, because, assumption } = stray;
  const verdict = underAssumption(
    lost(`\`@${found.written.name}\` on \`${found.on.name}\` does nothing`),
    assumption,
  );
  return {
    severity: verdict.severity,
    message: sentence(verdict, `\`${type.name}\` ${CAUSES[because]}`),
    span: found.written.span,
    owner: found.on,
    subject: found.name,
    related: [],
    suggestions: suggestionsForStray(program, stray),
  };
}

function interfaceProblem(program: JvmProgram, binding: InterfaceBinding): Problem {
  const { found, implementations } = binding;
  const names = listed(implementations.map(({ owner, name }) => `\`${owner.name}.${name}\``));
  return {
    severity: 'error',
    message: `\`@${found.written.name}\` does not apply to ${names}: CDI does not read interceptor bindings from an interface.`,
    span: found.written.span,
    owner: found.on,
    subject: found.name,
    related: implementations.map(({ nameSpan }) => ({ span: nameSpan, message: 'implemented here' })),
    suggestions: [repeatBinding(program, binding)],
  };
}
