import type { Problem } from '../../../src/model/finding.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { coverageOf } from '../../../src/semantics/validation/coverage.js';
import { shallowArgumentsIn } from '../../../src/semantics/validation/shallow-arguments.js';
import { cascadeTo, closeGaps, combine, suggest } from '../../../src/suggestions/validation.js';
import { at, describeSites, relatedSites, sentences } from '../wording.js';

export function argumentProblems(program: JvmProgram): Problem[] {
  return shallowArgumentsIn(program).map(({ parameter, target, visit, sites }) => {
    const change = combine(
      cascadeTo(program, parameter, target),
      closeGaps(program, coverageOf(program, [visit])),
    );
    return {
      ...at(parameter),
      severity: 'warning',
      message: sentences(
        `Nothing checks ${describeSites(sites)}: without \`@Valid\`, method validation stops at \`${parameter.name}\` itself.`,
        'That is as it should be if every caller passes a valid object.',
      ),
      subject: 'object',
      related: relatedSites(sites),
      suggestions: [suggest(`Add \`@Valid\` to \`${parameter.name}\``, 'unsafe', change)],
    };
  });
}
