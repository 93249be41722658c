import { RELAXATIONS } from '../../frameworks/bean-validation.js';
import type { Annotation, MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import { codeNear } from './code-search.js';
import { nameOf, type Constraint, type Mark } from './constraints.js';
import { operationsOf } from './operations.js';
import { isLive } from './setup.js';
import { marksOn, valueOf, withElements } from './values.js';

/** A declaration for which the validator refuses the whole class. */
export type Violation =
  /** HV000151 */
  | { kind: 'altered'; method: MethodDecl; overridden: MethodDecl; parameter: ParameterDecl; marks: Mark[] }
  /** HV000152 */
  | { kind: 'parallel'; method: MethodDecl; constrained: MethodDecl; other: MethodDecl; marks: Mark[] }
  /** HV000131 */
  | { kind: 'cascaded-twice'; method: MethodDecl; overridden: MethodDecl; marks: Mark[] }
  /** HV000132 */
  | { kind: 'void'; method: MethodDecl; marks: Mark[] };

export const violationsIn = perProgram((program, type: TypeDecl): Violation[] =>
  operationsOf(program, type)
    .filter(({ method }) => !method.isStatic)
    .flatMap(({ method, declarations }) => [
      ...declarations.flatMap((each) => voidViolation(program, each)),
      ...declarations.flatMap((one, index) =>
        declarations.slice(index + 1).flatMap((other) => pairViolations(program, method, one, other)),
      ),
    ])
    .filter(({ kind }) => kind === 'void' || !isRelaxed(program, type, RELAXATIONS[kind])),
);

function isRelaxed(
  program: JvmProgram,
  type: TypeDecl,
  { code, setting }: { code: RegExp; setting: string },
): boolean {
  const module = program.moduleOf(type);
  return (
    codeNear(program, module, code).length > 0 ||
    module.jvm.settings(setting).some(({ value }) => value === 'true')
  );
}

function pairViolations(
  program: JvmProgram,
  method: MethodDecl,
  one: MethodDecl,
  other: MethodDecl,
): Violation[] {
  const isBelow = (lower: MethodDecl, upper: MethodDecl) =>
    program.hierarchyOf(lower.owner).includes(upper.owner);
  if (isBelow(one, other)) return overrideViolations(program, one, other);
  if (isBelow(other, one)) return overrideViolations(program, other, one);
  const [constrained, unrelated] =
    parameterMarks(program, one).flat().length > 0 ? [one, other] : [other, one];
  const marks = parameterMarks(program, constrained).flat();
  return marks.length > 0 ? [{ kind: 'parallel', method, constrained, other: unrelated, marks }] : [];
}

/** An override may repeat the parameter constraints exactly, or leave them all out. */
function overrideViolations(program: JvmProgram, method: MethodDecl, overridden: MethodDecl): Violation[] {
  const marks = parameterMarks(program, method).flat();
  const parameter = method.parameters.find(
    (own, index) => shapeOf(program, own) !== shapeOf(program, overridden.parameters[index] ?? own),
  );
  const violations: Violation[] =
    parameter && marks.length > 0 ? [{ kind: 'altered', method, overridden, parameter, marks }] : [];
  const cascades = returnMarks(program, method).filter(isValid);
  if (cascades.length > 0 && returnMarks(program, overridden).some(isValid)) {
    violations.push({ kind: 'cascaded-twice', method, overridden, marks: cascades });
  }
  return violations;
}

function voidViolation(program: JvmProgram, method: MethodDecl): Violation[] {
  const { returnType, body, owner } = method;
  const isVoid = returnType
    ? ['void', 'Unit'].includes(returnType.name)
    : owner.file.language === 'kotlin' && (!body || program.textOf(body.span).startsWith('{'));
  const isSuspending = method.modifiers.some(({ name }) => name === 'suspend');
  // The project's own constraint on a method may be a cross-parameter one.
  const marks = returnMarks(program, method).filter((mark) => !(mark as Constraint).custom);
  return isVoid && !isSuspending && method.kind === 'method' && marks.length > 0
    ? [{ kind: 'void', method, marks }]
    : [];
}

function isValid(mark: Mark): boolean {
  return nameOf(mark) === 'Valid';
}

function returnMarks(program: JvmProgram, { annotations, returnType, owner }: MethodDecl): Mark[] {
  return marksOn(valueOf(program, annotations, returnType)).filter((mark) => isLive(program, owner, mark));
}

export function parameterMarks(program: JvmProgram, { parameters, owner }: MethodDecl): Mark[][] {
  return parameters.map(({ annotations, type }) =>
    marksOn(valueOf(program, annotations, type)).filter((mark) => isLive(program, owner, mark)),
  );
}

/** Equal for two parameters that the validator takes to be constrained alike. */
function shapeOf(program: JvmProgram, { annotations, type, method }: ParameterDecl): string {
  return withElements(valueOf(program, annotations, type))
    .flatMap(({ constraints, valid }, position) =>
      [...constraints, ...(valid ? [valid] : [])]
        .filter((mark) => isLive(program, method.owner, mark))
        .map((mark) => `${position} ${mark.qualifiedName}(${attributesOf(program, mark.annotation)})`),
    )
    .sort()
    .join();
}

function attributesOf(program: JvmProgram, { args }: Annotation): string {
  return args
    .map(({ name = 'value', value }) => {
      // Without braces and qualifiers, `{Groups.Create.class}` and `Create.class` read the same.
      const written = () =>
        program
          .textOf(value.span)
          .replace(/[\s{}[\]]|\w+\.(?!class\b)/g, '')
          .replaceAll('::', '.');
      return `${name}=${program.constantOf(value) ?? written()}`;
    })
    .sort()
    .join();
}
