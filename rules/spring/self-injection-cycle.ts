import { LAZY } from '../../src/frameworks/spring-beans.js';
import type { Problem } from '../../src/model/finding.js';
import { enclosingMember } from '../../src/model/walk.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { selfCyclesIn, type SelfCycle } from '../../src/semantics/spring/self-injection.js';
import { makeLazy } from '../../src/suggestions/spring-beans.js';
import type { Check } from '../rule.js';
import { suggest, verdict } from './wording.js';

const CAUSES: Record<SelfCycle['cause'], string> = {
  constructor: 'the bean does not exist until its constructor has returned',
  prototype: 'each prototype instance would need a further one',
  banned: 'Spring Boot refuses circular references since 2.6',
  'late-proxy':
    'its proxy is made only after the bare object has been injected. From Spring 6.2 start-up may go on instead, and calls through that reference then skip the advice',
};

const MOVE = 'Move the methods that need the proxy to another bean';

export const check: Check<JvmProgram> = (program) =>
  selfCyclesIn(program).map((cycle) =>
    cycle.earlyUse ? usedEarly(cycle, cycle.earlyUse) : injectedEagerly(program, cycle),
  );

function injectedEagerly(program: JvmProgram, { bean, point, cause, assumption }: SelfCycle): Problem {
  const { target, via } = point;
  const isLazyLost = via === 'lombok' && program.annotationsOn(target, [LAZY]).length > 0;
  const note = isLazyLost ? ' Lombok does not copy `@Lazy` from the field to the constructor.' : '';
  const title =
    via === 'lombok'
      ? `Inject \`${target.name}\` as a \`@Lazy\` field, outside the constructor`
      : `Mark \`${target.name}\` \`@Lazy\``;
  return {
    ...verdict(
      `Creating \`${bean.name}\` fails with BeanCurrentlyInCreationException: it injects itself as \`${target.name}\`, and ${CAUSES[cause]}.${note}`,
      assumption,
    ),
    span: target.span,
    owner: target,
    subject: target.name,
    related: [],
    suggestions: [suggest(title, makeLazy(program, point)), suggest(MOVE)],
  };
}

function usedEarly(
  { bean, point: { target }, cause, assumption }: SelfCycle,
  use: NonNullable<SelfCycle['earlyUse']>,
): Problem {
  return {
    ...verdict(
      `Creating \`${bean.name}\` fails with BeanCurrentlyInCreationException: this call resolves the lazy \`${target.name}\` ` +
        `while the bean is being built, and ${CAUSES[cause]}.`,
      assumption,
    ),
    span: use.span,
    owner: enclosingMember(use),
    subject: target.name,
    related: [{ span: target.nameSpan, message: 'the reference to the bean itself' }],
    suggestions: [
      suggest('Make the call from an `@EventListener(ContextRefreshedEvent.class)` method'),
      suggest(MOVE),
    ],
  };
}
