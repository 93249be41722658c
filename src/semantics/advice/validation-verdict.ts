import { listed } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { isNullnessOnly } from '../validation/constraints.js';
import { methodConstraints, type MethodCheck } from '../validation/method-constraints.js';
import type { Entry } from './entries.js';
import { argumentFor } from './expressions.js';
import { doubtful, harmless, lost, type Skip, type Verdict } from './verdict.js';

/** Nothing is lost where the caller passes on its own parameters, checked in the same way. */
export function validationVerdict(program: JvmProgram, skip: Skip, entry: Entry): Verdict {
  const caller = entry.kind === 'method' ? entry.method : undefined;
  const done = caller ? methodConstraints(program, caller, skip.bean) : [];
  const spelling = ({ mark }: MethodCheck) => program.textOf(mark.annotation.span).replace(/\s+/g, '');
  const isDone = (wanted: MethodCheck) => {
    const alike = done.filter((check) => spelling(check) === spelling(wanted));
    if (!wanted.parameter)
      return skip.site.node.parent?.kind === 'return' && alike.some((check) => !check.parameter);
    const value = argumentFor(skip, wanted.parameter.method.parameters.indexOf(wanted.parameter));
    return value?.kind === 'name' && alike.some(({ parameter }) => parameter?.name === value.name);
  };
  const missed = methodConstraints(program, skip.callee, skip.bean).filter((check) => !isDone(check));
  if (missed.length === 0) return harmless(`\`${caller?.name}\` has checked the same values`);
  const outcome = `\`${skip.callee.name}\` runs without a check of ${listed(missed.map(({ label }) => label))}`;
  if (missed.some(({ parameter }) => parameter)) return lost(outcome);
  return isNullnessOnly(missed.map(({ mark }) => mark))
    ? harmless('`@NotNull` on a result that stays in the class is documentation')
    : doubtful(outcome);
}
