import { BEAN, CONFIGURATIONS, LOOKUP } from '../../src/frameworks/spring-beans.js';
import type { MethodDecl } from '../../src/model/declarations.js';
import type { Problem, Suggestion } from '../../src/model/finding.js';
import { adviceOn } from '../../src/semantics/advice/lookup.js';
import { proxyOf } from '../../src/semantics/advice/proxy.js';
import { isOnInterface, whyNotSubclassable } from '../../src/semantics/advice/reach.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { callbacksIn, type Callback } from '../../src/semantics/spring/callbacks.js';
import { beanClassesOf, fullModeOf, interceptedMethodsOf } from '../../src/semantics/spring/configuration.js';
import { annotationUses } from '../../src/semantics/spring/uses.js';
import { makeOverridable, setVisibility } from '../../src/suggestions/jvm-modifiers.js';
import type { Check } from '../rule.js';
import { atAnnotation, describeUse, kotlinDoubt, suggest, verdict } from './wording.js';

export const check: Check<JvmProgram> = (program) => [
  ...closedBeanMethods(program),
  ...closedLookups(program),
  ...callbacksIn(program).flatMap((callback) => unreachableCallback(program, callback) ?? []),
];

/** A final class is reported as a whole, and with it the methods that are final only because it is. */
function closureOf(program: JvmProgram, method: MethodDecl): string | undefined {
  if (method.isStatic) return 'static';
  if (method.visibility === 'private') return 'private';
  return program.isFinal(method) && !whyNotSubclassable(program, method.owner) ? 'final' : undefined;
}

function closedBeanMethods(program: JvmProgram): Problem[] {
  const methods = program
    .typesUsing(CONFIGURATIONS)
    .filter((type) => fullModeOf(program, type))
    .flatMap((type) => interceptedMethodsOf(program, type));
  return [...new Set(methods)].flatMap((method) => {
    const [found] = program.annotationsOn(method, [BEAN]);
    const closure = closureOf(program, method);
    if (!found || !closure) return [];
    return {
      ...verdict(
        `Start-up fails: Spring overrides the \`@Bean\` methods of a configuration class, and \`${method.name}\` is ${closure}.`,
        closure === 'final' ? kotlinDoubt(program, method) : undefined,
      ),
      ...atAnnotation(found),
      related: [],
      suggestions: [open(program, method)],
    };
  });
}

function closedLookups(program: JvmProgram): Problem[] {
  return annotationUses(program, [LOOKUP]).flatMap((found) => {
    const method = found.on;
    const closure = method.declares === 'method' ? closureOf(program, method) : undefined;
    if (method.declares !== 'method' || !closure) return [];
    return {
      ...verdict(
        `${describeUse(found)} looks nothing up, and the method's own body runs: Spring cannot override a ${closure} method.`,
        closure === 'final' ? kotlinDoubt(program, method) : undefined,
      ),
      ...atAnnotation(found),
      related: [],
      suggestions: [
        method.isStatic ? suggest(`Make \`${method.name}\` an instance method`) : open(program, method),
      ],
    };
  });
}

function unreachableCallback(program: JvmProgram, { found, method }: Callback): Problem | undefined {
  if (method.isStatic) return undefined;
  for (const bean of beanClassesOf(program, method.owner)) {
    const proxy = proxyOf(program, bean);
    // The method's own advice is reported as out of reach, with the same cure.
    if (!proxy || adviceOn(program, method, bean).some(({ annotation }) => annotation?.on === method))
      continue;
    const isOffInterface = proxy.kind === 'jdk' && !isOnInterface(program, method, bean);
    if (!isOffInterface && method.visibility !== 'private') continue;
    const why = isOffInterface
      ? `a JDK proxy, and no interface declares \`${method.name}\``
      : `a proxy, and \`${method.name}\` is private`;
    return {
      ...verdict(
        `Start-up fails on ${describeUse(found)}: Spring must call it through ${why}.`,
        (method.visibility === 'private' ? undefined : proxy.assumption) ??
          proxy.advice.find((each) => each.assumption)?.assumption,
      ),
      ...atAnnotation(found),
      related: proxy.advice.slice(0, 1).map(({ origin, label }) => ({
        span: origin,
        message: `\`${label}\` gets \`${bean.name}\` proxied`,
      })),
      suggestions: [
        isOffInterface
          ? suggest(
              `Declare \`${method.name}\` in an interface of \`${bean.name}\`, or set \`proxyTargetClass\``,
            )
          : open(program, method),
      ],
    };
  }
  return undefined;
}

function open(program: JvmProgram, method: MethodDecl): Suggestion {
  const isPrivate = method.visibility === 'private';
  const widening = isPrivate
    ? setVisibility(program, method, method.owner.file.language === 'java' ? 'package' : 'protected')
    : [];
  const edits = [...widening, ...makeOverridable(program, method)];
  return suggest(
    `Make \`${method.name}\` overridable`,
    edits,
    isPrivate || kotlinDoubt(program, method) ? 'unsafe' : 'safe',
  );
}
