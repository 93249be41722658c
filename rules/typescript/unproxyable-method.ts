import type { Annotation, Member } from '../../src/model/declarations.js';
import type { Problem, Suggestion } from '../../src/model/finding.js';
import type { Advice } from '../../src/semantics/typescript/advice/advice.js';
import { selfCallsOn } from '../../src/semantics/typescript/advice/entries.js';
import { decoratedCallablesOf, ownAdviceOf } from '../../src/semantics/typescript/advice/members.js';
import { type Obstacle, obstacleTo, obstacleToHandler } from '../../src/semantics/typescript/advice/reach.js';
import {
  applierOf,
  basisNote,
  code,
  labelsOf,
  nameOf,
  NEVER_CALLED,
  sentences,
} from '../../src/semantics/typescript/advice/wording.js';
import { entryPointsOf } from '../../src/semantics/typescript/handlers.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { curesForObstacle } from '../../src/suggestions/typescript-obstacles.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) =>
  program
    .decoratedClasses()
    .flatMap(decoratedCallablesOf)
    .flatMap((member) => unreachableHandler(program, member) ?? unreachableAdvice(program, member) ?? []);

function unreachableHandler(program: TypeScriptProgram, member: Member): Problem | undefined {
  const entry = entryPointsOf(program, member).at(-1);
  const obstacle = entry && obstacleToHandler(entry, member);
  if (!entry || !obstacle) return undefined;
  const { written } = entry.effect;
  const label = labelsOf(program, [written]);
  const message =
    obstacle === 'static'
      ? `${nameOf(member)} ${NEVER_CALLED[entry.kind]}: ${entry.framework} looks for ${label} on instance methods only, and it is static.`
      : `${nameOf(member)} cannot be a handler: ${label} needs a method, and fails on a property that holds a function.`;
  return problemAt(member, written, obstacle, message, curesForObstacle(program, member, obstacle));
}

function unreachableAdvice(program: TypeScriptProgram, member: Member): Problem | undefined {
  const blocked = ownAdviceOf(program, member).filter((advice) => obstacleTo(program, advice, member));
  const advice = blocked.find(({ basis }) => basis !== 'assumed') ?? blocked[0];
  const obstacle = advice && obstacleTo(program, advice, member);
  if (!advice || !obstacle) return undefined;
  const isGuess = advice.basis === 'assumed' || (advice.basis === 'marker' && obstacle === 'property');
  const labels = labelsOf(
    program,
    blocked.map(({ written }) => written),
  );
  const message = sentences(
    `${nameOf(member)} never gets ${labels}: ${reasonOf(advice, obstacle, member)}.`,
    basisNote(advice),
  );
  const calls = selfCallsOn(program, member.owner).filter(({ callee }) => callee === member);
  return {
    ...problemAt(member, advice.written, obstacle, message, curesForObstacle(program, member, obstacle)),
    severity: isGuess ? 'warning' : 'error',
    related: calls.map(({ call }) => ({ span: call.node.span, message: 'called without the advice' })),
  };
}

function reasonOf(advice: Advice, obstacle: Obstacle, member: Member): string {
  const applier = applierOf(advice);
  if (obstacle === 'static')
    return `it is static, and only an instance's methods get what is applied by ${applier}`;
  if (obstacle === 'private') {
    return `it is ${member.name.startsWith('#') ? code('#private') : 'private'}, so every call goes through ${code('this')} and none through ${applier}`;
  }
  if (advice.mechanism === 'proxy' && !advice.framework) {
    return `it is a property bound to the instance, and ${applier} is assumed to intercept only methods (${code('advice')} in the config can declare another mechanism)`;
  }
  return 'it is a property that holds a function, so the decorator finds no method to replace, and throws or does nothing';
}

function problemAt(
  member: Member,
  written: Annotation,
  obstacle: Obstacle,
  message: string,
  suggestions: Suggestion[],
): Problem {
  return {
    severity: 'error',
    message,
    span: written.span,
    owner: member,
    subject: obstacle,
    related: [],
    suggestions,
  };
}
