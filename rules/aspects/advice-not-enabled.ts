import { ASPECT } from '../../src/frameworks/spring-aop.js';
import { COMPONENT } from '../../src/frameworks/spring-beans.js';
import type { Problem } from '../../src/model/finding.js';
import { springAspectsIn } from '../../src/semantics/aspects/advisors.js';
import { advisorsOfAspect } from '../../src/semantics/aspects/annotated-aspects.js';
import { applicationLacking } from '../../src/semantics/aspects/registration.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { addAnnotation } from '../../src/suggestions/jvm-annotations.js';
import { listed } from '../../src/support/words.js';

export function* check(program: JvmProgram): Iterable<Problem> {
  for (const aspect of springAspectsIn(program)) {
    const application = applicationLacking(program, aspect);
    if (!application) continue;
    // An aspect that only holds named pointcuts need not be a bean.
    const advice = advisorsOfAspect(program, aspect).map(({ method }) => `\`${method?.name}\``);
    if (advice.length === 0) continue;
    yield {
      severity: 'error',
      message: `${listed(advice)} will never run: \`@Aspect\` does not make \`${aspect.name}\` a bean, and nothing else registers it.`,
      span: program.annotationsOn(aspect, ASPECT)[0]?.written.span ?? aspect.nameSpan,
      owner: aspect,
      subject: 'aspect',
      related: [{ span: application.span, message: 'the application that lacks it' }],
      suggestions: [
        {
          title: 'Add `@Component`',
          applicability: 'unsafe',
          edits: addAnnotation(program, aspect, COMPONENT),
        },
      ],
    };
  }
}
