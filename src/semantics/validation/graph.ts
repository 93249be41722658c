import { POLYMORPHIC } from '../../frameworks/bean-validation.js';
import type { FieldDecl, TypeDecl } from '../../model/declarations.js';
import { hasModifier, ownerOf } from '../../model/walk.js';
import { uniqueBy } from '../../support/collections.js';
import { getOrCompute, memoize, once } from '../../support/memoize.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { describeBean, inputFieldOf, type Property, type Site, type ValidatedBean } from './beans.js';
import { expandGroups, selectionOf, selects, type Group } from './groups.js';
import { targetsOf, type Target } from './values.js';

/** One type being validated with one set of groups. */
export interface Visit {
  bean: ValidatedBean;
  /** The constraints of the bean that the groups select. */
  selected: Site[];
  edges(): Edge[];
}

/** A step into a nested object, or from a base type to a subtype that may stand in its place. */
export interface Edge {
  to: Visit;
  /** Set when no `@Valid` takes the validator along this edge. */
  gap?: Gap;
}

export interface Gap {
  field: FieldDecl;
  property: Property;
  target: Target;
}

/** Keeps a type that grows with each step, as `Node<T>` holding a `Node<List<T>>`, from going on for ever. */
const KEY_DEPTH = 4;

interface Caches {
  beans: Map<TypeDecl, Map<string, ValidatedBean>>;
  visits: Map<ValidatedBean, Map<string, Visit>>;
}

const cachesOf = memoize<JvmProgram, Caches>(() => ({
  beans: new Map(),
  visits: new Map(),
}));

function beanFor(program: JvmProgram, type: Target['type']): ValidatedBean {
  const byArguments = getOrCompute(
    cachesOf(program).beans,
    type.decl,
    () => new Map<string, ValidatedBean>(),
  );
  return getOrCompute(byArguments, keyOf(type, KEY_DEPTH), () => describeBean(program, type));
}

function keyOf(type: JvmType, depth: number): string {
  return depth === 0 ? '' : `${type.name}<${type.args.map((arg) => keyOf(arg, depth - 1)).join()}>`;
}

export function visitOfClass(program: JvmProgram, decl: TypeDecl, groups: readonly Group[]): Visit {
  return visitOf(program, { name: decl.qualifiedName, decl, args: [] }, groups);
}

export function visitOf(program: JvmProgram, type: Target['type'], groups: readonly Group[]): Visit {
  const bean = beanFor(program, type);
  const byGroups = getOrCompute(cachesOf(program).visits, bean, () => new Map<string, Visit>());
  const key = [...new Set(groups.map(({ name }) => name))].sort().join();
  return getOrCompute(byGroups, key, () => {
    const selection = selectionOf(program, groups, type.decl);
    return {
      bean,
      selected: bean.sites.filter(({ constraint, on }) => selects(selection, constraint.groups, ownerOf(on))),
      edges: once(() => [
        ...bean.properties.flatMap((property) => edgesOf(program, bean, property, groups)),
        ...variantsOf(program, type.decl).map((decl) => ({
          to: visitOfClass(program, decl, groups),
        })),
      ]),
    };
  });
}

/** The visit of an object inside a value, after the `@ConvertGroup`s on the way to it. */
export function visitOfTarget(program: JvmProgram, target: Target, groups: readonly Group[]): Visit {
  const converted = target.path.reduce(
    (current, { conversions }) =>
      conversions.length === 0
        ? current
        : expandGroups(program, current).flatMap(
            (group) => conversions.find(({ from }) => from[0]?.name === group.name)?.to ?? [group],
          ),
    groups,
  );
  return visitOf(program, target.type, converted);
}

function edgesOf(
  program: JvmProgram,
  bean: ValidatedBean,
  property: Property,
  groups: readonly Group[],
): Edge[] {
  return targetsOf(property.value).flatMap((target): Edge[] => {
    if (target.cascadedBy) return [{ to: visitOfTarget(program, target, groups) }];
    const field = inputFieldOf(program, property);
    if (!field || target.type.decl.kind === 'enum' || isBackReference(program, bean, target)) return [];
    return [{ to: visitOfTarget(program, target, groups), gap: { field, property, target } }];
  });
}

/** A child's pointer to the parent that lists it or cascades to it. */
function isBackReference(program: JvmProgram, { type }: ValidatedBean, target: Target): boolean {
  if (target.path.length > 1 || target.type.decl === type.decl) return false;
  return beanFor(program, target.type)
    .properties.flatMap(({ value }) => targetsOf(value))
    .some((down) => down.type.decl === type.decl && (down.cascadedBy || down.path.length > 1));
}

/** The validator goes by an object's class, which for these types is one of their subtypes. */
function variantsOf(program: JvmProgram, type: TypeDecl): TypeDecl[] {
  const isPolymorphic = hasModifier(type, 'sealed') || program.annotationsOn(type, POLYMORPHIC).length > 0;
  return isPolymorphic ? program.subtypesOf(type) : [];
}

/** The visits that follow from these, nearest first. */
export function reachedFrom(starts: readonly Visit[], { throughGaps = false } = {}): Visit[] {
  const reached = new Set(starts);
  for (const visit of reached) {
    for (const { to, gap } of visit.edges()) if (throughGaps || !gap) reached.add(to);
  }
  return [...reached];
}

export function selectedIn(visits: readonly Visit[]): Site[] {
  return distinctSites(visits.flatMap(({ selected }) => selected));
}

export function declaredIn(visits: readonly Visit[]): Site[] {
  return distinctSites(visits.flatMap(({ bean }) => bean.sites));
}

/** An inherited constraint is a site of each subtype. */
function distinctSites(sites: readonly Site[]): Site[] {
  return uniqueBy(sites, ({ constraint }) => constraint.annotation);
}

/** The sites that are not among the others. */
export function sitesExcept(sites: readonly Site[], others: readonly Site[]): Site[] {
  const excluded = new Set(others.map(({ constraint }) => constraint.annotation));
  return sites.filter(({ constraint }) => !excluded.has(constraint.annotation));
}

/** The gaps among these visits that have a selected constraint somewhere behind them. */
export function gapsToClose(visits: readonly Visit[]): Gap[] {
  const parents = new Map<Visit, Visit[]>();
  for (const visit of visits) {
    for (const { to } of visit.edges()) getOrCompute(parents, to, () => []).push(visit);
  }
  const useful = new Set(visits.filter(({ selected }) => selected.length > 0));
  for (const visit of useful) for (const parent of parents.get(visit) ?? []) useful.add(parent);
  return visits.flatMap((visit) =>
    visit.edges().flatMap(({ to, gap }) => (gap && useful.has(to) ? [gap] : [])),
  );
}
