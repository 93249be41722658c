import { DISPATCH } from '../../../frameworks/typescript/catalogue.js';
import type { Member } from '../../../model/declarations.js';
import { type EntryPoint, entryPointsOf } from '../handlers.js';
import type { TypeScriptProgram } from '../program.js';
import type { Advice } from './advice.js';

/** What keeps a mechanism from a member. */
export type Obstacle = 'static' | 'private' | 'property';

export function obstacleTo(program: TypeScriptProgram, advice: Advice, member: Member): Obstacle | undefined {
  const { mechanism, effect, on } = advice;
  if (on.declares === 'type' || mechanism === 'dispatcher') return undefined;
  const isProperty = member.declares === 'field';
  if (mechanism === 'woven') {
    const needsDescriptor =
      effect?.kind === 'wrapper' ? effect.needsDescriptor : advice.basis === 'catalogue';
    return isProperty && needsDescriptor ? 'property' : undefined;
  }
  if (member.isStatic) return isInvokedByName(program, advice) ? undefined : 'static';
  if (mechanism !== 'proxy') return isProperty && advice.basis === 'catalogue' ? 'property' : undefined;
  if (
    member.visibility === 'private' &&
    !passesSelfCalls(advice) &&
    entryPointsOf(program, member).length === 0
  ) {
    return isInvokedByName(program, advice) ? undefined : 'private';
  }
  // A `get` trap sees properties as well as methods.
  return isProperty && (advice.framework === 'LoopBack' || ['marker', 'assumed'].includes(advice.basis))
    ? 'property'
    : undefined;
}

function passesSelfCalls({ proxy }: Advice): boolean {
  return proxy?.advised === 'receiver' || proxy?.plain === 'receiver';
}

/** LoopBack's `invokeMethod(target, 'name', ...)` runs the interceptors of any method. */
function isInvokedByName(program: TypeScriptProgram, { framework, on }: Advice): boolean {
  const quoted = [`'${on.name}'`, `"${on.name}"`];
  const invokes = (text: string) =>
    text.includes('invokeMethod') && quoted.some((name) => text.includes(name));
  return framework === 'LoopBack' && program.filesWhere(({ text }) => invokes(text)).length > 0;
}

export function obstacleToHandler({ framework }: EntryPoint, member: Member): Obstacle | undefined {
  if (member.isStatic) return 'static';
  return member.declares === 'field' && !DISPATCH[framework].callsProperties ? 'property' : undefined;
}
