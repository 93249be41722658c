import type { Problem } from '../../../src/model/finding.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { applicationsIn, type Application } from '../../../src/semantics/spring/applications.js';
import {
  currentProxyCalls,
  whyNeverExposed,
  type CurrentProxyCall,
} from '../../../src/semantics/spring/current-proxy.js';
import { doubtAboutLibraries } from '../../../src/semantics/spring/enablement.js';
import { exposesProxy } from '../../../src/semantics/spring/proxying.js';
import { runsIn } from '../../../src/semantics/spring/uses.js';
import { springVersionOf } from '../../../src/semantics/spring/version.js';
import { exposeProxy } from '../../../src/suggestions/spring-switches.js';
import { suggest, verdict } from '../wording.js';
import { assuming, inReportOrder, nameOf } from './places.js';

const THROWS = '`AopContext.currentProxy()` throws IllegalStateException';
const INJECT_SELF = suggest('Inject a `@Lazy` reference to the bean, and call that');

const NEVER_EXPOSED = {
  initialisation: 'initialisation code does not run through the proxy',
  'other-thread': "an `@Async` method runs on another thread, and the proxy is exposed only to the caller's",
  'own-proxy': '`exposeProxy` does not reach a proxy made only for `@Async` or `@Validated` before Spring 7',
};

export function hiddenProxies(program: JvmProgram): Problem[] {
  const calls = currentProxyCalls(program);
  const curable = calls.filter((call) => !whyNeverExposed(program, call));
  return [
    ...calls.flatMap((call) => neverExposed(program, call) ?? []),
    ...applicationsIn(program).flatMap((application) => notExposed(program, application, curable) ?? []),
  ];
}

function neverExposed(program: JvmProgram, { call, member }: CurrentProxyCall): Problem | undefined {
  const why = whyNeverExposed(program, { call, member });
  if (!why) return undefined;
  const assumption =
    why === 'own-proxy' ? springVersionOf(program, program.moduleOf(member)).assumption : undefined;
  return {
    ...verdict(`${THROWS} in \`${member.name}\`: ${NEVER_EXPOSED[why]}.`, assumption),
    span: call.span,
    owner: member,
    subject: 'currentProxy',
    related: [],
    suggestions: [
      why === 'initialisation' ? suggest('Make the call once the context has started') : INJECT_SELF,
    ],
  };
}

function notExposed(
  program: JvmProgram,
  application: Application,
  calls: CurrentProxyCall[],
): Problem | undefined {
  const own = calls.filter(({ member }) => runsIn(program, application, member.owner));
  const [first, ...others] = inReportOrder(program, own, ({ member }) => member);
  const isStatedOn = program.config.frameworks.enabled?.includes('aspects');
  if (!first || !application.isWhollyInView || isStatedOn || exposesProxy(program, application.modules))
    return undefined;
  return {
    ...verdict(
      `${THROWS}: ${nameOf(application)} does not set \`exposeProxy\`.`,
      assuming(doubtAboutLibraries(application), 'aspects'),
    ),
    span: first.call.span,
    owner: first.member,
    subject: `exposeProxy ${application.main?.qualifiedName ?? ''}`,
    related: [
      { span: application.span, message: 'the application' },
      ...others.map(({ call }) => ({ span: call.span, message: 'throws here too' })),
    ],
    suggestions: [exposeProxy(program, application), INJECT_SELF],
  };
}
