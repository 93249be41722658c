import type { Member, TypeDecl } from '../../../model/declarations.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
import type { TypeScriptProgram } from '../program.js';
import { cascadeAt, type CascadeGap } from './cascade.js';
import { checkOnlyTypes } from './constraints.js';
import type { Validation } from './input.js';
import { assumedValidationsOf, validationsOf } from './inputs.js';
import { rulesOf, shapeOf } from './properties.js';
import { isCheck, isSelected, type Rule } from './rules.js';

/** What all the validations of a program reach, and what they pass over. */
export interface Coverage {
  /** The checks that some validation may run. */
  run: Set<Rule>;
  /** The checks that a validation reaches but does not select, each with the first to pass it over. */
  skipped: Map<Rule, Validation>;
  /** For each property, the most certain way in which validation stops there. */
  gaps: Map<Member, { gap: CascadeGap; validation: Validation }>;
}

export const coverageOf = memoize((program: TypeScriptProgram): Coverage => {
  const coverage: Coverage = { run: new Set(), skipped: new Map(), gaps: new Map() };
  // Validators with equal settings find the same, so each class is visited once for all of them.
  const visits = new Map<string, Set<TypeDecl>>();
  for (const validation of [...validationsOf(program), ...assumedValidationsOf(program)]) {
    const { options, needsType, override } = validation.validator;
    const visited = getOrCompute(
      visits,
      JSON.stringify([options, needsType, override, validation.isSchemaTyped]),
      () => new Set<TypeDecl>(),
    );
    const pending = [validation.dto];
    for (let type = pending.pop(); type; type = pending.pop()) {
      if (visited.has(type)) continue;
      visited.add(type);
      pending.push(...visit(program, type, validation, coverage));
    }
  }
  return coverage;
});

function underSchema(gap: CascadeGap): CascadeGap {
  const isCovered = gap.cause === 'no-nested' && !gap.doubt && checkOnlyTypes(gap.unchecked);
  return isCovered ? { ...gap, doubt: 'schema' } : gap;
}

function visit(
  program: TypeScriptProgram,
  type: TypeDecl,
  validation: Validation,
  coverage: Coverage,
): TypeDecl[] {
  const { properties, isComplete } = shapeOf(program, type);
  const { options } = validation.validator;
  return [...properties.values()].flatMap((property) => {
    for (const rule of rulesOf(property, options)) coverage.run.add(rule);
    for (const rule of rulesOf(property).filter(isCheck)) {
      if (isSelected(rule, options) === false) getOrCompute(coverage.skipped, rule, () => validation);
    }
    const { next, gap: found } = cascadeAt(program, type, property, validation.validator);
    const gap = found && validation.isSchemaTyped ? underSchema(found) : found;
    const known = coverage.gaps.get(property.member);
    // An unread base class may supply what a property without rules of its own seems to lack.
    const isCertain = isComplete || rulesOf(property).length > 0;
    if (gap && isCertain && (!known || (known.gap.doubt && !gap.doubt))) {
      coverage.gaps.set(property.member, { gap, validation });
    }
    return next;
  });
}
