import { REPOSITORY_BASE } from '../../src/frameworks/jvm-callers.js';
import type { TypeDecl } from '../../src/model/declarations.js';
import type { Problem } from '../../src/model/finding.js';
import { contains } from '../../src/model/span.js';
import { isClassWide } from '../../src/semantics/advice/annotated.js';
import { isNeverManaged } from '../../src/semantics/advice/instances.js';
import { advisedBeans } from '../../src/semantics/advice/lookup.js';
import { doubtAboutProxy, proxyOf, type SpringProxy } from '../../src/semantics/advice/proxy.js';
import { doubtAboutPlugin, whyNotSubclassable } from '../../src/semantics/advice/reach.js';
import { lost, underAssumption } from '../../src/semantics/advice/verdict.js';
import { labelsOf, sentence } from '../../src/semantics/advice/wording.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { beanOf } from '../../src/semantics/spring/beans.js';
import { fullModeOf } from '../../src/semantics/spring/configuration.js';
import { manual } from '../../src/suggestions/graded.js';
import { openClass } from '../../src/suggestions/proxies.js';
import { uniqueBy } from '../../src/support/collections.js';
import type { Check } from '../rule.js';

const REASONS = {
  final: 'it is final',
  record: 'a record is final',
  object: 'a Kotlin object is final',
  sealed: 'it is sealed',
  'private-constructor': 'its constructors are all private',
};

type Reason = keyof typeof REASONS;

export const check: Check<JvmProgram> = function* (program) {
  for (const bean of advisedBeans(program)) {
    const reason = whyNotSubclassable(program, bean);
    const proxy = reason && proxyOf(program, bean);
    // A final configuration class fails earlier, for its `@Bean` methods.
    if (!reason || proxy?.kind !== 'cglib' || fullModeOf(program, bean) || isNeverManaged(program, bean))
      continue;
    if (!isRepositoryBase(program, bean)) yield problemOf(program, bean, reason, proxy);
  }
};

function isRepositoryBase(program: JvmProgram, type: TypeDecl): boolean {
  return !beanOf(program, type) && program.supertypesOf(type).some(({ name }) => REPOSITORY_BASE.test(name));
}

function problemOf(program: JvmProgram, bean: TypeDecl, reason: Reason, proxy: SpringProxy): Problem {
  const origins = uniqueBy(proxy.advice, ({ origin }) => `${origin.file} ${origin.start}`);
  const inside = origins.filter(({ origin }) => contains(bean.span, origin));
  const own = inside.find(isClassWide) ?? inside[0];
  const verdict = underAssumption(
    lost(`Spring fails to create \`${bean.name}\``),
    doubtAboutPlugin(program, bean) ?? doubtAboutProxy(proxy),
  );
  const cause = `${labelsOf(proxy.advice)} needs a proxy that extends the class (${proxy.reason}), and ${REASONS[reason]}`;
  return {
    severity: verdict.severity,
    message: sentence(verdict, cause),
    span: own?.origin ?? bean.nameSpan,
    owner: bean,
    subject: reason,
    related: [
      ...(own ? [{ span: bean.nameSpan, message: REASONS[reason] }] : []),
      ...origins
        .filter((each) => each !== own)
        .slice(0, 4)
        .map(({ origin, label }) => ({ span: origin, message: `\`${label}\` needs the proxy` })),
    ],
    suggestions:
      reason === 'final'
        ? openClass(program, bean)
        : [manual(`Make \`${bean.name}\` an ordinary class with a constructor that is not private`)],
  };
}
