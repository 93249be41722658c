import {
  CONSTRAINT,
  CONSTRAINT_VALIDATOR,
  NEUTRAL_SUPERTYPES,
  SUPPORTED_TYPES,
  TYPE_KINDS,
  type TypeKind,
} from '../../frameworks/bean-validation.js';
import type { TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { attributeOf, elementsOf } from '../jvm/values.js';
import { codeMatching } from './code-search.js';
import { constraintsIn, nameOf, type Constraint } from './constraints.js';
import { libraryNameOf, withElements, type Value } from './values.js';

/** A constraint that has no validator for the type it stands on: HV000030. */
export interface Unsupported {
  constraint: Constraint;
  /** The constraint itself, or the one among those that compose it that fails. */
  failing: Constraint;
  value: Value;
  type: JvmType;
  /** The kinds of type that a built-in constraint takes, or the types that the project's validators take. */
  takes: { kinds: TypeKind[] } | { types: JvmType[] };
}

const KNOWN_TYPES = [...TYPE_KINDS.keys()];

/** A value extractor can make a constraint apply to what a project's wrapper holds. */
const UNWRAPPING = /UnwrapByDefault/;

const VALIDATOR_CONTRACT = /ConstraintValidator\s*<\s*(?:[^\s.,]+\.)*([^\s.,]+)\s*,/;

export function unsupportedIn(program: JvmProgram, outer: Value): Unsupported[] {
  return withElements(outer).flatMap((value) => {
    const { type } = value;
    const kind = type && value.constraints.some(mayRejectType) && kindOf(program, type);
    if (!kind) return [];
    return value.constraints
      .filter(({ annotation }) => !attributeOf(annotation, 'payload'))
      .flatMap((constraint) => {
        for (const failing of withComposing(program, constraint)) {
          const takes = mismatchOf(program, failing, type, kind);
          if (takes) return [{ constraint, failing, value, type, takes }];
        }
        return [];
      });
  });
}

function mayRejectType({ custom, qualifiedName }: Constraint): boolean {
  return custom !== undefined || SUPPORTED_TYPES.get(qualifiedName) !== undefined;
}

/** Undefined unless the source shows every supertype that a validator could match. */
export function kindOf(program: JvmProgram, type: JvmType): TypeKind | undefined {
  if (type.variable !== undefined) return undefined;
  if (!type.decl) return TYPE_KINDS.get(libraryNameOf(program, type, KNOWN_TYPES));
  const isPlain = program
    .supertypesOf(type.decl)
    .every(({ name, decl }) => decl ?? NEUTRAL_SUPERTYPES.includes(name));
  const isInlined = type.decl.kind === 'alias' || type.decl.modifiers.some(({ name }) => name === 'value');
  return isPlain && !isInlined && codeMatching(program, UNWRAPPING).length === 0 ? 'other' : undefined;
}

function withComposing(program: JvmProgram, constraint: Constraint): Constraint[] {
  const all = new Map([[constraint.qualifiedName, constraint]]);
  for (const { custom } of all.values()) {
    for (const part of constraintsIn(program, custom?.annotations ?? [])) {
      if (!all.has(part.qualifiedName)) all.set(part.qualifiedName, part);
    }
  }
  return [...all.values()];
}

function mismatchOf(
  program: JvmProgram,
  constraint: Constraint,
  type: JvmType,
  kind: TypeKind,
): Unsupported['takes'] | undefined {
  if (!constraint.custom) {
    const kinds = SUPPORTED_TYPES.get(constraint.qualifiedName);
    const fits = !kinds || kinds.includes(kind) || validatorsByConstraint(program).has(nameOf(constraint));
    return fits ? undefined : { kinds };
  }
  const types = validatedTypesOf(program, constraint.custom);
  const implemented = validatorsByConstraint(program).get(nameOf(constraint)) ?? 0;
  const isKnown = types.length > 0 && implemented <= types.length;
  return isKnown && types.every((taken) => excludes(program, taken, type, kind)) ? { types } : undefined;
}

/** The types that the validators listed in `validatedBy` take; none when one of them is out of view. */
function validatedTypesOf(program: JvmProgram, custom: TypeDecl): JvmType[] {
  const listed = elementsOf(program.annotationsOn(custom, CONSTRAINT)[0]?.attribute('validatedBy'));
  const types = listed.flatMap((node) => {
    const validator = program.classOf(node)?.decl;
    const supertypes = validator ? program.supertypesOf(validator) : [];
    const contract = supertypes.find((each) =>
      CONSTRAINT_VALIDATOR.includes(libraryNameOf(program, each, CONSTRAINT_VALIDATOR)),
    );
    return contract?.args[1] ?? [];
  });
  return types.length === listed.length ? types : [];
}

/** Whether a validator for `taken` surely cannot be given the type. */
function excludes(program: JvmProgram, taken: JvmType, type: JvmType, kind: TypeKind): boolean {
  if (taken.decl)
    return !type.decl || (type.decl !== taken.decl && !program.isSubtype(type.decl, taken.name));
  const takenKind = kindOf(program, taken);
  return takenKind !== undefined && takenKind !== 'other' && takenKind !== kind;
}

/** How many validators the project writes for each constraint. They may be registered without `validatedBy`. */
const validatorsByConstraint = memoize((program: JvmProgram) => {
  const counts = new Map<string, number>();
  for (const { text } of codeMatching(program, VALIDATOR_CONTRACT)) {
    for (const [, name = ''] of text.matchAll(new RegExp(VALIDATOR_CONTRACT, 'g'))) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  return counts;
});
