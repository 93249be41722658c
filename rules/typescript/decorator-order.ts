import { RESPONSE_DECORATORS } from '../../src/frameworks/typescript/nest.js';
import type { Problem, Suggestion } from '../../src/model/finding.js';
import { adviceOn } from '../../src/semantics/typescript/advice/mechanisms.js';
import { byName } from '../../src/semantics/typescript/advice/members.js';
import { type Dropped, droppedFrom, dropsMetadata } from '../../src/semantics/typescript/advice/order.js';
import {
  code,
  labelsOf,
  nameOf,
  NEVER_CALLED,
  sentences,
} from '../../src/semantics/typescript/advice/wording.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { moveAbove } from '../../src/suggestions/typescript-decorators.js';
import { graded, manual } from '../../src/suggestions/graded.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) =>
  program.decoratedClasses().flatMap((type) => {
    const all = byName(type.methods).flatMap(
      (method) => (method.annotations.length > 0 && droppedFrom(program, method)) || [],
    );
    // A wrapper on the class is one cause, however many methods it replaces.
    const [first, ...others] = all.filter(({ wrapper }) => wrapper.on === type);
    const own = all
      .filter(({ wrapper }) => wrapper.on !== type)
      .map((dropped) => problemOf(program, dropped, []));
    return first ? [problemOf(program, first, others), ...own] : own;
  });

function problemOf(program: TypeScriptProgram, dropped: Dropped, others: Dropped[]): Problem {
  const { method, wrapper, lost } = dropped;
  const written = lost.map((effect) => effect.written);
  const isOnClass = wrapper.on !== method;
  const isUnsure = isOnClass || wrapper.isConditional;
  const wrapperLabel = labelsOf(program, [wrapper.written]);
  const cause = written.includes(wrapper.written)
    ? `${wrapperLabel} first records metadata on the method and then replaces it, without copying the record`
    : `${wrapperLabel}${isOnClass ? ' on the class' : ''} replaces the method without copying what ${labelsOf(program, written)} recorded on it`;
  const beneath = [
    ...new Set([...written, ...others.flatMap((each) => each.lost.map((effect) => effect.written))]),
  ];
  return {
    severity: isUnsure ? 'warning' : 'error',
    message: sentences(
      `${nameOf(method)} ${consequenceOf(program, dropped)}: ${cause}.`,
      isUnsure && `This assumes that the decorator does replace ${nameOf(method)}.`,
    ),
    span: lost[0].written.span,
    owner: method,
    subject: wrapper.written.name,
    related: [
      { span: wrapper.written.span, message: 'replaces the method' },
      ...beneath.slice(1).map(({ span }) => ({ span, message: 'lost too' })),
    ],
    suggestions: curesFor(program, dropped),
  };
}

function consequenceOf(program: TypeScriptProgram, { method, lost, entry }: Dropped): string {
  if (entry) return NEVER_CALLED[entry.kind];
  const losses = lost.map((effect) => {
    const advice = adviceOn(program, method).find((each) => each.effect === effect && !each.isOptOut);
    return (
      advice?.concern ?? (effect.kind === 'library' && RESPONSE_DECORATORS.get(effect.name)) ?? 'metadata'
    );
  });
  return `still runs, but without its ${listed([...new Set(losses.map((loss) => loss || 'metadata'))])}`;
}

function curesFor(program: TypeScriptProgram, { method, wrapper, lost }: Dropped): Suggestion[] {
  const name = code(`@${wrapper.written.name}`);
  const copy = manual(
    `Make ${name} copy every key of ${code('Reflect.getMetadataKeys(original)')} onto its wrapper`,
  );
  const written = [...new Set(lost.map((effect) => effect.written))];
  const wrapsToo = program
    .effectsOn(method)
    .some((effect) => dropsMetadata(effect) && written.includes(effect.written));
  if (wrapper.on !== method || wrapsToo) return [copy];
  const move = graded(
    `Move ${labelsOf(program, written)} above ${name}`,
    'safe',
    moveAbove(program, written, wrapper.written),
  );
  return wrapper.kind === 'wrapper' ? [move, copy] : [move];
}
