import { ACCESS_MARKERS, LOMBOK_GETTER, NOT_INPUT } from '../../frameworks/bean-validation.js';
import type {
  Annotation,
  Declaration,
  FieldDecl,
  Member,
  MethodDecl,
  TypeDecl,
} from '../../model/declarations.js';
import { hasModifier, nodesOfKind } from '../../model/walk.js';
import { getOrCompute } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { attributeOf, enumNameOf } from '../jvm/values.js';
import { constraintsIn, type Constraint } from './constraints.js';
import { constraintsOn, mergeValues, valueOf, type Target, type Value } from './values.js';

/** A field and its getters, along the whole hierarchy. */
export interface Property {
  members: [Member, ...Member[]];
  value: Value;
}

/** A constraint and what it stands on. */
export interface Site {
  constraint: Constraint;
  on: Declaration;
}

/** What the validator knows about one type. */
export interface ValidatedBean {
  type: Target['type'];
  properties: Property[];
  sites: Site[];
}

/**
 * An annotation of the wrong namespace or Kotlin target counts as if it worked. It is reported by itself,
 * and correcting it must not bring other findings to light.
 */
export function describeBean(program: JvmProgram, type: Target['type']): ValidatedBean {
  const hierarchy = program.hierarchyOf(type.decl);
  const byName = new Map<string, { member: Member; value: Value }[]>();
  const sites = hierarchy.flatMap((on) =>
    constraintsIn(program, on.annotations).map((constraint): Site => ({ constraint, on })),
  );
  for (const member of hierarchy.flatMap(propertyMembersOf)) {
    const ref = member.declares === 'field' ? member.type : member.returnType;
    const value = valueOf(program, annotationsOf(program, member), ref, type);
    const name = member.declares === 'field' ? member.name : propertyNameOf(member.name);
    getOrCompute(byName, name, () => []).push({ member, value });
    sites.push(...constraintsOn(value).map((constraint) => ({ constraint, on: member })));
  }
  const properties = [...byName.values()].flatMap(([first, ...others]): Property[] => {
    if (!first) return [];
    const value = mergeValues(
      first.value,
      others.map((other) => other.value),
    );
    return [{ members: [first.member, ...others.map((other) => other.member)], value }];
  });
  return { type, properties, sites };
}

function propertyMembersOf(type: TypeDecl): Member[] {
  return [...type.fields, ...type.methods.filter(isGetter)].filter((member) => !member.isStatic);
}

/** As Hibernate Validator has it: `is` and `has` need a primitive `boolean`. */
export function isGetter({ kind, name, parameters, returnType, owner }: MethodDecl): boolean {
  if (kind === 'getter') return true;
  if (kind !== 'method' || parameters.length > 0) return false;
  if (/^get./.test(name)) return returnType?.name !== 'void';
  if (!/^(is|has)./.test(name)) return false;
  if (owner.file.language === 'java') return returnType?.name === 'boolean';
  return !returnType || (returnType.name === 'Boolean' && !returnType.isNullable);
}

/** `name` for `getName`; any other name as it is. */
export function propertyNameOf(accessor: string): string {
  return accessor.replace(/^(?:get|is|has)(\p{Lu})/u, (_, first: string) => first.toLowerCase());
}

/** A member's annotations, with those that Lombok's `onMethod` puts on its getter. */
export function annotationsOf(program: JvmProgram, member: Member): Annotation[] {
  const onGetter = member.annotations
    .filter((annotation) => program.whichOf(annotation, LOMBOK_GETTER))
    .flatMap((annotation) => attributeOf(annotation, 'onMethod', 'onMethod_') ?? [])
    .flatMap((node) => nodesOfKind(node, 'annotation').map((each) => each.annotation));
  return [...member.annotations, ...onGetter];
}

/** The field that holds what a client sent; undefined for relations, output and computed properties. */
export function inputFieldOf(program: JvmProgram, { members, value }: Property): FieldDecl | undefined {
  const field = members.find((member) => member.declares === 'field');
  if (!field || hasModifier(field, 'transient') || isComputed(field, members)) return undefined;
  const mustBeNull = value.constraints.some(({ qualifiedName }) =>
    qualifiedName.endsWith('.constraints.Null'),
  );
  return mustBeNull || members.some((member) => isNotInput(program, member)) ? undefined : field;
}

/** A Kotlin `val` with a getter of its own. */
function isComputed({ owner, isFinal, isAbstract, parameter }: FieldDecl, members: Member[]): boolean {
  const isBodyVal = owner.file.language === 'kotlin' && isFinal && !isAbstract && !parameter;
  return isBodyVal && members.some((member) => member.declares === 'method' && member.kind === 'getter');
}

function isNotInput(program: JvmProgram, member: Member): boolean {
  return (
    program.annotationsOn(member, NOT_INPUT).length > 0 ||
    program
      .annotationsOn(member, ACCESS_MARKERS.annotations)
      .some((found) => enumNameOf(found.attribute(...ACCESS_MARKERS.attributes)) === 'READ_ONLY')
  );
}
