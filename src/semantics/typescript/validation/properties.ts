import { CLASS_TRANSFORMER, MAPPED_TYPE_PACKAGES } from '../../../frameworks/class-validator.js';
import type { Member, TypeDecl, TypeRef } from '../../../model/declarations.js';
import { memoize } from '../../../support/memoize.js';
import { valuesOf } from '../nest/expressions.js';
import type { Effect, EffectOf, TypeScriptProgram } from '../program.js';
import { isExport, type Value, type ValueOf } from '../values.js';
import { constantsIn, type ValidatorOptions } from './options.js';
import { isSelected, rulesOn, type Rule } from './rules.js';

/** A property as class-validator and class-transformer see it on one class. */
export interface Property {
  name: string;
  /** The nearest declaration. */
  member: Member;
  type: TypeRef | undefined;
  own: Rule[];
  inherited: Rule[];
  /** The effects of all its declarations, nearest first. */
  effects: Effect[];
}

export interface Shape {
  properties: ReadonlyMap<string, Property>;
  /** False when a base class could not be read, and may add decorators to any property. */
  isComplete: boolean;
}

/** Far above any real hierarchy; each level copies the properties of the one above. */
const MOST_BASES = 100;

const EMPTY: Shape = { properties: new Map(), isComplete: true };
const UNREADABLE: Shape = { properties: new Map(), isComplete: false };

export function shapeOf(program: TypeScriptProgram, type: TypeDecl): Shape {
  return shapes(program)(type);
}

const shapes = memoize((program: TypeScriptProgram) => {
  const underway = new Set<TypeDecl>();
  return memoize((type: TypeDecl): Shape => {
    if (underway.has(type) || underway.size > MOST_BASES) return UNREADABLE;
    underway.add(type);
    const base = program.baseOf(type);
    const shape = extend(program, base ? shapeOfValue(program, base) : EMPTY, type);
    underway.delete(type);
    return shape;
  });
});

function extend(program: TypeScriptProgram, base: Shape, type: TypeDecl): Shape {
  const properties = new Map<string, Property>();
  for (const [name, property] of base.properties) {
    properties.set(name, { ...property, own: [], inherited: [...property.own, ...property.inherited] });
  }
  const accessors = type.methods.filter(
    ({ kind, annotations }) => kind === 'getter' && annotations.length > 0,
  );
  for (const member of [...type.fields, ...accessors].filter(({ isStatic }) => !isStatic)) {
    const above = properties.get(member.name);
    properties.set(member.name, {
      name: member.name,
      member,
      type: member.declares === 'field' ? (member.type ?? above?.type) : undefined,
      own: rulesOn(program, member),
      inherited: above?.inherited ?? [],
      effects: [...program.effectsOn(member), ...(above?.effects ?? [])],
    });
  }
  return { properties, isComplete: base.isComplete };
}

function shapeOfValue(program: TypeScriptProgram, value: Value): Shape {
  if (value.kind === 'type') return shapeOf(program, value.decl);
  return value.kind === 'call' ? mappedShape(program, value) : UNREADABLE;
}

/** A mapped type makes a new class, with copies of the rules that hold for its source. */
function mappedShape(program: TypeScriptProgram, { callee, args }: ValueOf<'call'>): Shape {
  const is = (...names: string[]) => MAPPED_TYPE_PACKAGES.some((from) => isExport(callee, from, ...names));
  if (!is('PartialType', 'PickType', 'OmitType', 'IntersectionType')) return UNREADABLE;
  const keys = is('PickType', 'OmitType') ? constantsIn(program, program.evaluate(args[1])) : [];
  if (!keys) return UNREADABLE;
  const sources = (is('IntersectionType') ? args : args.slice(0, 1))
    .flatMap((arg) => valuesOf(program, arg))
    // GraphQL's helpers take a class decorator last.
    .filter((source) => !isExport(source, '@nestjs/graphql'))
    .map((source) => shapeOfValue(program, source));
  const properties = new Map<string, Property>();
  for (const property of sources.flatMap((source) => [...source.properties.values()])) {
    if (keys.includes(property.name) !== is('PickType')) continue;
    const twin = properties.get(property.name);
    properties.set(property.name, {
      ...property,
      own: [...(twin?.own ?? []), ...rulesOf(property)],
      inherited: [],
      effects: [...(twin?.effects ?? []), ...property.effects],
    });
  }
  return { properties, isComplete: sources.every(({ isComplete }) => isComplete) };
}

/** The rules that hold, or with options those that may run: one of the class's own hides inherited ones of its kind. */
export function rulesOf({ own, inherited }: Property, options?: ValidatorOptions): Rule[] {
  const mayRun = (rule: Rule) => !options || isSelected(rule, options) !== false;
  const chosen = own.filter(mayRun);
  return [
    ...chosen,
    ...inherited.filter((rule) => mayRun(rule) && !chosen.some(({ kind }) => kind === rule.kind)),
  ];
}

/** The nearest of class-transformer's decorators with this name. */
export function transformerOn({ effects }: Property, name: string): EffectOf<'library'> | undefined {
  return effects.filter((it) => it.kind === 'library').find((it) => isExport(it, CLASS_TRANSFORMER, name));
}
