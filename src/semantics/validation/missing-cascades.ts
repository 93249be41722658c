import { CONSTRAINT, JPA_ENTITY } from '../../frameworks/bean-validation.js';
import type { FieldDecl, Member, TypeDecl } from '../../model/declarations.js';
import { nodesIn } from '../advice/calls.js';
import type { JvmProgram } from '../jvm/program.js';
import { elementsOf } from '../jvm/values.js';
import { propertyNameOf, type Site } from './beans.js';
import { withoutComments } from './code-search.js';
import { coverageOf, type Coverage } from './coverage.js';
import { fateOfProperty, isValidatedByCode } from './fate.js';
import { reachedFrom, selectedIn, type Gap, type Visit } from './graph.js';
import { rootsIn, validatedVisits, type Root } from './roots.js';
import { firstOn } from './signatures.js';
import { isCheckedByHand } from './stand-ins.js';

/** A sign that the nested object is left out on purpose, or is checked after all. */
export type CascadeDoubt =
  /** Boot's binder validates it whenever one of its properties is set. */
  | 'bound'
  /** Its owner calls its `validate()`, which reads the constrained properties. */
  | 'hand-checked'
  /** It is an entity, an object of the same type or one with its key beside it, and so most likely a reference. */
  | 'reference'
  | 'custom-constraint'
  /** Some code reads the property and hands an object of its type to the validator. */
  | 'validated-apart'
  /** It has no constraint of its own, only nested objects that lack `@Valid` as well. */
  | 'indirect';

export interface MissingCascade {
  gap: Gap;
  root: Root;
  coverage: Coverage;
  sites: Site[];
  doubt?: CascadeDoubt;
}

/** The properties of validated objects that hold constrained objects and have no `@Valid`. */
export function missingCascadesIn(program: JvmProgram): MissingCascade[] {
  return [...validatedVisits(program)].flatMap(([visit, root]) =>
    visit.edges().flatMap(({ to, gap }): MissingCascade[] => {
      if (!gap) return [];
      const coverage = coverageOf(program, [to]);
      if (coverage.sites.length === 0 || isHandedOn(program, visit, gap)) return [];
      const direct = selectedIn(reachedFrom([to]));
      const doubt = root.bindsNested
        ? 'bound'
        : isCheckedByHand(program, gap.field, coverage.sites)
          ? 'hand-checked'
          : direct.length === 0
            ? 'indirect'
            : doubtAbout(program, visit, gap);
      return [{ gap, root, coverage, sites: direct.length > 0 ? direct : coverage.sites, doubt }];
    }),
  );
}

/** Whether each method that takes the outer object passes this property on to a validator itself. */
function isHandedOn(program: JvmProgram, visit: Visit, { field }: Gap): boolean {
  const roots = rootsIn(program).filter(({ visits }) => visits.includes(visit));
  return (
    roots.length > 0 &&
    roots.every(
      ({ parameter }) => parameter && isValidatedByCode(fateOfProperty(program, parameter, field.name)),
    )
  );
}

function doubtAbout(
  program: JvmProgram,
  { bean }: Visit,
  { target, property, field }: Gap,
): CascadeDoubt | undefined {
  const { decl } = target.type;
  if (firstOn(program, [decl], JPA_ENTITY) || (decl === bean.type.decl && target.path.length === 1))
    return 'reference';
  if (hasKeyBeside(program, field)) return 'reference';
  if (property.value.constraints.some(({ custom }) => custom && mayCascade(program, custom)))
    return 'custom-constraint';
  const isValidatedApart = rootsIn(program).some(
    ({ caller, visits }) =>
      caller && visits.some((visit) => visit.bean.type.decl === decl) && reads(caller, field),
  );
  return isValidatedApart ? 'validated-apart' : undefined;
}

/** `team` beside `teamId`, or `roles` beside `roleIds`: the client sends the key, and a query fills the object in. */
function hasKeyBeside(program: JvmProgram, { name, owner }: FieldDecl): boolean {
  const keys = [`${name}Id`, `${name.replace(/(s|List)$/, '')}Ids`];
  return program.fieldsOf(owner).some((each) => keys.includes(each.name));
}

function reads(member: Member, { name }: FieldDecl): boolean {
  return nodesIn(member).some((node) => node.kind === 'member' && propertyNameOf(node.name) === name);
}

/** Whether one of the constraint's validators hands something to a validator in turn. */
function mayCascade(program: JvmProgram, custom: TypeDecl): boolean {
  return elementsOf(firstOn(program, [custom], CONSTRAINT)?.attribute('validatedBy')).some((node) => {
    const validator = program.classOf(node)?.decl;
    return !validator || /\.\s*validate\s*\(/.test(withoutComments(program.textOf(validator.span)));
  });
}
