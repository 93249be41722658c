import type { MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { uniqueBy } from '../../support/collections.js';
import type { JvmProgram } from '../jvm/program.js';
import { nameOf, type Mark } from './constraints.js';
import { reachedFrom, selectedIn, visitOfTarget } from './graph.js';
import { selectionOf, selects, type Group } from './groups.js';
import { isLive } from './setup.js';
import { groupSourceOf, groupsOf, signatureOf, type Signature } from './signatures.js';
import { cascadedTargetsOf, constraintsOn, isOutOfView, withElements, type Value } from './values.js';

/** A constraint or `@Valid` that method validation acts on. */
export interface MethodCheck {
  mark: Mark;
  /** Undefined for the return value. */
  parameter?: ParameterDecl;
  /** Such as "`@NotBlank` on `name`". */
  label: string;
}

/** What AOP method validation checks on a call to the method, were the bean `@Validated`. */
export function methodConstraints(program: JvmProgram, method: MethodDecl, bean: TypeDecl): MethodCheck[] {
  const signature = signatureOf(program, method, bean);
  const groups = groupsOf(program, groupSourceOf(program, signature));
  return checksOf(program, signature, groups).filter(({ mark }) => isLive(program, bean, mark));
}

export function checksOf(program: JvmProgram, signature: Signature, groups: readonly Group[]): MethodCheck[] {
  const { bean, parameters, result } = signature;
  const checksOn = (value: Value, parameter?: ParameterDecl) => {
    const place = parameter ? `\`${parameter.name}\`` : 'the return value';
    const checks = effectiveMarks(program, value, groups, bean).map((mark) => ({
      mark,
      parameter,
      label: `\`@${nameOf(mark)}\` on ${place}`,
    }));
    return uniqueBy(checks, ({ label }) => label);
  };
  return [
    ...parameters.flatMap(({ value, declaration }) => checksOn(value, declaration)),
    ...checksOn(result),
  ];
}

/** The constraints that the groups select, and each `@Valid` that has something to check. */
function effectiveMarks(program: JvmProgram, value: Value, groups: readonly Group[], bean: TypeDecl): Mark[] {
  const selection = selectionOf(program, groups);
  const constraints = constraintsOn(value).filter((constraint) =>
    selects(selection, constraint.groups, bean),
  );
  const cascades = cascadedTargetsOf(value)
    .filter((target) => selectedIn(reachedFrom([visitOfTarget(program, target, groups)])).length > 0)
    .flatMap((target) => target.cascadedBy?.valid ?? []);
  const unseen = withElements(value).flatMap((each) => (each.valid && isOutOfView(each) ? [each.valid] : []));
  return [...constraints, ...cascades, ...unseen];
}
