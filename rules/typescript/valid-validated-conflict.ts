import type { Annotation, Declaration, MethodDecl, ParameterDecl } from '../../src/model/declarations.js';
import type { Problem } from '../../src/model/finding.js';
import { adviceOn, namesOf } from '../../src/semantics/typescript/advice/mechanisms.js';
import { code, labelsOf, nameOf, sentences } from '../../src/semantics/typescript/advice/wording.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { removeDecorator } from '../../src/suggestions/typescript-decorators.js';
import { graded, manual } from '../../src/suggestions/graded.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';

const ERROR_HOLDERS = ['BindingResult', 'Errors'];

const ASSUMPTION = `This assumes that the decorators behave as Spring's do; ${code('advice')} in the config settles it.`;

export const check: Check<TypeScriptProgram> = (program) =>
  program
    .decoratedClasses()
    .flatMap((type) => type.methods)
    .flatMap((method) => method.parameters)
    .filter((parameter) => parameter.annotations.some((each) => isNamed(program, each, parameter, 'Valid')))
    .flatMap((parameter) => pairOn(program, parameter) ?? deadErrorsAfter(program, parameter) ?? []);

function isNamed(
  program: TypeScriptProgram,
  written: Annotation,
  on: Declaration,
  ...names: string[]
): boolean {
  return namesOf(program, written, on).some((name) => names.includes(name));
}

function decoratorNamed(
  program: TypeScriptProgram,
  on: Declaration,
  ...names: string[]
): Annotation | undefined {
  return on.annotations.find((written) => isNamed(program, written, on, ...names));
}

function isMarker(program: TypeScriptProgram, written: Annotation, on: Declaration): boolean {
  return adviceOn(program, on).some(
    (advice) =>
      advice.written === written &&
      (advice.basis === 'marker' || (advice.mechanism === 'proxy' && advice.basis !== 'assumed')),
  );
}

function pairOn(program: TypeScriptProgram, parameter: ParameterDecl): Problem | undefined {
  const valid = decoratorNamed(program, parameter, 'Valid');
  const validated = decoratorNamed(program, parameter, 'Validated', 'Validate');
  if (!valid || !validated || valid === validated) return undefined;
  const [winner, loser] = valid.span.start < validated.span.start ? [valid, validated] : [validated, valid];
  const lost = loser.args.map(({ value }) => code(program.textOf(value.span).replace(/\s+/g, ' ')));
  const isCertain = isMarker(program, valid, parameter) && isMarker(program, validated, parameter);
  return {
    severity: lost.length > 0 && isCertain ? 'error' : 'warning',
    message: sentences(
      `${nameOf(parameter)} has both decorators, and ${labelsOf(program, [winner])} wins over ${labelsOf(program, [loser])}, since only the first is read.`,
      lost.length > 0
        ? `So it is not checked against ${listed(lost)}.`
        : 'No group is lost, so one of them is enough.',
      !isCertain && ASSUMPTION,
    ),
    span: parameter.span,
    owner: parameter,
    subject: 'pair',
    related: [{ span: loser.span, message: 'ignored' }],
    suggestions: [
      valid.args.length > 0
        ? manual('Keep one of the two decorators')
        : graded(
            `Remove ${labelsOf(program, [valid])}`,
            isCertain ? 'safe' : 'unsafe',
            removeDecorator(program, valid),
          ),
    ],
  };
}

function deadErrorsAfter(program: TypeScriptProgram, parameter: ParameterDecl): Problem | undefined {
  const { owner, parameters }: MethodDecl = parameter.method;
  const errors = parameters[parameters.indexOf(parameter) + 1];
  const validated = decoratorNamed(program, owner, 'Validated');
  const isProxied = adviceOn(program, owner).some(
    ({ written, mechanism }) => written === validated && mechanism === 'proxy',
  );
  if (!errors || !ERROR_HOLDERS.includes(errors.type?.name ?? '') || !validated || !isProxied)
    return undefined;
  const isCertain = isMarker(program, validated, owner);
  return {
    severity: isCertain ? 'error' : 'warning',
    message: sentences(
      `${nameOf(errors)} never delivers a violation: ${code('@Validated')} on ${nameOf(owner)} makes a proxy validate ${nameOf(parameter)} and throw before the method runs.`,
      !isCertain && ASSUMPTION,
    ),
    span: parameter.span,
    owner: parameter,
    subject: 'binding result',
    related: [{ span: validated.span, message: 'switches on method validation' }],
    suggestions: [
      manual(
        `Remove ${code('@Validated')} from ${nameOf(owner)}, or drop ${nameOf(errors)} and handle the exception`,
      ),
    ],
  };
}
