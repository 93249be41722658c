import type { TypeDecl } from '../../src/model/declarations.js';
import type { Problem } from '../../src/model/finding.js';
import {
  accessesFromOutside,
  accessesThroughSelf,
  finalMethodsUsingState,
  type FinalMethod,
  type ProxyAccess,
} from '../../src/semantics/advice/empty-proxy.js';
import { isNeverManaged } from '../../src/semantics/advice/instances.js';
import { advisedBeans } from '../../src/semantics/advice/lookup.js';
import { doubtAboutProxy, proxyOf, type SpringProxy } from '../../src/semantics/advice/proxy.js';
import { whyNotSubclassable } from '../../src/semantics/advice/reach.js';
import { isValidation, unreachableIn } from '../../src/semantics/advice/unreachable.js';
import { lost, underAssumption } from '../../src/semantics/advice/verdict.js';
import { labelsOf, sentence } from '../../src/semantics/advice/wording.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { openMethod, useOwnMember } from '../../src/suggestions/proxies.js';
import type { Check } from '../rule.js';
import { unreachableProblem } from './problems.js';

export const check: Check<JvmProgram> = function* (program) {
  const unreachable = unreachableIn(program);
  for (const fault of unreachable)
    if (!isValidation(fault.advice[0])) yield unreachableProblem(program, fault);

  const reported = new Set<unknown>(unreachable.map(({ method }) => method));
  for (const bean of advisedBeans(program)) {
    const proxy = proxyOf(program, bean);
    if (proxy?.kind !== 'cglib' || whyNotSubclassable(program, bean)) continue;
    const methods = finalMethodsUsingState(program, bean).filter(({ method }) => !reported.has(method));
    const accesses = [...accessesThroughSelf(program, bean), ...accessesFromOutside(program, bean)].filter(
      ({ used, node }) => !reported.has(used) && !reported.has(node),
    );
    if (methods.length + accesses.length === 0 || isNeverManaged(program, bean)) continue;
    for (const each of [...methods.map(({ method }) => method), ...accesses.map(({ node }) => node)])
      reported.add(each);
    yield* methods.map((each) => finalMethodProblem(program, each, bean, proxy));
    yield* accesses.map((each) => accessProblem(program, each, proxy));
  }
};

function finalMethodProblem(
  program: JvmProgram,
  { method, state, call }: FinalMethod,
  bean: TypeDecl,
  proxy: SpringProxy,
): Problem {
  const verdict = underAssumption(
    lost(`\`${method.name}\` finds \`${state.field.name}\` unset`),
    doubtAboutProxy(proxy),
  );
  const cause = `it is final, so it runs on the proxy that \`${bean.name}\` gets for ${labelsOf(proxy.advice)}, whose fields are null`;
  return {
    severity: verdict.severity,
    message: sentence(verdict, cause),
    span: method.nameSpan,
    owner: method,
    subject: 'final',
    related: [
      { span: state.node.span, message: `\`${state.field.name}\` is used here` },
      ...(call ? [{ span: call.node.span, message: 'called on the proxy here' }] : []),
      { span: proxy.advice[0].origin, message: 'this makes Spring proxy the bean' },
    ],
    suggestions: [openMethod(program, method)],
  };
}

function accessProblem(program: JvmProgram, access: ProxyAccess, proxy: SpringProxy): Problem {
  const { node, member, used, field } = access;
  const outcome =
    used === field ? `\`${field.name}\` is unset here` : `\`${used.name}\` finds \`${field.name}\` unset`;
  const verdict = underAssumption(lost(outcome), doubtAboutProxy(proxy));
  const what = used === field ? 'a field access' : 'a private method';
  return {
    severity: verdict.severity,
    message: sentence(verdict, `the proxy cannot hand ${what} on to the bean, and its own fields are null`),
    span: node.span,
    owner: member,
    subject: used.name,
    related: [{ span: used.nameSpan, message: `\`${used.name}\` is declared here` }],
    suggestions: [useOwnMember(program, access)],
  };
}
