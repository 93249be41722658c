import { DEFAULT_GROUP, VALID } from '../frameworks/bean-validation.js';
import { VALIDATED } from '../frameworks/spring-validation.js';
import type { Annotation, Declaration, TypeDecl } from '../model/declarations.js';
import type { Edit, Suggestion } from '../model/finding.js';
import { ownerOf } from '../model/walk.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import type { Gap } from '../semantics/validation/graph.js';
import { DEFAULT, isDefaultOnly, type Group } from '../semantics/validation/groups.js';
import { emitsTypeAnnotations, useSiteFor } from '../semantics/validation/kotlin-targets.js';
import { classValidationOf } from '../semantics/validation/proxy-obstacles.js';
import { setupOf } from '../semantics/validation/setup.js';
import type { Target } from '../semantics/validation/values.js';
import { manual, withEdits } from './graded.js';
import { addAnnotation, replaceAnnotation } from './jvm-annotations.js';
import { spellClassLiteral } from './jvm-imports.js';

/** Edits, or the sentence that says why they would do harm. */
export interface Change {
  edits: Edit[];
  obstacle?: string;
}

export function combine(...changes: (Change | Edit[])[]): Change {
  const all = changes.map((change) => (Array.isArray(change) ? { edits: change } : change));
  return {
    edits: all.flatMap(({ edits }) => edits),
    obstacle: all.find(({ obstacle }) => obstacle)?.obstacle,
  };
}

/** A change with an obstacle is given as advice. */
export function suggest(
  title: string,
  applicability: 'safe' | 'unsafe',
  change: Change | Edit[],
): Suggestion {
  const { edits, obstacle } = combine(change);
  if (obstacle) return manual(`${title}. ${obstacle}`);
  return withEdits(title, applicability, edits);
}

/** The name in the namespace that the validator reads, or else in the one that the file uses. */
function inNamespace(program: JvmProgram, type: TypeDecl, names: readonly string[]): string {
  const usesJavax = type.file.imports.some(({ from }) => from.startsWith('javax.validation'));
  const namespace = setupOf(program, type).reads?.namespace ?? (usesJavax ? 'javax' : 'jakarta');
  return names.find((name) => name.startsWith(namespace)) ?? '';
}

function validFor(program: JvmProgram, declaration: Declaration): string {
  return inNamespace(program, ownerOf(declaration), VALID);
}

export function addValid(program: JvmProgram, declaration: Declaration): Edit[] {
  const useSite = declaration.declares === 'field' ? useSiteFor(declaration) : undefined;
  return addAnnotation(program, declaration, validFor(program, declaration), { useSite });
}

export function addElementValid(program: JvmProgram, declaration: Declaration, { path }: Target): Edit[] {
  const element = path.at(-1)?.ref;
  return element ? addAnnotation(program, element, validFor(program, declaration)) : [];
}

/** Whether `@Valid` on the declaration itself leads to the target. */
export function isWithinReach({ path: [outer, element, ...deeper] }: Target): boolean {
  return !element || (deeper.length === 0 && outer?.elements.at(-1) === element);
}

/** Whether `@Valid` can be written on the target's type argument, and is read there. */
export function takesElementValid(program: JvmProgram, declaration: Declaration, { path }: Target): boolean {
  const owner = ownerOf(declaration);
  return (
    path.length > 1 &&
    path.every(({ ref, container }) => ref?.span.file === declaration.span.file && container !== 'array') &&
    (owner.file.language === 'java' || emitsTypeAnnotations(program, owner) === true)
  );
}

/** On the type argument where possible, since Hibernate Validator 9.1 deprecates `@Valid` on the container. */
export function cascadeTo(program: JvmProgram, declaration: Declaration, target: Target): Change {
  const prefersElement = ownerOf(declaration).file.language === 'java' || !isWithinReach(target);
  if (prefersElement && takesElementValid(program, declaration, target)) {
    return { edits: addElementValid(program, declaration, target) };
  }
  if (isWithinReach(target)) return { edits: addValid(program, declaration) };
  const obstacle = `\`@Valid\` cannot reach \`${target.type.decl.name}\` in \`${declaration.name}\`: wrap the inner container in a class.`;
  return { edits: [], obstacle };
}

export function closeGaps(
  program: JvmProgram,
  { gaps, obstacle }: { gaps: Gap[]; obstacle?: string },
): Change {
  return combine(
    { edits: [], obstacle },
    ...gaps.map(({ field, target }) => cascadeTo(program, field, target)),
  );
}

/** Gives the class `@Validated`, and keeps its `BindingResult`s alive. */
export function validateClass(program: JvmProgram, bean: TypeDecl): Change {
  const plan = classValidationOf(program, bean);
  const swaps = plan.toSwap.flatMap(({ triggers }) =>
    triggers.flatMap(({ annotation }) => replaceAnnotation(program, annotation, VALIDATED)),
  );
  return combine(addAnnotation(program, bean, VALIDATED), swaps, closeGaps(program, plan));
}

/** The arguments of a `@Validated` that selects the groups. */
function spellGroups(
  program: JvmProgram,
  at: Declaration,
  groups: readonly Group[],
): { args: string; edits: Edit[] } {
  if (isDefaultOnly(groups)) return { args: '', edits: [] };
  const names = groups.map((group) =>
    group === DEFAULT ? inNamespace(program, ownerOf(at), DEFAULT_GROUP) : group.name,
  );
  const literals = [...new Set(names)].map((name) => spellClassLiteral(program, at, name));
  const list = literals.map(({ text }) => text).join(', ');
  const needsBraces = literals.length > 1 && ownerOf(at).file.language === 'java';
  return { args: needsBraces ? `{${list}}` : list, edits: literals.flatMap(({ edits }) => edits) };
}

/** Writes `@Validated` with the groups on the declaration, in place of `replacing` if that is given. */
export function selectGroups(
  program: JvmProgram,
  on: Declaration,
  groups: readonly Group[],
  replacing?: Annotation,
): Edit[] {
  const { args, edits } = spellGroups(program, on, groups);
  const written = replacing
    ? replaceAnnotation(program, replacing, VALIDATED, args)
    : addAnnotation(program, on, VALIDATED, { args });
  return [...edits, ...written];
}
