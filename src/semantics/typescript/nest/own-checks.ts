import type { Node, NodeOf } from '../../../model/code.js';
import type { Annotation, Member, TypeDecl } from '../../../model/declarations.js';
import { bodyOf, dottedName, nodesOfKind } from '../../../model/walk.js';
import { returnsOf } from '../code/calls.js';
import type { TypeScriptProgram } from '../program.js';
import type { Constant } from '../values.js';

/** From a handler to its service, to an asserting wrapper, to the check; and one helper on the way. */
const MOST_CALLS = 4;

/** Whether the handler, in the code that it calls, passes the value on and asks the very method whose answer the guard returns. */
export function makesCheckOf(
  program: TypeScriptProgram,
  handler: Member,
  guard: TypeDecl,
  value: Constant,
): boolean {
  const canActivate = program.memberNamed(guard, 'canActivate');
  const body = canActivate && bodyOf(canActivate);
  const checks = (body ? returnsOf(body.root) : []).flatMap((it) => calleeOf(program, it.value) ?? []);
  if (checks.length === 0 || value === undefined) return false;
  const reached = reachedFrom(program, handler);
  return (
    checks.every((check) => reached.has(check)) &&
    [...reached]
      .flatMap(callsIn)
      .some(({ args }) => args.some((it) => program.constantOf(it.value) === value))
  );
}

/** Whether the guard compares something with the one value of the decorator, as in `role !== Role.Owner`. */
export function insistsOn(guard: TypeDecl, { args }: Annotation): boolean {
  const wanted = args.length === 1 && args[0] ? dottedName(args[0].value) : undefined;
  return (
    wanted !== undefined &&
    guard.methods
      .flatMap(({ body }) => (body ? nodesOfKind(body.root, 'binary') : []))
      .some(
        ({ operator, left, right }) =>
          operator.startsWith('!=') && [left, right].map(dottedName).includes(wanted),
      )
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
