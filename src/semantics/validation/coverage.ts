import type { JvmProgram } from '../jvm/program.js';
import type { Site } from './beans.js';
import { nameOf } from './constraints.js';
import {
  declaredIn,
  gapsToClose,
  reachedFrom,
  selectedIn,
  sitesExcept,
  type Gap,
  type Visit,
} from './graph.js';
import { checkedAnnotations } from './roots.js';
import { unsupportedIn } from './unsupported-types.js';
import type { Value } from './values.js';

/** What follows from starting to validate some objects. */
export interface Coverage {
  /** What is checked once the gaps are closed too. */
  sites: Site[];
  /** The nested objects that need a `@Valid` of their own. */
  gaps: Gap[];
  /** A sentence on what must be settled first, because validating the objects would bring it to light. */
  obstacle?: string;
}

export function coverageOf(program: JvmProgram, starts: readonly Visit[]): Coverage {
  const visits = reachedFrom(starts, { throughGaps: true });
  const sites = selectedIn(visits);
  const values = visits.flatMap(({ bean }) => bean.properties.map(({ value }) => value));
  const obstacle =
    unsupportedObstacle(program, values) ?? groupObstacle(program, sitesExcept(declaredIn(visits), sites));
  return { sites, gaps: gapsToClose(visits), obstacle };
}

export function unsupportedObstacle(program: JvmProgram, values: readonly Value[]): string | undefined {
  const [first] = values.flatMap((value) => unsupportedIn(program, value));
  return (
    first && `First correct \`@${nameOf(first.constraint)}\`, which stands on a type that it cannot check.`
  );
}

function groupObstacle(program: JvmProgram, unselected: Site[]): string | undefined {
  const site = unselected.find(({ constraint }) => !checkedAnnotations(program).has(constraint.annotation));
  return (
    site &&
    `First decide which groups apply, or \`@${nameOf(site.constraint)}\` on \`${site.on.name}\` stays unchecked.`
  );
}
