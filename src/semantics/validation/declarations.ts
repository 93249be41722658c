import { JPA_MAPPED } from '../../frameworks/bean-validation.js';
import type { Annotation, Declaration, TypeDecl, TypeRef } from '../../model/declarations.js';
import { ownerOf, typesOf } from '../../model/walk.js';
import { compareText } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import { nodesIn } from '../advice/calls.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from '../spring/applications.js';
import { perProgram } from '../spring/per-program.js';
import { annotationsOf } from './beans.js';
import { isMethodValidated, operationOwners, operationsIn, typeAnnotationsIn } from './operations.js';
import { validatedVisits } from './roots.js';
import { firstOn } from './signatures.js';
import { marksOn, targetsOf, valueOf, type Value } from './values.js';

/** A class, field, method or parameter that has a constraint or `@Valid` written on it. */
export interface Marked {
  on: Declaration;
  value: Value;
}

type Written = [Declaration, Annotation[], TypeRef | undefined];

/** A constructor parameter that declares a property counts once, as the field. */
export const markedIn = perProgram((program: JvmProgram, type: TypeDecl): Marked[] => {
  if (type.kind === 'annotation') return [];
  const properties = new Set(type.fields.map(({ parameter }) => parameter));
  const parameters = type.methods
    .flatMap((method) => method.parameters)
    .filter((each) => !properties.has(each));
  const written: Written[] = [
    [type, type.annotations, undefined],
    ...type.fields.map((on): Written => [on, annotationsOf(program, on), on.type]),
    ...type.methods.map((on): Written => [on, on.annotations, on.returnType]),
    ...parameters.map((on): Written => [on, on.annotations, on.type]),
  ];
  return written
    .filter(([, annotations, ref]) => annotations.length > 0 || typeAnnotationsIn(ref).length > 0)
    .map(([on, annotations, ref]) => ({ on, value: valueOf(program, annotations, ref) }))
    .filter(({ value }) => marksOn(value).length > 0 || value.conversions.length > 0);
});

/** The classes whose declarations the validator reads, and so may refuse. */
export const inspectedTypes = memoize((program: JvmProgram): TypeDecl[] => {
  const beans = operationOwners(program).filter((bean) => isMethodValidated(program, bean));
  return [...new Set([...beans, ...[...validatedVisits(program).keys()].map(({ bean }) => bean.type.decl)])];
});

const inspectedHierarchies = memoize(
  (program: JvmProgram) => new Set(inspectedTypes(program).flatMap((type) => program.hierarchyOf(type))),
);

/**
 * False only when an application is in view and nothing in it validates the declaration.
 * A library's classes are there to be validated by its users, and JPA validates what it saves.
 */
export function isEvaluated(program: JvmProgram, declaration: Declaration): boolean {
  const type = ownerOf(declaration);
  const module = program.moduleOf(type);
  const isInView = applicationsOf(program, module).some(({ isWhollyInView }) => isWhollyInView);
  return (
    inspectedHierarchies(program).has(type) || firstOn(program, [type], JPA_MAPPED) !== undefined || !isInView
  );
}

/** Whether the application builds such objects itself and takes none as an argument, so that it has no call to validate one. */
export function isInternal(program: JvmProgram, type: TypeDecl): boolean {
  const isInput = operationsIn(program).some(({ inputs }) =>
    inputs.some(({ value }) => targetsOf(value).some((target) => target.type.decl === type)),
  );
  return (
    !isInput &&
    program
      .filesMentioning([type.name])
      .flatMap(typesOf)
      .flatMap(({ methods }) => methods)
      .filter(({ body }) => body && program.mentions(body, [type.name]))
      .some((method) => nodesIn(method).some((node) => program.constructedBy(node)?.decl === type))
  );
}

/** An order by names, so that moving members around does not move a finding that stands for several places. */
export function compareByName(one: Declaration, other: Declaration): number {
  return compareText(sortKeyOf(one), sortKeyOf(other));
}

function sortKeyOf(declaration: Declaration): string {
  if (declaration.declares === 'type') return declaration.qualifiedName;
  if (declaration.declares === 'parameter') {
    const { method } = declaration;
    return `${sortKeyOf(method)} ${String(method.parameters.indexOf(declaration)).padStart(3)}`;
  }
  const types = declaration.declares === 'method' ? declaration.parameters.map(({ type }) => type?.name) : [];
  return `${declaration.owner.qualifiedName} ${declaration.name} ${types.join()}`;
}
