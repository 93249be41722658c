import type { Problem, Suggestion } from '../../src/model/finding.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { classExpectationsIn, type ClassExpectation } from '../../src/semantics/spring/class-expectations.js';
import { proxyReflectionsIn, type ProxyReflection } from '../../src/semantics/spring/class-reflection.js';
import { proxiedInterfacesOf, switchesReaching } from '../../src/semantics/spring/proxying.js';
import { injectByInterface, readTargetClass } from '../../src/suggestions/spring-beans.js';
import { setFlags } from '../../src/suggestions/spring-switches.js';
import { listed, simpleName } from '../../src/support/words.js';
import type { Check } from '../rule.js';
import { suggest, verdict } from './wording.js';

export const check: Check<JvmProgram> = (program) => [
  ...classExpectationsIn(program).map((expectation) => wrongType(program, expectation)),
  ...proxyReflectionsIn(program).map((reflection) => wrongClass(program, reflection)),
];

function wrongType(program: JvmProgram, expectation: ClassExpectation): Problem {
  const { bean, proxy, wanted, how, span, owner } = expectation;
  const interfaces = listed(proxiedInterfacesOf(program, bean).map(({ name }) => `\`${simpleName(name)}\``));
  const act = { cast: 'Casting to', lookup: 'Looking up' }[typeof how === 'string' ? how : 'lookup'];
  return {
    ...verdict(
      `${typeof how === 'string' ? act : `Injecting \`${how.target.name}\` as`} \`${wanted.name}\` fails: the bean is a JDK proxy, ` +
        `which implements ${interfaces} but is no \`${wanted.name}\`, because ${proxy.reason}.`,
      proxy.assumption,
    ),
    span,
    owner,
    subject: wanted.qualifiedName,
    related: proxy.advice
      .slice(0, 1)
      .map(({ origin, label }) => ({ span: origin, message: `\`${label}\` gets the bean proxied` })),
    suggestions: [useInterface(program, expectation, interfaces), proxyClasses(program, expectation)],
  };
}

function useInterface(program: JvmProgram, { how, bean }: ClassExpectation, interfaces: string): Suggestion {
  const retyped = typeof how === 'string' ? undefined : injectByInterface(program, how, bean);
  return suggest(`Use the bean through ${retyped ? `\`${retyped.name}\`` : interfaces}`, retyped?.edits);
}

function proxyClasses(program: JvmProgram, { bean, proxy }: ClassExpectation): Suggestion {
  const [deciding] = proxy.advice.flatMap(({ family }) =>
    switchesReaching(program, program.moduleOf(bean), family.id),
  );
  // A kind that someone chose is not for a fix to undo.
  const isByDefault = proxy.reason.includes('unless') && !program.isFinal(bean);
  return deciding && isByDefault
    ? setFlags(program, deciding, ['proxyTargetClass'])
    : suggest('Have Spring proxy classes instead of interfaces');
}

function wrongClass(program: JvmProgram, reflection: ProxyReflection): Problem {
  const { owner, annotation, classNode, missed } = reflection;
  const tag = `\`@${simpleName(annotation)}\``;
  const beans = listed([...new Set(missed.map(({ bean }) => `\`${bean.name}\``))]);
  return {
    ...verdict(
      `${tag} is not found on ${beans}: \`${program.textOf(classNode.span)}\` is the class of Spring's proxy, which does not carry it.`,
    ),
    span: classNode.span,
    owner,
    subject: annotation,
    related: missed.map(({ bean, carrier }) => ({
      span: carrier.nameSpan,
      message: `\`${bean.name}\` is proxied`,
    })),
    suggestions: [suggest('Read it from `AopUtils.getTargetClass`', readTargetClass(program, reflection))],
  };
}
