import {
  CONTAINER_KINDS,
  CONVERT_GROUP,
  CONVERT_GROUP_LIST,
  type ContainerKind,
} from '../../frameworks/bean-validation.js';
import type { Annotation, TypeDecl, TypeRef } from '../../model/declarations.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { attributeOf } from '../jvm/values.js';
import { constraintsIn, listedIn, validIn, type Constraint, type Mark } from './constraints.js';
import { groupsIn, type Group } from './groups.js';

/** A field, parameter, return value or container element, with what is declared on it. */
export interface Value {
  type?: JvmType;
  /** Undefined for an element that only a type variable's binding shows. */
  ref?: TypeRef;
  container?: ContainerKind;
  constraints: Constraint[];
  valid?: Mark;
  conversions: Conversion[];
  /** One for each type argument of a container. */
  elements: Value[];
}

export interface Conversion {
  annotation: Annotation;
  from: Group[];
  to: Group[];
}

/** An object of a project type inside a value. */
export interface Target {
  type: JvmType & { decl: TypeDecl };
  /** From the outermost value down to the one that holds the object. */
  path: Value[];
  /** The value whose `@Valid` leads the validator to it. */
  cascadedBy?: Value;
}

const CONTAINER_NAMES = [...CONTAINER_KINDS.keys()];

export function valueOf(
  program: JvmProgram,
  annotations: readonly Annotation[],
  ref: TypeRef | undefined,
  seenFrom?: JvmType | TypeDecl,
): Value {
  const all = [...annotations, ...(ref?.annotations ?? [])];
  return describe(program, [...new Set(all)], ref && program.resolveType(ref, seenFrom), ref);
}

function describe(program: JvmProgram, annotations: Annotation[], type?: JvmType, ref?: TypeRef): Value {
  const container = type && CONTAINER_KINDS.get(libraryNameOf(program, type, CONTAINER_NAMES));
  const written = ref?.kind === 'wildcard' ? ref.args[0] : ref;
  const elements = (container ? type.args : []).map((argument, index) => {
    const element = written?.args[index];
    const bound = element?.kind === 'wildcard' ? element.args[0] : undefined;
    return describe(
      program,
      [...(element?.annotations ?? []), ...(bound?.annotations ?? [])],
      argument,
      element,
    );
  });
  return {
    type,
    ref,
    container,
    constraints: constraintsIn(program, annotations),
    valid: validIn(program, annotations),
    conversions: conversionsIn(program, annotations),
    elements,
  };
}

/** The type's qualified name, settled among the candidates when a wildcard import leaves it open. */
export function libraryNameOf(program: JvmProgram, type: JvmType, candidates: readonly string[]): string {
  const isOpen = !type.name.includes('.') && type.ref?.kind === 'named' && !type.decl;
  return (isOpen && type.ref && program.whichOf(type.ref, candidates)) || type.name;
}

function conversionsIn(program: JvmProgram, annotations: Annotation[]): Conversion[] {
  return annotations
    .flatMap((annotation) =>
      program.whichOf(annotation, CONVERT_GROUP_LIST) ? listedIn(annotation) : [annotation],
    )
    .filter((annotation) => program.whichOf(annotation, CONVERT_GROUP))
    .map((annotation) => ({
      annotation,
      from: groupsIn(program, attributeOf(annotation, 'from')),
      to: groupsIn(program, attributeOf(annotation, 'to')),
    }));
}

/** Declarations of one value along a hierarchy add up; the first gives the type. */
export function mergeValues(first: Value, others: readonly Value[]): Value {
  const all = [first, ...others];
  return {
    ...first,
    constraints: all.flatMap((value) => value.constraints),
    valid: all.find((value) => value.valid)?.valid,
    conversions: all.flatMap((value) => value.conversions),
    elements: first.elements.map((element, index) =>
      mergeValues(
        element,
        others.flatMap((value) => value.elements[index] ?? []),
      ),
    ),
  };
}

export function withElements(value: Value): Value[] {
  return [value, ...value.elements.flatMap(withElements)];
}

/** The constraints on the value itself and on its elements. */
export function constraintsOn(value: Value): Constraint[] {
  return withElements(value).flatMap((each) => each.constraints);
}

export function marksOn(value: Value): Mark[] {
  return withElements(value).flatMap((each) => [...each.constraints, ...(each.valid ? [each.valid] : [])]);
}

/** `@Valid` on a container reaches its elements, or a map's values, but no deeper. */
export function targetsOf(value: Value, outer: Value[] = []): Target[] {
  const path = [...outer, value];
  if (value.container) return value.elements.flatMap((element) => targetsOf(element, path));
  if (!value.type?.decl) return [];
  const holder = outer.at(-1);
  const inherited = holder?.valid && holder.elements.at(-1) === value ? holder : undefined;
  return [
    { type: { ...value.type, decl: value.type.decl }, path, cascadedBy: value.valid ? value : inherited },
  ];
}

/** Looks for `@Valid` first, because finding a target parses its file. */
export function cascadedTargetsOf(value: Value): Target[] {
  return hasValid(value) ? targetsOf(value).filter(({ cascadedBy }) => cascadedBy) : [];
}

export function hasValid(value: Value): boolean {
  return value.valid !== undefined || value.elements.some(hasValid);
}

/** A type that is neither the project's nor the platform's may well have constraints. */
export function isOutOfView({ type, container, elements }: Value): boolean {
  if (container) return elements.slice(-1).some(isOutOfView);
  if (!type || type.decl) return false;
  return type.variable !== undefined || !/^((java|kotlin|org\.springframework)\.|[a-z]+$)/.test(type.name);
}
