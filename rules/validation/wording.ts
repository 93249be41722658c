import type { Declaration } from '../../src/model/declarations.js';
import type { Problem, Related, Severity } from '../../src/model/finding.js';
import { ownerOf } from '../../src/model/walk.js';
import type { Site } from '../../src/semantics/validation/beans.js';
import { nameOf } from '../../src/semantics/validation/constraints.js';
import type { Group } from '../../src/semantics/validation/groups.js';
import { listed, simpleName } from '../../src/support/words.js';

const MOST_RELATED_SITES = 5;
const GRAVITY: Severity[] = ['info', 'warning', 'error'];

/** `Order.name` for a member, the bare name otherwise. */
export function placeOf(declaration: Declaration): string {
  const isMember = declaration.declares === 'field' || declaration.declares === 'method';
  return `\`${isMember ? `${ownerOf(declaration).name}.` : ''}${declaration.name}\``;
}

/** "`@NotBlank` on `Order.name` and `@Min` on `Order.quantity`" */
export function describeSites(sites: readonly Site[]): string {
  return listed([
    ...new Set(sites.map(({ constraint, on }) => `\`@${nameOf(constraint)}\` on ${placeOf(on)}`)),
  ]);
}

export function describeGroups(groups: readonly Group[]): string {
  return listed([...new Set(groups.map(({ name }) => `\`${simpleName(name)}\``))]);
}

export function relatedSites(sites: readonly Site[]): Related[] {
  return sites.slice(0, MOST_RELATED_SITES).map(({ constraint }) => ({
    span: constraint.annotation.span,
    message: `\`@${nameOf(constraint)}\` is not checked`,
  }));
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** The fields of a finding that stands at a declaration's name. */
export function at(declaration: Declaration): Pick<Problem, 'span' | 'owner'> {
  return { span: declaration.nameSpan, owner: declaration };
}

/** An inherited method or property is judged once for each class that has it; the gravest verdict stands. */
export function oncePerPlace(problems: readonly Problem[]): Problem[] {
  const gravest = new Map<string, Problem>();
  for (const problem of problems) {
    const key = `${problem.span.file} ${problem.span.start} ${problem.subject}`;
    const known = gravest.get(key);
    if (!known || GRAVITY.indexOf(problem.severity) > GRAVITY.indexOf(known.severity))
      gravest.set(key, problem);
  }
  return [...gravest.values()];
}
