import type { Node, NodeOf } from '../../../model/code.js';
import type { Member, TypeDecl } from '../../../model/declarations.js';
import { bodyOf, nodesOfKind } from '../../../model/walk.js';
import { returnsOf } from '../code/calls.js';
import type { TypeScriptProgram } from '../program.js';
import type { Constant } from '../values.js';

/** From a handler to its service, to an asserting wrapper, to the check; and one helper on the way. */
const MOST_CALLS = 4;

/** Whether each handler, in the code that it calls, names what it needs and asks the very method whose answer the guard returns. */
export function makeCheckOf(
  program: TypeScriptProgram,
  needs: { handler: Member; value: Constant }[],
  guard: TypeDecl,
): boolean {
  const canActivate = program.memberNamed(guard, 'canActivate');
  const body = canActivate && bodyOf(canActivate);
  const checks = (body ? returnsOf(body.root) : []).flatMap(({ value }) => calleeOf(program, value) ?? []);
  return (
    checks.length > 0 &&
    needs.every(({ handler, value }) => {
      const reached = reachedFrom(program, handler);
      const names = (member: Member) =>
        callsIn(member).some(({ args }) => args.some((it) => program.constantOf(it.value) === value));
      return value !== undefined && checks.every((check) => reached.has(check)) && [...reached].some(names);
    })
  );
}

function reachedFrom(program: TypeScriptProgram, start: Member): Set<Member> {
  const reached = new Set([start]);
  for (let step = 0; step < MOST_CALLS; step++) {
    const calls = [...reached].flatMap(callsIn);
    for (const callee of calls.flatMap((call) => calleeOf(program, call) ?? [])) reached.add(callee);
  }
  return reached;
}

function callsIn(member: Member): NodeOf<'call'>[] {
  const body = bodyOf(member);
  return body ? nodesOfKind(body.root, 'call') : [];
}

function calleeOf(program: TypeScriptProgram, node: Node | undefined): Member | undefined {
  if (node?.kind !== 'call' || node.callee.kind !== 'member') return undefined;
  const type = program.classOf(node.callee.object);
  return type && program.memberNamed(type, node.callee.name);
}
