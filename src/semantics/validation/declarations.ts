import { JPA_MAPPED } from '../../frameworks/bean-validation.js';
import type { Declaration, TypeDecl } from '../../model/declarations.js';
import { ownerOf } from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from '../spring/applications.js';
import { perProgram } from '../spring/per-program.js';
import { annotationsOf } from './beans.js';
import { isMethodValidated, operationOwners } from './operations.js';
import { validatedVisits } from './roots.js';
import { firstOn } from './signatures.js';
import { marksOn, valueOf, type Value } from './values.js';

/** A class, field, method or parameter that has a constraint or `@Valid` written on it. */
export interface Marked {
  on: Declaration;
  value: Value;
}

/** A constructor parameter that declares a property counts once, as the field. */
export const markedIn = perProgram((program: JvmProgram, type: TypeDecl): Marked[] => {
  if (type.kind === 'annotation') return [];
  const properties = new Set(type.fields.map(({ parameter }) => parameter));
  const parameters = type.methods
    .flatMap((method) => method.parameters)
    .filter((each) => !properties.has(each));
  return [
    { on: type, value: valueOf(program, type.annotations, undefined) },
    ...type.fields.map((on) => ({ on, value: valueOf(program, annotationsOf(program, on), on.type) })),
    ...type.methods.map((on) => ({ on, value: valueOf(program, on.annotations, on.returnType) })),
    ...parameters.map((on) => ({ on, value: valueOf(program, on.annotations, on.type) })),
  ].filter(({ value }) => marksOn(value).length > 0 || value.conversions.length > 0);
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
