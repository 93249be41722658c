import { AUTO_CONFIGURATION, CONFIGURATIONS } from '../../src/frameworks/spring-beans.js';
import type { Node } from '../../src/model/code.js';
import type { Problem, Suggestion } from '../../src/model/finding.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { beanAnnotationOf, isConditional, scopeOf } from '../../src/semantics/spring/configuration.js';
import { isInterchangeable, lossesOf, seemsStateless } from '../../src/semantics/spring/copies.js';
import { liteCallsIn, type LiteCall } from '../../src/semantics/spring/lite-calls.js';
import { takeBeanAsParameter } from '../../src/suggestions/spring-beans.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';
import { suggest } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  liteCallsIn(program).map((call) => problemOf(program, call));

function problemOf(program: JvmProgram, call: LiteCall): Problem {
  const { node, caller, callee } = call;
  const losses = lossesOf(program, callee);
  const isHarmless = losses.length === 0 && isInterchangeable(program, callee);
  const intent = plausibleIntent(program, call);
  const doubt =
    intent ??
    (losses.length === 0 && seemsStateless(program, callee)
      ? 'It seems to hold no state, so the copy may be harmless.'
      : undefined);
  const lacking = losses.length > 0 ? `, without ${listed(losses)},` : '';
  return {
    severity: isHarmless ? 'info' : doubt ? 'warning' : 'error',
    message:
      `\`${callee.name}()\` builds a second instance${lacking} instead of returning the bean: ` +
      `${describeCause(program, call)}.${doubt ? ` ${doubt}` : ''}`,
    span: node.span,
    owner: caller,
    subject: callee.name,
    related: [{ span: callee.nameSpan, message: 'the container calls this once for its own instance' }],
    suggestions: suggestionsFor(program, call, intent === undefined),
  };
}

/** Why the author may want a copy; the bean would then be the wrong cure. */
function plausibleIntent(program: JvmProgram, { node, caller, callee, cause }: LiteCall): string | undefined {
  const isPassedOn = (value: Node) => {
    const variable = program.variableOf(value);
    const methods = value.kind === 'call' ? program.targetOf(value).methods : [];
    return (
      (variable && 'declares' in variable) || methods.some((method) => beanAnnotationOf(program, method))
    );
  };
  if (node.kind === 'reference') return 'This assumes that the reference is not meant as a factory.';
  if (!node.args.every(({ value }) => isPassedOn(value))) {
    return 'It is given arguments of its own, so the copy may be intended.';
  }
  if (isConditional(callee) && !isConditional(caller))
    return 'The bean is conditional, so the copy may be intended.';
  return cause === 'super' && scopeOf(program, callee) === 'singleton'
    ? 'The copy may be intended.'
    : undefined;
}

function describeCause(program: JvmProgram, { cause }: LiteCall): string {
  if (cause === 'static') return 'Spring never intercepts a static `@Bean` method';
  if (cause === 'super')
    return 'a call through `super` goes around the subclass that intercepts `@Bean` methods';
  const [found] = program.annotationsOn(cause, [...CONFIGURATIONS, AUTO_CONFIGURATION]);
  const why = !found
    ? 'is no `@Configuration`'
    : found.name === AUTO_CONFIGURATION
      ? 'is an `@AutoConfiguration`'
      : 'has `proxyBeanMethods = false`';
  return `\`${cause.name}\` ${why}, so calls to its \`@Bean\` methods are plain calls`;
}

function suggestionsFor(program: JvmProgram, call: LiteCall, isPlain: boolean): Suggestion[] {
  const { caller, callee, cause } = call;
  const edits = isPlain ? takeBeanAsParameter(program, call) : [];
  const isFactory = caller.declares === 'method' && beanAnnotationOf(program, caller);
  const title = isFactory
    ? `Take the \`${callee.name}\` bean as a parameter of \`${caller.name}\``
    : `Have the \`${callee.name}\` bean injected, and use that`;
  return [
    suggest(title, edits, 'safe'),
    ...(typeof cause === 'string'
      ? []
      : [suggest(`Make \`${cause.name}\` a \`@Configuration\` that proxies its bean methods`)]),
    ...(isPlain ? [] : [suggest('If a copy is intended, build it in a method without `@Bean`')]),
  ];
}
