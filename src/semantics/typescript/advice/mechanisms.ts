import { isSelfContained } from '../../../frameworks/nest-wiring.js';
import { catalogueEntryOf, libraryOf } from '../../../frameworks/typescript/catalogue.js';
import {
  ACCESS_NAME,
  concernNamedBy,
  OPT_OUT_NAME,
  SPRING_NAMES,
} from '../../../frameworks/typescript/names.js';
import { PIPED_PARAMETERS } from '../../../frameworks/typescript/nest.js';
import type { Annotation, Declaration } from '../../../model/declarations.js';
import { ownerOf } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import { simpleName } from '../../../support/words.js';
import { globalEnhancersOf } from '../nest/enhancers.js';
import type { Effect, EffectOf, TypeScriptProgram } from '../program.js';
import { type Expression, isExport, isInPackage } from '../values.js';
import type { Advice } from './advice.js';
import { behaviourOfProxy, DELEGATING_PROXY } from './proxy-traps.js';
import { type Reader, readerOf } from './readers.js';

/** One written decorator with all that it does. */
interface Use {
  program: TypeScriptProgram;
  written: Annotation;
  on: Declaration;
  effects: Effect[];
  names: string[];
}

const answers = memoize((program: TypeScriptProgram) =>
  memoize((on: Declaration) =>
    on.annotations.flatMap((written) => {
      const effects = program.effectsOn(on).filter((effect) => effect.written === written);
      return adviceOfUse({ program, written, on, effects, names: namesOf(program, written, on) });
    }),
  ),
);

/** The advice that the declaration's own decorators ask for, in source order. */
export function adviceOn(program: TypeScriptProgram, declaration: Declaration): Advice[] {
  return declaration.annotations.length === 0 ? [] : answers(program)(declaration);
}

/** What a decorator is exported as, and the names of those that it is made of. */
export function namesOf(program: TypeScriptProgram, written: Annotation, on: Declaration): string[] {
  const imported = written.name.includes('.')
    ? undefined
    : program.importOf(written.name, program.fileOf(written));
  const parts = program
    .effectsOn(on)
    .flatMap((effect) => (effect.written === written && 'name' in effect ? effect.name : []));
  const own = imported && imported.name !== 'default' ? imported.name : simpleName(written.name);
  return [...new Set([own, ...parts])];
}

/** Config decides; else the catalogue and the decorator's body; else its name. */
function adviceOfUse(use: Use): Advice[] {
  const declared = declaredAdvice(use);
  if (declared) return [declared];
  const shown = use.effects.flatMap((effect) => adviceOfEffect(use, effect));
  return shown.length > 0 ? shown : defaultAdvice(use);
}

function adviceFor(use: Use, details: Pick<Advice, 'mechanism' | 'basis'> & Partial<Advice>): Advice {
  const { written, on, names, effects } = use;
  const family = names.find((name) => SPRING_NAMES.has(name)) ?? names[0] ?? '';
  // A decorator that is made of another hands that one its own arguments.
  const inner =
    family === names[0] ? undefined : effects.find((effect) => 'name' in effect && effect.name === family);
  return {
    written,
    on,
    concern: concernNamedBy(names),
    family,
    args: inner && 'args' in inner ? inner.args : written.args.map(({ value }) => ({ node: value })),
    proxy: details.mechanism === 'proxy' ? DELEGATING_PROXY : undefined,
    ...details,
  };
}

function declaredAdvice(use: Use): Advice | undefined {
  const { program, written, effects, names } = use;
  const imported = program.importOf(written.name, program.fileOf(written));
  const packages = [
    imported?.from ?? [],
    effects.flatMap((effect) => ('from' in effect ? effect.from : [])),
  ].flat();
  const declared = program.config.advice.find(
    ({ name, from }) => names.includes(name) && (!from || packages.some((each) => isInPackage(each, from))),
  );
  const mechanism = declared?.mechanism === 'subclass' ? 'woven' : declared?.mechanism;
  return mechanism && adviceFor(use, { mechanism, basis: 'config' });
}

function adviceOfEffect(use: Use, effect: Effect): Advice[] {
  switch (effect.kind) {
    case 'library':
      return catalogued(use, effect);
    case 'wrapper':
      return [adviceFor(use, { effect, mechanism: 'woven', basis: 'source' })];
    case 'proxy': {
      const proxy = behaviourOfProxy(use.program, effect.creation);
      return proxy ? [adviceFor(use, { effect, mechanism: 'proxy', basis: 'source', proxy })] : [];
    }
    case 'metadata':
    case 'record': {
      // What a wrapper notes for itself is no advice of its own.
      const isNote = effect.kind === 'record' && use.effects.some(({ kind }) => kind === 'wrapper');
      const reader = isNote ? undefined : readerOf(use.program, effect);
      return reader ? adviceOfRecord(use, effect, reader) : assumedAccessCheck(use, effect);
    }
    default:
      return [];
  }
}

