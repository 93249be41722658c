import { VALIDATED } from '../../../src/frameworks/spring-validation.js';
import type { Problem } from '../../../src/model/finding.js';
import { ownerOf } from '../../../src/model/walk.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { coverageOf } from '../../../src/semantics/validation/coverage.js';
import { isNullnessOnly } from '../../../src/semantics/validation/constraints.js';
import {
  uncheckedPropertiesIn,
  uncheckedValuesIn,
} from '../../../src/semantics/validation/unchecked-fields.js';
import { manual } from '../../../src/suggestions/graded.js';
import { addAnnotation } from '../../../src/suggestions/jvm-annotations.js';
import { closeGaps, combine, suggest } from '../../../src/suggestions/validation.js';
import { at, describeSites, placeOf, relatedSites } from '../wording.js';

export function propertyProblems(program: JvmProgram): Problem[] {
  return [...bindingProblems(program), ...valueProblems(program)];
}

function bindingProblems(program: JvmProgram): Problem[] {
  return uncheckedPropertiesIn(program).map(({ type, declaredBy, visit, sites }) => {
    const own = sites.find(({ on }) => ownerOf(on) === declaredBy);
    const change = combine(
      addAnnotation(program, declaredBy, VALIDATED),
      closeGaps(program, coverageOf(program, [visit])),
    );
    return {
      ...at(own?.on ?? declaredBy),
      severity: 'error',
      message: `Nothing checks ${describeSites(sites)}: Boot validates \`@ConfigurationProperties\` only with \`@Validated\`, and ${placeOf(declaredBy)} has none.`,
      subject: `properties ${type.name}`,
      related: [
        { span: declaredBy.nameSpan, message: 'bound here without `@Validated`' },
        ...relatedSites(sites.filter((site) => site !== own)),
      ],
      suggestions: [suggest(`Add \`@Validated\` to ${placeOf(declaredBy)}`, 'safe', change)],
    };
  });
}

function valueProblems(program: JvmProgram): Problem[] {
  return uncheckedValuesIn(program).map(({ bean, sites }) => ({
    ...at(sites[0]?.on ?? bean),
    // A missing property fails the start-up anyway.
    severity: isNullnessOnly(sites.map(({ constraint }) => constraint)) ? 'info' : 'error',
    message: `Nothing checks ${describeSites(sites)}: Spring does not validate \`@Value\` fields, with or without \`@Validated\`.`,
    subject: `values ${bean.name}`,
    related: relatedSites(sites.slice(1)),
    suggestions: [manual('Bind these settings to a `@ConfigurationProperties` class that has `@Validated`')],
  }));
}
