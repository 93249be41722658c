import type { Problem } from '../../../src/model/finding.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { wrongNamespacesIn } from '../../../src/semantics/spring/unseen-annotations.js';
import { springVersionOf } from '../../../src/semantics/spring/version.js';
import { switchNamespace } from '../../../src/suggestions/spring-annotations.js';
import { atAnnotation, describeUse, suggest, verdict } from '../wording.js';

export function wrongNamespaces(program: JvmProgram): Problem[] {
  return wrongNamespacesIn(program).map((wrong) => {
    const [first, ...others] = wrong.uses;
    const { spring, assumption } = springVersionOf(program, program.moduleOf(first.on));
    const wanted = `${wrong.read}.${wrong.entry.name}`;
    return {
      ...verdict(
        `${describeUse(first)} is ignored, so ${wrong.entry.loss}: it is \`${first.name}\`, and Spring ${spring.split('.')[0]} reads only \`${wanted}\`.`,
        assumption,
      ),
      ...atAnnotation(first),
      related: others.map(({ written }) => ({ span: written.span, message: 'ignored here too' })),
      suggestions: [
        suggest(`Use \`${wanted}\``, switchNamespace(program, wrong), assumption ? 'unsafe' : 'safe'),
      ],
    };
  });
}
