import type { MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { getOrCompute } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import { handoversIn, type Handover, type Holder, type Relation } from './flows.js';
import { classValidatedOf, signatureOf } from './signatures.js';
import { goesToValidator, invokedName, isBeanValidation } from './validator-calls.js';
import { hasValid } from './values.js';

/** What the code does with an argument, as far as validation goes. */
export type Fate =
  | { kind: 'unchecked' }
  /** It reaches a method that goes by the name of a check, but runs no constraint. */
  | { kind: 'hand-checked'; by: MethodDecl }
  /** An object of another type is built from it and validated. */
  | { kind: 'converted'; into: TypeDecl }
  /** It reaches a validator that may or may not run its constraints. */
  | { kind: 'delegated' }
  /** It reaches Bean Validation, by a call or as a `@Valid` argument of a `@Validated` bean. */
  | { kind: 'validated' };

const STRENGTHS: Fate['kind'][] = ['unchecked', 'hand-checked', 'converted', 'delegated', 'validated'];

/** Far more methods than a request passes through before it is validated. */
const MAX_HOLDERS = 150;

export const CHECK_NAME = /^(validate|verify|assertValid|isValid)/;

export const fateOf = perProgram((program, parameter: ParameterDecl) => follow(program, parameter, {}));

export function fateOfProperty(program: JvmProgram, parameter: ParameterDecl, part: string): Fate {
  return follow(program, parameter, { part });
}

export function isValidatedByCode(fate: Fate): boolean {
  return fate.kind === 'validated' || fate.kind === 'delegated';
}

/** Breadth first through the methods that get the object, and only then through those that get a copy. */
function follow(program: JvmProgram, parameter: ParameterDecl, start: Relation): Fate {
  const originals: [Holder, Relation][] = [[parameter, start]];
  const copies: [Holder, Relation][] = [];
  const seen = new Map<Holder, Set<unknown>>();
  let best: Fate = { kind: 'unchecked' };
  for (let count = 0; count < MAX_HOLDERS && best.kind !== 'validated'; count++) {
    const next = originals.shift() ?? copies.shift();
    if (!next) break;
    for (const handover of handoversIn(program, ...next)) {
      const { relation } = handover;
      for (const outcome of outcomesOf(program, handover)) {
        if ('declares' in outcome) {
          const relations = getOrCompute(seen, outcome, () => new Set());
          if (!relations.has(relation.part ?? relation.copy))
            (relation.copy ? copies : originals).push([outcome, relation]);
          relations.add(relation.part ?? relation.copy);
        } else best = stronger(best, ofOriginal(program, parameter, relation, outcome));
      }
    }
  }
  return best;
}

function stronger(one: Fate, other: Fate): Fate {
  return STRENGTHS.indexOf(other.kind) > STRENGTHS.indexOf(one.kind) ? other : one;
}

/** What the fate of a related object means for the object itself. A copy within one hierarchy shares its constraints. */
function ofOriginal(
  program: JvmProgram,
  { type }: ParameterDecl,
  { part, copy }: Relation,
  fate: Fate,
): Fate {
  if (part !== undefined || (copy && !isValidatedByCode(fate))) return { kind: 'unchecked' };
  const own = type && program.resolveType(type).decl;
  const isAkin =
    !copy || (own && (program.hierarchyOf(copy).includes(own) || program.hierarchyOf(own).includes(copy)));
  return isAkin ? fate : { kind: 'converted', into: copy };
}

function outcomesOf(program: JvmProgram, { invocation, slot }: Handover): (Holder | Fate)[] {
  if (slot !== undefined && isBeanValidation(program, invocation)) return [{ kind: 'validated' }];
  const { methods, selfType } = program.targetOf(invocation);
  if (slot === undefined) {
    const isLibraryCheck = methods.length === 0 && invokedName(invocation) === 'validate';
    return isLibraryCheck
      ? [{ kind: 'delegated' }]
      : methods.flatMap((method) => [method, ...handCheck(method)]);
  }
  if (goesToValidator(program, invocation, methods)) return [{ kind: 'delegated' }];
  return methods
    .flatMap((declared) => implementationsOf(program, declared))
    .flatMap(({ method, bean }): (Holder | Fate)[] => {
      const { parameters } = method;
      const parameter =
        typeof slot === 'string'
          ? parameters.find(({ name }) => name === slot)
          : (parameters[slot] ?? parameters.at(-1));
      if (!parameter) return [];
      return !selfType && isValidatedByProxy(program, parameter, bean)
        ? [{ kind: 'validated' }]
        : [parameter, ...handCheck(method)];
    });
}

function isValidatedByProxy(program: JvmProgram, parameter: ParameterDecl, bean: TypeDecl): boolean {
  if (!classValidatedOf(program, bean)) return false;
  return signatureOf(program, parameter.method, bean).parameters.some(
    ({ declaration, value }) => declaration === parameter && hasValid(value),
  );
}

const implementationsOf = perProgram((program, method: MethodDecl) => [
  { method, bean: method.owner },
  ...(method.isAbstract ? program.subtypesOf(method.owner) : []).map((bean) => ({
    method: program.implementationOf(method, bean),
    bean,
  })),
]);

function handCheck(method: MethodDecl): Fate[] {
  return CHECK_NAME.test(method.name) ? [{ kind: 'hand-checked', by: method }] : [];
}
