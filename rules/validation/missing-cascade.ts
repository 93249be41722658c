import { VALIDATED } from '../../src/frameworks/spring-validation.js';
import type { Problem, Severity } from '../../src/model/finding.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import {
  missingCascadesIn,
  type CascadeDoubt,
  type MissingCascade,
} from '../../src/semantics/validation/missing-cascades.js';
import { cascadeTo, closeGaps, combine, suggest } from '../../src/suggestions/validation.js';
import type { Check } from '../rule.js';
import { at, describeSites, oncePerPlace, placeOf, relatedSites, sentences } from './wording.js';

const DOUBTS: Record<CascadeDoubt, string> = {
  bound: 'Up to Boot 3.3 they are still checked whenever one of its properties is set.',
  'hand-checked': 'Its owner has the same properties checked by hand.',
  reference: 'That is as it should be if it only refers to an object that exists already.',
  'custom-constraint': 'The validator of its own constraint may check them.',
  'validated-apart': 'Code that hands such an object to the validator may cover it.',
  indirect: 'The objects in between lack `@Valid` too.',
};

export const check: Check<JvmProgram> = (program) =>
  oncePerPlace(missingCascadesIn(program).map((missing) => problemOf(program, missing)));

function problemOf(program: JvmProgram, missing: MissingCascade): Problem {
  const { gap, root, sites, doubt, coverage } = missing;
  const { field, target } = gap;
  const deeper = coverage.gaps.some((each) => each.field !== field)
    ? ', and to the objects inside that lack it'
    : '';
  const title = `Add \`@Valid\` to ${target.path.length > 1 ? 'the elements of ' : ''}\`${field.name}\`${deeper}`;
  const change = combine(cascadeTo(program, field, target), closeGaps(program, coverage));
  return {
    ...at(field),
    severity: severityOf(missing),
    message: sentences(
      `Nothing checks ${describeSites(sites)} inside ${placeOf(field)}: ${reasonFor(program, missing)}.`,
      doubt && DOUBTS[doubt],
      root.assumption,
    ),
    subject: 'cascade',
    related: [{ span: root.span, message: `validated ${root.place}` }, ...relatedSites(sites)],
    suggestions: [suggest(title, doubt === 'reference' ? 'unsafe' : 'safe', change)],
  };
}

function severityOf({ doubt, root }: MissingCascade): Severity {
  if (doubt === 'bound' || doubt === 'hand-checked') return 'info';
  return doubt || root.assumption ? 'warning' : 'error';
}

function reasonFor(program: JvmProgram, { gap: { target, field } }: MissingCascade): string {
  if (target.path.some(({ valid }) => valid))
    return '`@Valid` on a container reaches only its elements or values';
  const stand = [target.type.decl, field.owner].find(
    (type) => program.annotationsOn(type, [VALIDATED]).length > 0,
  );
  return `it has no \`@Valid\`${stand ? `, and \`@Validated\` on \`${stand.name}\` does not stand in for it` : ''}`;
}
