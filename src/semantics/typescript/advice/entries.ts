import type { Member, TypeDecl } from '../../../model/declarations.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
import { entryPointsOf } from '../handlers.js';
import type { TypeScriptProgram } from '../program.js';
import { type Call, selfCallsIn } from './calls.js';
import { adviceOf, byName } from './members.js';

/** A call on an instance of a class, with the member that it runs there. */
export interface ResolvedCall {
  call: Call;
  callee: Member;
}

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

/** Which members are never entered from outside, and so stand for their callers. */
export type Helpers = 'non-handlers' | 'non-public' | 'unproxied';

const known = memoize<TypeDecl, Record<Helpers, Map<Member, Member[]>>>(() => ({
  'non-handlers': new Map(),
  'non-public': new Map(),
  unproxied: new Map(),
}));

export function isProxied(program: TypeScriptProgram, member: Member, type: TypeDecl): boolean {
  return adviceOf(program, member, type).some(({ mechanism }) => mechanism === 'proxy');
}

function isHelper(program: TypeScriptProgram, member: Member, type: TypeDecl, helpers: Helpers): boolean {
  if (entryPointsOf(program, member).length > 0) return false;
  if (helpers === 'unproxied') return !isProxied(program, member, type);
  return helpers === 'non-handlers' || member.visibility !== 'public';
}

/** The members through which control enters the object on its way to this one. */
export function entriesOf(
  program: TypeScriptProgram,
  member: Member,
  type: TypeDecl,
  helpers: Helpers,
): Member[] {
  const answers = known(type)[helpers];
  const found = getOrCompute(answers, member, () => {
    const reached = new Set([member]);
    const entries = new Set<Member>();
    for (const each of reached) {
      const answer = answers.get(each);
      const direct =
        !answer && isHelper(program, each, type, helpers) ? callers(program)(type).get(each) : undefined;
      const calling = [...(direct ?? [])].filter((caller) => caller !== each);
      for (const entry of answer ?? (calling.length === 0 ? [each] : [])) entries.add(entry);
      for (const caller of calling) reached.add(caller);
    }
    return byName([...entries]);
  });
  return found.length > 0 ? found : [member];
}