function catalogued(use: Use, effect: EffectOf<'library'>): Advice[] {
  const { program } = use;
  const shared = { effect, basis: 'catalogue', family: effect.name } as const;
  if (use.on.declares === 'parameter' && isExport(effect, '@nestjs/common', ...PIPED_PARAMETERS)) {
    const pipes = effect.args.filter((arg) =>
      ['type', 'instance', 'external'].includes(program.evaluate(arg).kind),
    );
    const pipe = {
      ...shared,
      family: 'UsePipes',
      concern: 'pipe',
      mechanism: 'dispatcher',
      framework: 'NestJS',
    } as const;
    return pipes.map((arg) => adviceFor(use, { ...pipe, args: [arg] }));
  }
  const { library, role } = catalogueEntryOf(effect) ?? {};
  if (role?.is !== 'advice') return [];
  const { mechanism, isSetting } = role;
  const isGeneric = role.concern === 'advice';
  const details = {
    ...shared,
    ...(isGeneric ? { family: use.names[0] } : { concern: role.concern }),
    framework: library?.framework,
  };
  const lists = role.isList
    ? effect.args.flatMap((arg) => elementsOf(program, arg)).map((arg) => [arg])
    : [effect.args];
  return lists.map((args) => adviceFor(use, { ...details, mechanism, isSetting, args }));
}

function elementsOf(program: TypeScriptProgram, argument: Expression): Expression[] {
  const value = program.resolve(argument);
  return value.kind === 'array' ? value.elements : [argument];
}

function adviceOfRecord(use: Use, effect: EffectOf<'metadata' | 'record'>, reader: Reader): Advice[] {
  const shared = { effect, reader, basis: 'source' } as const;
  switch (reader.kind) {
    case 'proxy':
      return [adviceFor(use, { ...shared, mechanism: 'proxy', proxy: reader.behaviour })];
    case 'loopback':
      return [adviceFor(use, { ...shared, mechanism: 'proxy', framework: 'LoopBack' })];
    case 'explorer':
      return [adviceFor(use, { ...shared, mechanism: 'instance' })];
    case 'patcher':
      return [adviceFor(use, { ...shared, mechanism: 'woven' })];
    case 'other':
      return [];
    default: {
      const named = concernNamedBy(use.names);
      const recorded = effect.kind === 'metadata' && {
        family: effect.key,
        args: effect.value ? [effect.value] : [],
      };
      return [
        adviceFor(use, {
          ...shared,
          ...recorded,
          mechanism: 'dispatcher',
          framework: 'NestJS',
          concern: named !== 'advice' ? named : reader.kind === 'guard' ? 'access check' : 'interceptor',
          isOptOut: use.names.some((name) => OPT_OUT_NAME.test(name)),
        }),
      ];
    }
  }
}

/** Roles that Nest's helpers record are for a guard, which may be out of sight unless the whole application is in view. */
function assumedAccessCheck(use: Use, effect: EffectOf<'metadata' | 'record'>): Advice[] {
  const { program, names, on } = use;
  const usesNest = () => ownerOf(on).file.imports.some(({ from }) => from.startsWith('@nestjs/'));
  if (effect.kind !== 'metadata' || effect.key === undefined || on.declares === 'parameter') return [];
  const words = [...names, ...effect.keyNames];
  const isRestricting =
    words.some((word) => ACCESS_NAME.test(word)) &&
    !words.some((word) => OPT_OUT_NAME.test(word) || SPRING_NAMES.has(word));
  if (!isRestricting || (on.declares !== 'type' && !effect.isOnFunction) || !usesNest()) return [];
  if (globalEnhancersOf(program, ownerOf(on), 'guard')) return [];
  return [
    adviceFor(use, {
      effect,
      basis: 'assumed',
      mechanism: 'dispatcher',
      framework: 'NestJS',
      concern: 'access check',
      family: effect.key,
      args: effect.value ? [effect.value] : [],
    }),
  ];
}

function defaultAdvice(use: Use): Advice[] {
  const { effects, names } = use;
  const packages = effects.flatMap((effect) => (effect.kind === 'library' ? effect.from : []));
  const isExplained = (from: string) => libraryOf(from) !== undefined || isSelfContained(from);
  if (!names.some((name) => SPRING_NAMES.has(name)) || packages.some(isExplained)) return [];
  // A key that is unknown, or a package's, may have a reader out of sight.
  const isHidden = (effect: Effect) =>
    effect.kind === 'unknown' ||
    effect.kind === 'library' ||
    (effect.kind === 'metadata' && !/^("|Symbol|\/|\w:)/.test(effect.key ?? ''));
  return [adviceFor(use, { mechanism: 'proxy', basis: effects.some(isHidden) ? 'assumed' : 'marker' })];
}
