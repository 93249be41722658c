import { JAX_RS_RESOURCE } from '../../frameworks/bean-validation.js';
import type { ParameterDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Site } from './beans.js';
import { constraintsIn } from './constraints.js';
import { fateOf } from './fate.js';
import { reachedFrom, selectedIn, visitOfTarget, type Visit } from './graph.js';
import type { Input, Operation } from './mechanisms.js';
import { operationsIn } from './operations.js';
import { firstOn } from './signatures.js';
import { cascadedTargetsOf, targetsOf, type Target } from './values.js';

/** A parameter that method validation checks, but not inside: it has `@NotNull` and no `@Valid`. */
export interface ShallowArgument {
  /** The declaration that carries its constraints, which is where `@Valid` has to go. */
  parameter: ParameterDecl;
  target: Target;
  visit: Visit;
  sites: Site[];
}

const PARTIAL_UPDATE = /^(patch|partial)|Patch|Partial/;

/**
 * A bean may well trust its callers, so this takes a sign that it does not: it is a JAX-RS resource, or another
 * bean method cascades into the same type.
 */
export function shallowArgumentsIn(program: JvmProgram): ShallowArgument[] {
  const operations = operationsIn(program).filter(
    ({ handler, methodValidation }) => methodValidation && !handler,
  );
  const cascaded = new Set(
    operations
      .flatMap(({ inputs }) => inputs.flatMap(({ value }) => cascadedTargetsOf(value)))
      .map(({ type }) => type.decl),
  );
  return operations.flatMap((operation) =>
    operation.inputs
      .flatMap((input) => shallowArgument(program, operation, input) ?? [])
      .filter(
        ({ target }) =>
          cascaded.has(target.type.decl) ||
          firstOn(program, program.hierarchyOf(operation.bean), JAX_RS_RESOURCE),
      ),
  );
}

function shallowArgument(
  program: JvmProgram,
  { methodValidation, method }: Operation,
  { value, triggers, declaration, declarations }: Input,
): ShallowArgument | undefined {
  const parameter = declarations.findLast(
    ({ annotations }) => constraintsIn(program, annotations).length > 0,
  );
  const [target] = targetsOf(value);
  const hasOwnCheck = value.constraints.some(({ custom }) => custom);
  if (!parameter || !target || target.cascadedBy || triggers.length > 0 || hasOwnCheck) return undefined;
  if (method.visibility === 'private' || method.isStatic || PARTIAL_UPDATE.test(method.name))
    return undefined;
  const visit = visitOfTarget(program, target, methodValidation?.groups ?? []);
  const sites = selectedIn(reachedFrom([visit]));
  const isLost = sites.length > 0 && fateOf(program, declaration).kind === 'unchecked';
  return isLost ? { parameter, target, visit, sites } : undefined;
}
