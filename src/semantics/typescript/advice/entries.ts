import type { Member, TypeDecl } from '../../../model/declarations.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
import { entryPointsOf } from '../handlers.js';
import type { TypeScriptProgram } from '../program.js';
import { type Call, selfCallsIn } from './calls.js';
import { byName } from './members.js';

/** A call on an instance of a class, with the member that it runs there. */
export interface ResolvedCall {
  call: Call;
  callee: Member;
}

/** Helpers nest a few levels. The search stops here, so that a chain of thousands costs no more. */
const MAX_HELPERS = 100;

const resolved = memoize((program: TypeScriptProgram) =>
  memoize((type: TypeDecl): ResolvedCall[] => {
    const hierarchy = program.hierarchyOf(type);
    const all = hierarchy.flatMap((owner, level) =>
      selfCallsIn(program, owner).flatMap((call) => {
        const { name } = call.access;
        const start = call.via === 'super' ? hierarchy[level + 1] : name.startsWith('#') ? owner : type;
        const callee = start && program.memberNamed(start, name);
        return callee ? [{ call, callee }] : [];
      }),
    );
    const viaSuper = new Set(all.filter(({ call }) => call.via === 'super').map(({ callee }) => callee));
    const runs = (member: Member) =>
      member.name === 'constructor' ||
      viaSuper.has(member) ||
      member.name.startsWith('#') ||
      program.memberNamed(type, member.name)?.owner === member.owner;
    return all.filter(({ call }) => call.caller && (call.caller.owner === type || runs(call.caller)));
  }),
);

/** The self-calls that an instance of the class makes, in its own code and in what it inherits. */
export function selfCallsOn(program: TypeScriptProgram, type: TypeDecl): ResolvedCall[] {
  return resolved(program)(type);
}

const callers = memoize((program: TypeScriptProgram) =>
  memoize((type: TypeDecl) => {
    const byCallee = new Map<Member, Set<Member>>();
    for (const { call, callee } of selfCallsOn(program, type)) {
      if (call.caller) getOrCompute(byCallee, callee, () => new Set()).add(call.caller);
    }
    return byCallee;
  }),
);

/**
 * The members through which control enters the object on its way to this one. A helper stands for its callers;
 * `isHelper` says which members are never entered from outside.
 */
export function entriesOf(
  program: TypeScriptProgram,
  member: Member,
  type: TypeDecl,
  isHelper: (member: Member) => boolean,
): Member[] {
  const reached = new Set([member]);
  const entries: Member[] = [];
  for (const each of reached) {
    const isFollowed =
      reached.size < MAX_HELPERS && isHelper(each) && entryPointsOf(program, each).length === 0;
    const calling = [...((isFollowed ? callers(program)(type).get(each) : undefined) ?? [])].filter(
      (it) => it !== each,
    );
    if (calling.length === 0) entries.push(each);
    for (const caller of calling) reached.add(caller);
  }
  return entries.length > 0 ? byName(entries) : [member];
}
