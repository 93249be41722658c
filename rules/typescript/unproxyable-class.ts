import type { Problem } from '../../src/model/finding.js';
import { type Hindrance, hindranceOf } from '../../src/semantics/typescript/advice/hindrances.js';
import { advisedClassesOf } from '../../src/semantics/typescript/advice/members.js';
import { applierOf, code, labelsOf, nameOf } from '../../src/semantics/typescript/advice/wording.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { manual } from '../../src/suggestions/graded.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) =>
  advisedClassesOf(program).flatMap((type) => {
    const hindrance = hindranceOf(program, type);
    return hindrance ? [problemOf(program, hindrance)] : [];
  });

function problemOf(program: TypeScriptProgram, { kind, type, advice, places }: Hindrance): Problem {
  const shared = { severity: 'error', span: advice.written.span, owner: advice.on, subject: kind } as const;
  const label = labelsOf(program, [advice.written]);
  if (kind === 'frozen') {
    return {
      ...shared,
      message: `${nameOf(type)} cannot get ${label}: its constructor locks the instance, and the advice is applied by ${applierOf(advice)}.`,
      related: places.map(({ span }) => ({ span, message: 'locks the instance' })),
      suggestions: [manual(`Do not freeze or seal ${nameOf(type)} in its constructor`)],
    };
  }
  const name = code(program.textOf(places[0].span).replace(/^[^#]*/, ''));
  return {
    ...shared,
    message: `${nameOf(type)} fails behind the proxy that ${label} needs: ${applierOf(advice)} makes itself the method's ${code('this')}, and using ${name} on a Proxy throws a TypeError.`,
    related: places.map(({ span }) => ({ span, message: 'throws on the Proxy' })),
    suggestions: [manual(`Declare ${name} with ${code('private')} in place of ${code('#')}`)],
  };
}
