import type { Member } from '../../model/declarations.js';
import type { Explanation } from '../../model/explanation.js';
import type { Span } from '../../model/span.js';
import { membersOf } from '../../model/walk.js';
import type { Advice, Basis } from './advice/advice.js';
import { type Bypass, bypassesIn } from './advice/bypasses.js';
import { describeBypass } from './advice/describe-bypass.js';
import { adviceOf, isDispatchedTo } from './advice/members.js';
import { droppedFrom } from './advice/order.js';
import { obstacleTo } from './advice/reach.js';
import { applierOf, code, labelOf, labelsOf, nameOf, qualified } from './advice/wording.js';
import { entryPointsOf } from './handlers.js';
import type { TypeScriptProgram } from './program.js';

const BASES: Record<Basis, string> = {
  catalogue: 'is in the catalogue of libraries (detected)',
  config: 'is declared in the config',
  source: "was read from the project's source (detected)",
  marker:
    "only marks the method, so it gets the proxy semantics of Spring's annotation of that name (detected)",
  assumed:
    "has no body in the source, so it gets the proxy semantics of Spring's annotation of that name (assumed)",
};

/** Undefined when the span touches no member of a class. */
export function explainTypeScript(program: TypeScriptProgram, span: Span): Explanation | undefined {
  const members = program.classesOf(program.fileOf({ span })).flatMap(membersOf);
  const touching = members.filter((member) => member.span.start <= span.end && span.start < member.span.end);
  const member = touching.findLast((each) => each.declares === 'method' || !each.parameter);
  if (!member) return undefined;
  const advice = [
    ...new Map(
      adviceOf(program, member).map((each) => [
        `${each.written.span.start} ${each.written.span.file} ${each.mechanism}`,
        each,
      ]),
    ).values(),
  ];
  return {
    member,
    advice: advice.map((each) => ({
      label: labelOf(program, each.written),
      origin: each.written.span,
      source: sourceOf(each, member),
      mechanism: `${each.mechanism}: applied by ${applierOf(each)}`,
    })),
    facts: [...new Set(factsAbout(program, member, advice))],
    calls: bypassesIn(program)
      .filter(({ call, callee }) => callee === member || call.caller === member)
      .map((bypass) => callOf(program, bypass)),
  };
}

function sourceOf({ on }: Advice, member: Member): string {
  if (on.declares === 'type') return `on the class ${on.name}`;
  if (on.declares === 'parameter') return `on the parameter ${on.name}`;
  return on === member ? 'on the method' : `inherited from ${qualified(on)}`;
}

function factsAbout(program: TypeScriptProgram, member: Member, advice: Advice[]): string[] {
  const entries = entryPointsOf(program, member);
  const dropped = member.declares === 'method' ? droppedFrom(program, member) : undefined;
  const known = new Set([...advice, ...entries.map(({ effect }) => effect)].map(({ written }) => written));
  return [
    ...entries.map(
      ({ effect, framework, kind }) =>
        `${labelsOf(program, [effect.written])} makes it a ${framework} ${kind} handler (detected)`,
    ),
    ...advice.map(
      ({ written, basis, effect }) =>
        `${code(`@${effect?.kind === 'library' ? effect.name : written.name}`)} ${BASES[basis]}`,
    ),
    ...advice.flatMap((each) => blockOf(program, each, member) ?? []),
    ...(dropped
      ? [
          `${labelsOf(program, [dropped.wrapper.written])} drops ${labelsOf(
            program,
            dropped.lost.map(({ written }) => written),
          )} (detected)`,
        ]
      : []),
    ...member.annotations
      .filter((written) => !known.has(written))
      .map(
        ({ name }) =>
          `${code(`@${name}`)} is not known to apply advice; ${code('advice')} in the config can declare it (assumed)`,
      ),
  ];
}

function blockOf(program: TypeScriptProgram, advice: Advice, member: Member): string | undefined {
  const obstacle = obstacleTo(program, advice, member);
  const isUndispatched =
    advice.mechanism === 'dispatcher' && advice.framework && !isDispatchedTo(program, member);
  const reason =
    obstacle === 'property' ? 'a property' : (obstacle ?? (isUndispatched && 'not a known request handler'));
  return reason
    ? `${code(`@${advice.written.name}`)} does not reach ${nameOf(member)}, which is ${reason} (detected)`
    : undefined;
}

function callOf(program: TypeScriptProgram, bypass: Bypass): Explanation['calls'][number] {
  const { call, callee, type, losses } = bypass;
  const [block] = adviceOf(program, callee, type).flatMap((advice) => blockOf(program, advice, callee) ?? []);
  const isPassedOn =
    call.via === 'super' && adviceOf(program, callee, type).some(({ mechanism }) => mechanism !== 'woven');
  return {
    span: call.node.span,
    from: call.caller ? qualified(call.caller) : 'module code',
    to: qualified(callee),
    getsAdvice: losses.length === 0 && !block && !isPassedOn,
    verdict:
      losses.length === 0 && isPassedOn
        ? 'Only the advice of the override counts.'
        : (losses.length === 0 && block) || describeBypass(program, bypass),
  };
}
