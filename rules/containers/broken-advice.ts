import type { Problem } from '../../src/model/finding.js';
import { loopFrom } from '../../src/semantics/aspects/advice-loops.js';
import { mayProceed, substituteOf } from '../../src/semantics/aspects/proceeding.js';
import {
  aroundMethodsIn,
  intercepts,
  type AroundMethod,
} from '../../src/semantics/containers/interceptors.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { proceedAtEnd } from '../../src/suggestions/containers.js';
import { manual } from '../../src/suggestions/graded.js';
import type { Check } from '../rule.js';

export const check: Check<JvmProgram> = (program) =>
  aroundMethodsIn(program).flatMap(
    (around) => cannotProceed(program, around) ?? endless(program, around) ?? [],
  );

function cannotProceed(program: JvmProgram, { method, origin }: AroundMethod): Problem | undefined {
  const [context] = method.parameters;
  const substitute = substituteOf(method);
  if (!context || substitute === 'refusal' || mayProceed(program, context)) return undefined;
  const lost = `\`${method.owner.name}.${method.name}\` never calls \`proceed()\`, so the methods that it intercepts never run.`;
  const answers = substitute === 'answer';
  return {
    severity: answers ? 'warning' : 'error',
    message: answers ? `${lost} This assumes that it is not meant to answer in their place.` : lost,
    span: origin,
    owner: method,
    subject: 'proceed',
    related: [],
    suggestions: [proceedAtEnd(program, context)],
  };
}

function endless(program: JvmProgram, { method }: AroundMethod): Problem | undefined {
  const loop = loopFrom(program, method, (callee, bean) => intercepts(program, method.owner, callee, bean));
  const [call, ...further] = loop?.calls ?? [];
  if (!loop || !call) return undefined;
  const advised = `${loop.advised.owner.name}.${loop.advised.name}`;
  return {
    severity: 'error',
    message: `\`${method.owner.name}\` ${further.length > 0 ? 'leads to a call of' : 'calls'} \`${advised}\`, which it intercepts: it triggers itself until the stack overflows.`,
    span: call.span,
    owner: method,
    subject: advised,
    related: [
      ...further.map(({ span }) => ({ span, message: 'and so to this call' })),
      { span: loop.advised.nameSpan, message: `\`${advised}\` is bound to \`${method.owner.name}\`` },
    ],
    suggestions: [
      manual(`Take the binding off \`${advised}\`, or move the work to a bean that is not intercepted`),
    ],
  };
}
