import { listed } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { springVersionOf } from '../spring/version.js';
import type { Advice } from './advice.js';
import type { Bypass } from './bypasses.js';
import { handoversAround } from './callbacks.js';
import { isLifecycle } from './entries.js';
import { nameOf } from './open-transactions.js';
import { proxyOf } from './proxy.js';
import type { Unreachable } from './unreachable.js';
import type { Verdict } from './verdict.js';

// The sentences that findings and `explain` share.

export function labelsOf(advice: readonly Advice[]): string {
  return listed([...new Set(advice.map(({ label }) => `\`${label}\``))]);
}

/** "`@A` is" or "`@A` and `@B` are". */
export function labelsAre(advice: readonly Advice[]): string {
  return `${labelsOf(advice)} ${new Set(advice.map(({ label }) => label)).size > 1 ? 'are' : 'is'}`;
}

/** The verdict's outcome with its cause, and any assumption after it. */
export function sentence({ severity, outcome, assumption }: Verdict, cause: string): string {
  const text = severity === 'info' ? `${cause}, but nothing is lost: ${outcome}.` : `${outcome}: ${cause}.`;
  return (
    text.charAt(0).toUpperCase() +
    text.slice(1) +
    (severity === 'warning' ? ` ${assumption ?? 'This may be intended.'}` : '')
  );
}

export function describeBypass(program: JvmProgram, bypass: Bypass): string {
  const [worst] = bypass.losses;
  const isHarmless = worst.severity === 'info';
  const advice = bypass.losses
    .filter(({ severity }) => isHarmless || severity !== 'info')
    .map((loss) => loss.advice);
  const skipped = isHarmless
    ? labelsAre(advice).replace(/ (is|are)$/, ` on \`${bypass.callee.name}\` $1`)
    : labelsAre(advice);
  return sentence(worst, `${skipped} skipped because ${routeOf(program, bypass)}`);
}

function routeOf(program: JvmProgram, { call, losses }: Bypass): string {
  if (losses[0].advice.mechanism === 'dispatcher') return 'the call is not made by the dispatcher';
  const receiver = call.viaSuper ? '`super`' : '`this`';
  if (call.node.kind === 'reference') return `the reference is bound to ${receiver}, not to the proxy`;
  if (isLifecycle(program, call.member) && handoversAround(program, call.node).length === 0)
    return `${nameOf(call.member)} calls it through ${receiver}, on the bare object`;
  return `the call goes through ${receiver}, not through the proxy`;
}

export function describeUnreachable(program: JvmProgram, fault: Unreachable): string {
  return sentence(fault.verdict, `${labelsAre(fault.advice)} ignored because ${reasonOf(program, fault)}`);
}

function reasonOf(program: JvmProgram, { obstacle, method, bean, advice }: Unreachable): string {
  switch (obstacle) {
    case 'private':
      return `a proxy cannot intercept the private method \`${method.name}\``;
    case 'static':
      return `\`${method.name}\` is static, and belongs to no bean`;
    case 'final':
      return `\`${method.name}\` is final, so it runs on the proxy object and never reaches the bean`;
    case 'not-public': {
      const { spring } = springVersionOf(program, program.moduleOf(bean));
      const reader = advice[0].family.id === 'library' ? 'its library' : `Spring ${spring.split('.')[0]}`;
      return `${reader} applies it to public methods only`;
    }
    case 'off-interface':
      return `no interface declares \`${method.name}\`, and \`${bean.name}\` gets a JDK proxy (${proxyOf(program, bean)?.reason})`;
    case 'lifecycle':
      return `the container calls \`${method.name}\` on the bare object, not on its proxy`;
  }
}
