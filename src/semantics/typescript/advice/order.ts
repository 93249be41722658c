import { catalogueEntryOf, DISPATCH } from '../../../frameworks/typescript/catalogue.js';
import { RESPONSE_DECORATORS } from '../../../frameworks/typescript/nest.js';
import type { Node } from '../../../model/code.js';
import type { MethodDecl } from '../../../model/declarations.js';
import { type EntryPoint, entryPointsOf } from '../handlers.js';
import type { Effect, TypeScriptProgram } from '../program.js';
import { isExport } from '../values.js';
import { rebindingOf } from './calls.js';
import { adviceOn } from './mechanisms.js';
import { isDispatchedTo } from './members.js';
import { readerOf } from './readers.js';

/** What was recorded on a method's function before a wrapper replaced that function. */
export interface Dropped {
  method: MethodDecl;
  /** The last to be applied: the topmost, or one on the class. */
  wrapper: Effect;
  /** The topmost first. */
  lost: [Effect, ...Effect[]];
  /** Set when the method is no longer a handler at all. */
  entry?: EntryPoint;
}

export function dropsMetadata(effect: Effect): boolean {
  if (effect.kind === 'wrapper') return !effect.keepsMetadata;
  const role = effect.kind === 'library' ? catalogueEntryOf(effect)?.role : undefined;
  return role?.is === 'advice' && role.dropsMetadata === true;
}

export function droppedFrom(program: TypeScriptProgram, method: MethodDecl): Dropped | undefined {
  const effects = [...program.effectsOn(method), ...program.effectsOn(method.owner).filter(dropsMetadata)];
  const last = effects.findLastIndex(dropsMetadata);
  const wrapper = effects[last];
  if (!wrapper || method.isStatic) return undefined;
  const above = effects.slice(last + 1);
  const isRecordedAgain = (effect: Effect) =>
    effect.kind === 'metadata' && above.some((each) => each.kind === 'metadata' && each.key === effect.key);
  const [first, ...rest] = effects
    .slice(0, last)
    .filter((effect) => isRecordOnFunction(program, effect, method) && !isRecordedAgain(effect))
    .reverse();
  if (!first) return undefined;
  const lost: Dropped['lost'] = [first, ...rest];
  return {
    method,
    wrapper,
    lost,
    entry: entryPointsOf(program, method).find(({ effect }) => lost.includes(effect)),
  };
}

/** Nest finds routes on the prototype, but reads all else from the instance, where a bound copy has no metadata. */
export function droppedByBinding(
  program: TypeScriptProgram,
  method: MethodDecl,
): { binding: Node; lost: [Effect, ...Effect[]]; entry?: EntryPoint } | undefined {
  const binding = method.isStatic ? undefined : rebindingOf(method);
  if (!binding) return undefined;
  const entries = entryPointsOf(program, method);
  const entry = entries.find(({ kind }) => kind === 'job' || kind === 'listener');
  const isRouted = entries.some(({ kind, framework }) => kind === 'route' && framework === 'NestJS');
  const advice = adviceOn(program, method).filter(({ mechanism }) => isRouted && mechanism === 'dispatcher');
  const [first, ...rest] = entry
    ? [entry.effect]
    : advice.flatMap(({ effect }) => (effect && isRecordOnFunction(program, effect, method) ? effect : []));
  return first && { binding, lost: [first, ...rest], entry };
}

/** Only what something would have read counts. */
function isRecordOnFunction(program: TypeScriptProgram, effect: Effect, method: MethodDecl): boolean {
  const isRouted = isDispatchedTo(program, method);
  if (effect.kind === 'metadata') {
    const needsRoute = adviceOn(program, method).some(
      (it) => it.effect === effect && it.mechanism === 'dispatcher',
    );
    // A decorator that reads the record as it is applied has done so before the record is lost.
    const reader = effect.isOnFunction ? readerOf(program, effect) : undefined;
    return needsRoute
      ? isRouted && effect.isOnFunction
      : reader !== undefined && !isOwnDecorator(program, reader.name, method);
  }
  if (effect.kind !== 'library') return false;
  if (isExport(effect, '@nestjs/common', ...RESPONSE_DECORATORS.keys())) return isRouted;
  const { library, role } = catalogueEntryOf(effect) ?? {};
  if (!library?.framework || !DISPATCH[library.framework].recordsOnFunction) return false;
  return role?.is === 'entry' || (role?.is === 'advice' && isRouted);
}

function isOwnDecorator(program: TypeScriptProgram, name: string, method: MethodDecl): boolean {
  return program.effectsOn(method).some((effect) => effect.kind === 'project' && effect.name === name);
}
