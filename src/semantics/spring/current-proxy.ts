import { POST_CONSTRUCT } from '../../frameworks/spring-beans.js';
import type { NodeOf } from '../../model/code.js';
import type { Member } from '../../model/declarations.js';
import {
  ancestorsOf,
  bodyOf,
  calledName,
  dottedName,
  membersOf,
  nodesOfKind,
  receiverOf,
} from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';
import { atLeast } from '../../support/version.js';
import { adviceOn } from '../advice/lookup.js';
import { proxyOf } from '../advice/proxy.js';
import type { JvmProgram } from '../jvm/program.js';
import { springVersionOf } from './version.js';

export interface CurrentProxyCall {
  call: NodeOf<'call'>;
  member: Member;
}

/** Every `AopContext.currentProxy()` that is not guarded by a `catch`. */
export const currentProxyCalls = memoize((program: JvmProgram): CurrentProxyCall[] =>
  program
    .typesWhere((text) => text.includes('AopContext'))
    .flatMap(membersOf)
    .flatMap((member) => {
      const body = bodyOf(member);
      const calls = body && program.mentions(body, ['currentProxy']) ? nodesOfKind(body.root, 'call') : [];
      return calls
        .filter((call) => isCurrentProxy(program, call) && !isCaught(call))
        .map((call) => ({ call, member }));
    }),
);

function isCurrentProxy(program: JvmProgram, call: NodeOf<'call'>): boolean {
  if (calledName(call) !== 'currentProxy' || program.targetOf(call).methods.length > 0) return false;
  const receiver = receiverOf(call);
  if (receiver && !dottedName(receiver)?.endsWith('AopContext')) return false;
  return program.fileOf(call).text.includes('org.springframework.aop.framework');
}

function isCaught(call: NodeOf<'call'>): boolean {
  return [...ancestorsOf(call)].some(
    (node) =>
      node.kind === 'try' &&
      node.catches.some(
        (each) => each.kind === 'catch' && each.types.some(({ name }) => name === 'IllegalStateException'),
      ),
  );
}

/** Why the call throws even with `exposeProxy` on. */
export function whyNeverExposed(program: JvmProgram, { member }: CurrentProxyCall) {
  if (member.declares === 'field' || member.kind === 'constructor') return 'initialisation';
  if (program.annotationsOn(member, POST_CONSTRUCT).length > 0) return 'initialisation';
  const families = proxyOf(program, member.owner)?.advice.map(({ family }) => family.id) ?? [];
  const own = adviceOn(program, member, member.owner).map(({ family }) => family.id);
  if (member.visibility !== 'private' && families.includes('async') && own.includes('async'))
    return 'other-thread';
  const { spring } = springVersionOf(program, program.moduleOf(member));
  const isOwnProxy = families.length > 0 && families.every((id) => id === 'async' || id === 'validation');
  return isOwnProxy && !atLeast(spring, '7') ? 'own-proxy' : undefined;
}
