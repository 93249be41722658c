import type { Member } from '../model/declarations.js';
import type { Suggestion } from '../model/finding.js';
import { bodyOf } from '../model/walk.js';
import { selfCallsOn } from '../semantics/typescript/advice/entries.js';
import type { Obstacle } from '../semantics/typescript/advice/reach.js';
import { code, nameOf, qualified } from '../semantics/typescript/advice/wording.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import { graded, manual } from './graded.js';
import { removeModifier, reroute, turnIntoMethod } from './typescript-members.js';

export function curesForObstacle(
  program: TypeScriptProgram,
  member: Member,
  obstacle: Obstacle,
): Suggestion[] {
  if (obstacle === 'static') {
    const isFree =
      member.visibility === 'public' && member.declares === 'method' && !isUsedStatically(program, member);
    return [
      graded(
        `Make ${nameOf(member)} an instance method`,
        'unsafe',
        isFree ? removeModifier(program, member, 'static') : undefined,
      ),
    ];
  }
  const calls = selfCallsOn(program, member.owner).filter(({ callee }) => callee === member);
  if (obstacle === 'property') {
    // A method that is handed on loses the `this` that the arrow kept.
    const keepsThis = calls.every(({ call }) => call.node.kind === 'call');
    const edits =
      keepsThis && member.declares === 'field' && !member.isStatic
        ? turnIntoMethod(program, member)
        : undefined;
    return [graded(`Declare ${nameOf(member)} as a method`, 'unsafe', edits)];
  }
  const parts = [
    removeModifier(program, member, 'private'),
    ...calls.map(({ call }) => reroute(program, call)),
  ];
  const widen = graded(
    `Make ${nameOf(member)} public, and call it on the proxy in place of ${code('this')}`,
    'unsafe',
    ...parts,
  );
  const move = manual(
    `Move the decorator to the public method that calls ${nameOf(member)}, or move ${nameOf(member)} to another class`,
  );
  return widen.edits.length > 0 ? [widen, move] : [move, widen];
}

function isUsedStatically(program: TypeScriptProgram, member: Member): boolean {
  const body = bodyOf(member);
  const usesThis = body !== undefined && /\bthis\b/.test(program.textOf(body.span));
  const isCalledInside = program.textOf(member.owner.span).includes(`this.${member.name}`);
  const isTaken = program.memberNamed(member.owner, member.name) !== undefined;
  return usesThis || isCalledInside || isTaken || program.filesMentioning([qualified(member)]).length > 0;
}
