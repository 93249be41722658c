import { EXEMPTING_NAME, RESTRICTING_NAME } from '../../../frameworks/nest-wiring.js';
import type { TypeDecl } from '../../../model/declarations.js';
import { groupBy } from '../../../support/collections.js';
import type { Effect, EffectOf, TypeScriptProgram } from '../program.js';
import { canSee } from './applications.js';
import { classIn } from './expressions.js';
import type { Enhancer } from './global-enhancers.js';
import {
  enhancerClassesOf,
  metadataReadsOf,
  readsReachedFrom,
  readsWithin,
  type MetadataRead,
} from './metadata-reads.js';
import { insistsOn, makesCheckOf } from './own-checks.js';
import { byCause, isBoundSomewhere, unhonouredSettings, type Setting } from './settings.js';

type Metadata = EffectOf<'metadata'>;

/** A guard or interceptor of the project, with one of its reads. */
export interface Reader {
  type: TypeDecl;
  kind: 'guard' | 'interceptor';
  read: MetadataRead;
}

/** Metadata under one key that nothing reads when its handlers are called. */
export interface UnreadMetadata {
  settings: Setting<Metadata>[];
  /**
   * `unbound`: the reader is not bound here. `misplaced`: it is, but looks at the handler where the metadata is on
   * the class, or the reverse. `other-key`: nothing reads the key; the reader, if any, is a guard that reads another.
   */
  cause: 'unbound' | 'misplaced' | 'other-key';
  reader?: Reader;
  /** The other unbound guards or interceptors that read the key, any of which may be the one that is meant. */
  rivals?: TypeDecl[];
  /** Whether its name shows that it is meant to shut callers out. */
  isRestricting: boolean;
  /** Whether the handlers, or another of their guards, make the unbound guard's check. */
  isCheckedByHand?: boolean;
}

const KINDS: Reader['kind'][] = ['guard', 'interceptor'];

export function unreadMetadataOf(program: TypeScriptProgram): UnreadMetadata[] {
  const isSetting = (effect: Effect): effect is Metadata =>
    effect.kind === 'metadata' &&
    effect.key !== undefined &&
    !effect.isConditional &&
    !isExempting(program, effect);
  const settings = unhonouredSettings(program, isSetting, KINDS, (enhancer, effect) =>
    mayRead(program, enhancer, (read) => (read.key ?? effect.key) === effect.key && looksAt(read, effect)),
  );
  return [...groupBy(settings, ({ effect }) => effect.key)].flatMap(([key, ofKey]) => {
    const readsKey = (enhancer: Enhancer) => mayRead(program, enhancer, (read) => read.key === key);
    return byCause(ofKey, (application) => isBoundSomewhere(program, application, KINDS, readsKey)).flatMap(
      (group) => explain(program, group) ?? [],
    );
  });
}

function mayRead(
  program: TypeScriptProgram,
  { value }: Enhancer,
  test: (read: MetadataRead) => boolean,
): boolean {
  const type = classIn(value);
  return !!type && (readsWithin(program, type).some(test) || readsReachedFrom(program, type).some(test));
}

function looksAt({ only }: MetadataRead, { on }: Metadata): boolean {
  return only === undefined || (only === 'class') === (on.declares === 'type');
}

function explain(program: TypeScriptProgram, settings: Setting<Metadata>[]): UnreadMetadata | undefined {
  const [first] = settings;
  if (!first) return undefined;
  const { effect, application, deployments } = first;
  const isRestricting = namesOf(program, effect).some((name) => RESTRICTING_NAME.test(name));
  const bound = new Set(deployments.flatMap(({ enhancers }) => enhancers.map(({ value }) => classIn(value))));
  const readers = readersOf(program).filter(
    ({ type }) => !type.isAbstract && canSee(program, application, type),
  );
  const ofKey = readers.filter(({ read }) => read.key === effect.key);

  const misplaced = ofKey.find(({ type }) => bound.has(type));
  if (misplaced) return { settings, cause: 'misplaced', reader: misplaced, isRestricting };
  const reader = KINDS.flatMap((kind) => ofKey.filter((it) => it.kind === kind))[0];
  if (reader) {
    // A bare flag of unclear meaning may as well turn the reader's work off.
    const isFlag = !effect.value || typeof program.constantOf(effect.value) === 'boolean';
    if (isFlag && !isRestricting) return undefined;
    const isCheckedByHand = settings.every((setting) => isEnforcedWithout(program, setting, reader));
    const rivals = ofKey
      .filter(({ kind, type }) => kind === reader.kind && !program.hierarchyOf(type).includes(reader.type))
      .map(({ type }) => type);
    return {
      settings,
      cause: 'unbound',
      reader,
      rivals: [...new Set(rivals)],
      isRestricting,
      isCheckedByHand,
    };
  }
  const isReadElsewhere = metadataReadsOf(program).some(
    (read) => (read.key ?? effect.key) === effect.key && !readers.some((it) => it.read === read),
  );
  if (!isRestricting || isReadElsewhere) return undefined;
  const namesake = readers.find(
    ({ type, kind, read }) =>
      kind === 'guard' && bound.has(type) && RESTRICTING_NAME.test(keyTextOf(program, read)),
  );
  return { settings, cause: 'other-key', reader: namesake, isRestricting };
}

function isEnforcedWithout(
  program: TypeScriptProgram,
  { effect, deployments }: Setting<Metadata>,
  reader: Reader,
): boolean {
  return deployments.every(
    ({ handler, enhancers }) =>
      enhancers
        .flatMap(({ value }) => classIn(value) ?? [])
        .some((guard) => insistsOn(guard, effect.written)) ||
      makesCheckOf(program, handler.method, reader.type, program.constantOf(effect.value)),
  );
}

/** Those that read in their own code come first. */
function readersOf(program: TypeScriptProgram): Reader[] {
  return [readsWithin, readsReachedFrom].flatMap((readsOf) =>
    enhancerClassesOf(program).flatMap(({ type, kind }) =>
      readsOf(program, type).map((read) => ({ type, kind, read })),
    ),
  );
}

/** The key of a read, as it is written. */
export function keyTextOf(program: TypeScriptProgram, { call }: MetadataRead): string {
  return call.args[0] ? program.textOf(call.args[0].value.span) : '';
}

/** What the user calls it: the decorator's name, and the key where that is text. */
function namesOf(program: TypeScriptProgram, { written, key = '' }: Metadata): string[] {
  const [first] = written.args;
  const isDirect = written.name === 'SetMetadata' && first;
  return [
    isDirect ? program.textOf(first.value.span).replace(/['"]/g, '') : written.name,
    /^"(.*)"$/.exec(key)?.[1] ?? '',
  ];
}

/** `@Public()` and `@Roles()` ask for nothing, so nothing is lost when no guard reads them. */
function isExempting(program: TypeScriptProgram, effect: Metadata): boolean {
  const value = program.evaluate(effect.value);
  if (value.kind === 'array' && value.isExact && value.elements.length === 0) return true;
  if (value.kind === 'constant' && !value.value && value.value !== 0) return true;
  return namesOf(program, effect).some((name) => EXEMPTING_NAME.test(name.replace(/^is_/i, '')));
}
