import type { Problem } from '../../src/model/finding.js';
import { lost, underAssumption } from '../../src/semantics/advice/verdict.js';
import { sentence } from '../../src/semantics/advice/wording.js';
import { containerAssumption } from '../../src/semantics/containers/detect.js';
import { idleInterceptorsIn, type IdleInterceptor } from '../../src/semantics/containers/interceptors.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { enableInterceptor } from '../../src/suggestions/containers.js';
import type { Check } from '../rule.js';

export const check: Check<JvmProgram> = (program) =>
  idleInterceptorsIn(program).map((idle) => problemOf(program, idle));

function problemOf(program: JvmProgram, idle: IdleInterceptor): Problem {
  const { type, lacks, annotation, user } = idle;
  const verdict = underAssumption(
    lost(`\`${type.name}\` never runs around \`${user.owner.name}.${user.name}\``),
    lacks === 'priority' ? containerAssumption(program, type) : undefined,
  );
  const cause =
    lacks === 'priority' ? 'neither `@Priority` nor beans.xml enables it' : 'its class lacks `@Interceptor`';
  return {
    severity: verdict.severity,
    message: sentence(verdict, cause),
    span: annotation.span,
    owner: type,
    subject: 'interceptor',
    related: [{ span: user.nameSpan, message: `\`${user.name}\` has its binding` }],
    suggestions: enableInterceptor(program, idle),
  };
}
