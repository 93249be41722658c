import { DEFAULT_GROUP, GROUP_SEQUENCE, GROUP_SEQUENCE_PROVIDER } from '../../frameworks/bean-validation.js';
import type { Node } from '../../model/code.js';
import type { TypeDecl } from '../../model/declarations.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { elementsOf } from '../jvm/values.js';

export type Group = Pick<JvmType, 'name' | 'decl'>;

export const DEFAULT: Group = { name: 'Default' };

/** Stands for groups that the source does not show, and selects every constraint. */
export const ANY_GROUP: Group = { name: '?' };

/** The groups that one validation run checks, by name. */
export interface Selection {
  names: ReadonlySet<string>;
  /** A library's group or a sequence provider takes part, and may select anything. */
  isOpen: boolean;
}

/** The groups that an attribute lists; none means Default. */
export function groupsIn(program: JvmProgram, value: Node | undefined): Group[] {
  const groups = elementsOf(value).map((node) => asGroup(program, program.classOf(node)));
  return groups.length > 0 ? groups : [DEFAULT];
}

function asGroup(program: JvmProgram, type: JvmType | undefined): Group {
  if (!type) return ANY_GROUP;
  const isDefault =
    DEFAULT_GROUP.includes(type.name) || (type.ref && program.whichOf(type.ref, DEFAULT_GROUP));
  return isDefault ? DEFAULT : type;
}

export function isDefaultOnly(groups: readonly Group[]): boolean {
  return groups.every((group) => group === DEFAULT);
}

/** The groups, those they extend and the members of their sequences. */
export function expandGroups(program: JvmProgram, groups: readonly Group[]): Group[] {
  const found = new Map<string, Group>();
  const pending = [...groups];
  for (let group = pending.pop(); group; group = pending.pop()) {
    if (found.has(group.name)) continue;
    found.set(group.name, group);
    if (group.decl?.kind !== 'interface') continue;
    pending.push(...program.supertypesOf(group.decl).map((type) => asGroup(program, type)));
    pending.push(...sequenceOf(program, group.decl));
  }
  return [...found.values()];
}

/** On a bean, Default stands for the sequence that its class may declare. */
export function selectionOf(program: JvmProgram, groups: readonly Group[], bean?: TypeDecl): Selection {
  const requested = expandGroups(program, groups);
  const classes =
    bean && requested.includes(DEFAULT)
      ? program.hierarchyOf(bean).filter((it) => it.kind !== 'interface')
      : [];
  const redefined = classes.flatMap((type) => sequenceOf(program, type));
  const all = [...requested, ...expandGroups(program, redefined)];
  return {
    names: new Set(all.map((group) => group.name)),
    isOpen:
      all.some((group) => group !== DEFAULT && !group.decl && group.name !== 'java.lang.Object') ||
      classes.some((type) => program.annotationsOn(type, GROUP_SEQUENCE_PROVIDER).length > 0),
  };
}

/** A Default constraint also belongs to the group named after the type that declares it. */
export function selects(selection: Selection, groups: readonly Group[], declaredIn: TypeDecl): boolean {
  return (
    selection.isOpen ||
    groups.some(
      (group) =>
        selection.names.has(group.name) ||
        (group === DEFAULT && selection.names.has(declaredIn.qualifiedName)),
    )
  );
}

function sequenceOf(program: JvmProgram, type: TypeDecl): Group[] {
  return program
    .annotationsOn(type, GROUP_SEQUENCE)
    .flatMap((it) => groupsIn(program, it.attribute('value')));
}
