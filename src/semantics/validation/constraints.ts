import {
  BUILT_IN_CONSTRAINTS,
  CONSTRAINT,
  CONSTRAINT_LISTS,
  VALID,
  type Namespace,
} from '../../frameworks/bean-validation.js';
import type { Annotation, TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { attributeOf, elementsOf } from '../jvm/values.js';
import { groupsIn, type Group } from './groups.js';

/** A constraint annotation or `@Valid`, where it is written. */
export interface Mark {
  annotation: Annotation;
  qualifiedName: string;
  /** Undefined for Hibernate's constraints, which come with the provider. */
  namespace?: Namespace;
}

export interface Constraint extends Mark {
  groups: Group[];
  /** The annotation type, when the project declares it. */
  custom?: TypeDecl;
}

/** The types that hold a constraint or `@Valid` anywhere, the project's own constraints included. */
export const markedTypes = memoize((program: JvmProgram) =>
  program.typesUsing([...BUILT_IN_CONSTRAINTS, ...CONSTRAINT, ...VALID]),
);

export function constraintsIn(program: JvmProgram, annotations: readonly Annotation[]): Constraint[] {
  return annotations
    .flatMap((annotation) => (isConstraintList(program, annotation) ? listedIn(annotation) : [annotation]))
    .flatMap((annotation) => constraintOf(program, annotation) ?? []);
}

export function validIn(program: JvmProgram, annotations: readonly Annotation[]): Mark | undefined {
  for (const annotation of annotations) {
    const qualifiedName = program.whichOf(annotation, VALID);
    if (qualifiedName) return { annotation, qualifiedName, namespace: namespaceOf(qualifiedName) };
  }
  return undefined;
}

/** The annotations inside a container such as `@Size.List({...})`. */
export function listedIn(container: Annotation): Annotation[] {
  return elementsOf(attributeOf(container, 'value')).flatMap((node) =>
    node.kind === 'annotation' ? [node.annotation] : [],
  );
}

export function nameOf(mark: Mark): string {
  return simpleName(mark.qualifiedName);
}

/** `@NotNull` alone is often written as documentation, or imported by mistake for a nullness annotation. */
export function isNullnessOnly(marks: readonly Mark[]): boolean {
  return marks.every((mark) => nameOf(mark) === 'NotNull');
}

function isConstraintList(program: JvmProgram, annotation: Annotation): boolean {
  if (!annotation.name.endsWith('List')) return false;
  return (
    program.whichOf(annotation, CONSTRAINT_LISTS) !== undefined ||
    listedIn(annotation).some((inner) => constraintOf(program, inner))
  );
}

function constraintOf(program: JvmProgram, annotation: Annotation): Constraint | undefined {
  const identity = identify(program, annotation);
  return (
    identity && { ...identity, annotation, groups: groupsIn(program, attributeOf(annotation, 'groups')) }
  );
}

function identify(program: JvmProgram, annotation: Annotation) {
  const builtIn = program.whichOf(annotation, BUILT_IN_CONSTRAINTS);
  if (builtIn) return { qualifiedName: builtIn, namespace: namespaceOf(builtIn) };
  const custom = program.annotationType(annotation);
  const meta = custom && program.annotationsOn(custom, CONSTRAINT).find((found) => found.isDirect);
  return meta && { qualifiedName: custom.qualifiedName, namespace: namespaceOf(meta.name), custom };
}

function namespaceOf(qualifiedName: string): Namespace | undefined {
  if (qualifiedName.startsWith('jakarta.')) return 'jakarta';
  return qualifiedName.startsWith('javax.') ? 'javax' : undefined;
}
