import { GROUP_SEQUENCE } from '../../frameworks/bean-validation.js';
import type { Annotation, TypeDecl } from '../../model/declarations.js';
import { bodyOf, membersOf, nodesOfKind, ownerOf, typesOf } from '../../model/walk.js';
import { groupBy, uniqueBy } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import type { Site } from './beans.js';
import { pairOn } from './conflicts.js';
import { compareByName } from './declarations.js';
import { fateOf, isValidatedByCode } from './fate.js';
import { declaredIn, reachedFrom } from './graph.js';
import { groupMismatchesIn } from './group-mismatches.js';
import { ANY_GROUP, isDefaultOnly, selectionOf, type Group } from './groups.js';
import { checkedBy, visitsOf, wishedPass, type Input } from './mechanisms.js';
import { operationsIn } from './operations.js';
import { checkedAnnotations, validatedVisits, type Root } from './roots.js';
import { uncheckedInputsIn } from './unchecked-inputs.js';

/** Constraints of one validated class that share their groups, and that no validation of it selects. */
export interface UnselectedGroup {
  owner: TypeDecl;
  groups: Group[];
  sites: [Site, ...Site[]];
  root: Root;
}

export function unselectedGroupsIn(program: JvmProgram): UnselectedGroup[] {
  const reached = [...validatedVisits(program)].flatMap(([{ bean }, root]) =>
    bean.sites.map((site) => ({ site, root })),
  );
  const unselected = uniqueBy(reached, ({ site }) => site.constraint.annotation)
    .filter(({ site }) => isUnselected(program, site))
    .sort((a, b) => compareByName(a.site.on, b.site.on));
  return [...groupBy(unselected, ({ site }) => classAndGroupsOf(site)).values()].flatMap(
    ([first, ...others]) => {
      if (!first) return [];
      const { site, root } = first;
      return {
        owner: ownerOf(site.on),
        groups: site.constraint.groups,
        sites: [site, ...others.map((other) => other.site)],
        root,
      };
    },
  );
}

function isUnselected(program: JvmProgram, { constraint: { annotation, groups } }: Site): boolean {
  return (
    !checkedAnnotations(program).has(annotation) &&
    !explainedAnnotations(program).has(annotation) &&
    !groups.some(({ decl }) => isUsedByCode(program, decl))
  );
}

function classAndGroupsOf({ on, constraint }: Site): string {
  return [on.span.file, ownerOf(on).qualifiedName, ...constraint.groups.map(({ name }) => name)].join(' ');
}

/** The constraints that a finding at some parameter already accounts for. */
const explainedAnnotations = memoize((program: JvmProgram): Set<Annotation> => {
  const inputs = operationsIn(program).flatMap((operation) =>
    operation.inputs.map((input) => ({ operation, input })),
  );
  const sites = [
    ...groupMismatchesIn(program).flatMap(({ skipped }) => skipped),
    ...uncheckedInputsIn(program).flatMap((unchecked) => unchecked.sites),
    ...inputs.flatMap(({ operation, input }) => pairOn(program, operation, input)?.lostSites ?? []),
    ...inputs
      .filter(({ input }) => input.passes.length > 0 && mayHaveGroups(program, input))
      .filter(({ input }) => isValidatedByCode(fateOf(program, input.declaration)))
      .flatMap(({ input }) => checkedBy(program, [wishedPass(input, [ANY_GROUP])])),
  ];
  return new Set(sites.map(({ constraint }) => constraint.annotation));
});

function mayHaveGroups(program: JvmProgram, { passes }: Input): boolean {
  return declaredIn(reachedFrom(visitsOf(program, passes))).some(
    ({ constraint }) => !isDefaultOnly(constraint.groups),
  );
}

/** Whether code names the group, or one that takes it in, as it does to call the validator. */
const isUsedByCode = perProgram((program, group: TypeDecl | undefined): boolean => {
  if (!group) return false;
  const groups = [group, ...program.subtypesOf(group), ...sequencesWith(program, group)];
  const names = groups.map(({ name }) => name);
  return program
    .filesMentioning(names)
    .flatMap(typesOf)
    .flatMap(membersOf)
    .flatMap((member) => bodyOf(member) ?? [])
    .filter((body) => program.mentions(body, names))
    .flatMap((body) => nodesOfKind(body.root, 'classLiteral'))
    .some(({ type }) => names.includes(simpleName(type.name)));
});

function sequencesWith(program: JvmProgram, group: TypeDecl): TypeDecl[] {
  return program
    .typesUsing(GROUP_SEQUENCE)
    .filter((decl) =>
      selectionOf(program, [{ name: decl.qualifiedName, decl }]).names.has(group.qualifiedName),
    );
}
