import { SINCE_BOOT } from '../../frameworks/spring-validation.js';
import type { Member, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { enclosingMember } from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';
import { atLeast } from '../../support/version.js';
import type { JvmProgram } from '../jvm/program.js';
import { markedTypes } from './constraints.js';
import { fateOf } from './fate.js';
import { reachedFrom, selectedIn, visitOf, visitOfClass, visitOfTarget, type Visit } from './graph.js';
import { ANY_GROUP, DEFAULT } from './groups.js';
import { isBoundObject, visitsOf, type Input, type Operation, type Pass } from './mechanisms.js';
import { operationsIn } from './operations.js';
import { binderFor } from './own-validators.js';
import { propertiesBindingsIn } from './properties.js';
import { setupOf } from './setup.js';
import { validatorCallsIn } from './validator-calls.js';
import { cascadedTargetsOf, targetsOf } from './values.js';

/** A place where objects are really handed to the validator. */
export interface Root {
  visits: Visit[];
  span: Span;
  /** Completes "validated ...". */
  place: string;
  /** The member whose code calls the validator. */
  caller?: Member;
  /** The parameter that holds the objects. */
  parameter?: ParameterDecl;
  /** Boot's binder also validates each nested object that it binds, up to Boot 3.3. */
  bindsNested?: boolean;
  /** Set when the version that `bindsNested` follows from is a guess. */
  assumption?: string;
}

export const rootsIn = memoize((program: JvmProgram): Root[] => {
  if (markedTypes(program).length === 0) return [];
  return [
    ...operationsIn(program).flatMap((operation) => operationRoots(program, operation)),
    ...propertiesRoots(program),
    ...validatorRoots(program),
  ].filter(({ visits }) => visits.length > 0);
});

/** The passes that run Bean Validation: an `@InitBinder` may have put another validator in the resolver's hands. */
export function constraintPasses(program: JvmProgram, operation: Operation, input: Input): Pass[] {
  const { passes } = input;
  const isReplaced = passes.length > 0 && binderFor(program, operation, input)?.replaces;
  return isReplaced ? passes.filter(({ mechanism }) => mechanism !== 'resolver') : passes;
}

function operationRoots(program: JvmProgram, operation: Operation): Root[] {
  const { method, inputs, result, methodValidation } = operation;
  const name = `\`${method.owner.name}.${method.name}\``;
  const returned = cascadedTargetsOf(result);
  return [
    ...inputs.map((input) => ({
      visits: inputVisits(program, operation, input),
      span: input.declaration.nameSpan,
      parameter: input.declaration,
      place: `as \`${input.declaration.name}\` of ${name}`,
    })),
    {
      visits: methodValidation ? visitsOf(program, [{ ...methodValidation, targets: returned }]) : [],
      span: method.nameSpan,
      place: `as the result of ${name}`,
    },
  ];
}

function inputVisits(program: JvmProgram, operation: Operation, input: Input): Visit[] {
  if (input.passes.length > 0) return visitsOf(program, constraintPasses(program, operation, input));
  if (!isBoundObject(input)) return [];
  const visits = targetsOf(input.value).map((target) => visitOfTarget(program, target, [ANY_GROUP]));
  const isConstrained = selectedIn(reachedFrom(visits)).length > 0;
  const isValidated = isConstrained && fateOf(program, input.declaration).kind === 'validated';
  return isValidated ? targetsOf(input.value).map((target) => visitOfTarget(program, target, [DEFAULT])) : [];
}

function propertiesRoots(program: JvmProgram): Root[] {
  return propertiesBindingsIn(program).flatMap(({ type, validated }) => {
    const { version } = setupOf(program, type);
    if (!validated || !version) return [];
    return {
      visits: [visitOfClass(program, type, [DEFAULT])],
      span: validated.written.span,
      place: `when Boot binds \`${type.name}\``,
      bindsNested: bindsNested(program, type),
      assumption: version.assumption,
    };
  });
}

export function bindsNested(program: JvmProgram, type: TypeDecl): boolean {
  const boot = setupOf(program, type).version?.boot;
  return boot !== undefined && !atLeast(boot, SINCE_BOOT.nestedPropertiesNeedValid);
}

function validatorRoots(program: JvmProgram): Root[] {
  return validatorCallsIn(program).flatMap(({ call, object, groups }) => {
    const type = program.typeOf(object);
    if (!type?.decl) return [];
    return {
      visits: [visitOf(program, { ...type, decl: type.decl }, groups)],
      span: call.span,
      place: 'by a call to the validator',
      caller: enclosingMember(call),
    };
  });
}

/** Every visit that some root leads to, with the first such root. */
export const validatedVisits = memoize((program: JvmProgram): Map<Visit, Root> => {
  const rootOf = new Map<Visit, Root>();
  // The roots that leave nested objects unchecked come first, as they give the graver verdict.
  for (const root of rootsIn(program).toSorted((a, b) => Number(!!a.bindsNested) - Number(!!b.bindsNested))) {
    const fresh = new Set(root.visits.filter((visit) => !rootOf.has(visit)));
    for (const visit of fresh) {
      rootOf.set(visit, root);
      for (const { to, gap } of visit.edges()) {
        if ((!gap || root.bindsNested) && !rootOf.has(to)) fresh.add(to);
      }
    }
  }
  return rootOf;
});

/** The classes, supertypes included, whose objects are validated somewhere. */
export const validatedTypes = memoize(
  (program: JvmProgram): Set<TypeDecl> =>
    new Set([...validatedVisits(program).keys()].flatMap(({ bean }) => program.hierarchyOf(bean.type.decl))),
);

/** The constraint annotations that some validation selects. */
export const checkedAnnotations = memoize(
  (program: JvmProgram) =>
    new Set(selectedIn([...validatedVisits(program).keys()]).map(({ constraint }) => constraint.annotation)),
);
