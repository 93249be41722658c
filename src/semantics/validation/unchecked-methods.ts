import type { Annotation, TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { beanOf, isBeanMethod } from '../spring/beans.js';
import { isGetter } from './beans.js';
import { neighboursOf } from './code-search.js';
import { isNullnessOnly, nameOf } from './constraints.js';
import { compareByName } from './declarations.js';
import { fateOf, isValidatedByCode } from './fate.js';
import { ANY_GROUP } from './groups.js';
import { bindingAnnotationOn, isController, isServedByFramework } from './handlers.js';
import { hasBuiltInValidation, type Input, type Operation } from './mechanisms.js';
import { checksOf, type MethodCheck } from './method-constraints.js';
import { operationOwners, operationsOf } from './operations.js';
import { isIntercepted } from './own-validators.js';
import { propertiesBindingsIn } from './properties.js';
import { isLive } from './setup.js';
import { classValidatedOf } from './signatures.js';
import { arrivesValidated } from './validated-callers.js';
import { isOutOfView } from './values.js';

/** A constraint or `@Valid` on a bean's method that waits for a method validation which never happens. */
export interface UncheckedMark extends MethodCheck {
  operation: Operation;
  /**
   * - `redundant`: a `@NotNull` that Spring or the type enforces anyway, or that can only be documentation.
   * - `doubtful`: plausibly documentation: `@NotNull`, a return value, or a private method.
   * - `repeated`: a `@Valid` that only repeats the validation of every caller.
   */
  weight: 'lost' | 'doubtful' | 'repeated' | 'redundant';
}

export interface UnvalidatedBean {
  bean: TypeDecl;
  marks: [UncheckedMark, ...UncheckedMark[]];
  weight: UncheckedMark['weight'];
}

const WEIGHTS = ['lost', 'doubtful', 'repeated', 'redundant'];

const BEANS_OF_A_HABIT = 4;

/** The beans that lack `@Validated`, each with its marks, the weightiest first. */
export function unvalidatedBeansIn(program: JvmProgram): UnvalidatedBean[] {
  const beans = operationOwners(program).flatMap((bean) => {
    const operations = operationsOf(program, bean).filter((operation) =>
      needsClassValidated(program, operation),
    );
    const [first, ...others] = operations
      .flatMap((operation) => uncheckedMarks(program, operation))
      .sort(
        (a, b) =>
          WEIGHTS.indexOf(a.weight) - WEIGHTS.indexOf(b.weight) ||
          compareByName(a.operation.method, b.operation.method),
      );
    return first ? [{ bean, marks: [first, ...others] as UnvalidatedBean['marks'] }] : [];
  });
  const documented = beans.filter(({ marks }) => isNullnessOnly(marks.map(({ mark }) => mark)));
  const isHabit = memoize((module: Module) =>
    documentsByHabit(
      program,
      module,
      documented.map(({ bean }) => bean),
    ),
  );
  return beans.map((each) => {
    const { weight } = each.marks[0];
    const isDocumentation =
      weight === 'doubtful' && documented.includes(each) && isHabit(program.moduleOf(each.bean));
    return { ...each, weight: isDocumentation ? 'redundant' : weight };
  });
}

/** Several beans of the application have nothing but `@NotNull`, and none of its services is `@Validated`. */
function documentsByHabit(program: JvmProgram, module: Module, documented: TypeDecl[]): boolean {
  const isNear = (bean: TypeDecl) => neighboursOf(program, module).has(program.moduleOf(bean));
  return (
    documented.filter(isNear).length >= BEANS_OF_A_HABIT &&
    !operationOwners(program).some(
      (bean) => isNear(bean) && classValidatedOf(program, bean) && !isController(program, bean),
    )
  );
}

function needsClassValidated(program: JvmProgram, operation: Operation): boolean {
  const { method, bean, handler, methodValidation, methodValidated } = operation;
  if (methodValidation || method.isStatic || method.kind !== 'method' || isGetter(method)) return false;
  if (handler) return true;
  if (!operation.setup.version || !operation.setup.reads) return false;
  if (isServedByFramework(program, operation) || isBeanMethod(program, method)) return false;
  if (propertiesBindingsIn(program).some(({ type }) => type === bean)) return false;
  return methodValidated !== undefined || beanOf(program, bean) !== undefined;
}

function uncheckedMarks(program: JvmProgram, operation: Operation): UncheckedMark[] {
  return checksOf(program, operation, [ANY_GROUP]).flatMap((check) => {
    const input = operation.inputs.find(({ declaration }) => declaration === check.parameter);
    const isSettled = input
      ? isSettledOtherwise(program, operation, input, check)
      : hasBuiltInValidation(operation);
    if (isSettled || !isLive(program, operation.bean, check.mark) || isIntercepted(program, operation, input))
      return [];
    return [{ ...check, operation, weight: weightOf(program, operation, input, check) }];
  });
}

/** What `@Valid` leaves unchecked in a bound object is a matter of that parameter and its resolver, not of the class. */
function isSettledOtherwise(
  program: JvmProgram,
  { handler }: Operation,
  input: Input,
  { mark }: MethodCheck,
): boolean {
  if (nameOf(mark) !== 'Valid') return false;
  const isResolved = handler && (input.binding !== 'request-value' || isOutOfView(input.value));
  return isResolved || isValidatedByCode(fateOf(program, input.declaration));
}

function weightOf(
  program: JvmProgram,
  { method, handler }: Operation,
  input: Input | undefined,
  { mark }: MethodCheck,
): UncheckedMark['weight'] {
  const isPrivate = method.visibility === 'private';
  if (input && !handler && nameOf(mark) === 'Valid' && arrivesValidated(program, input.declaration))
    return 'repeated';
  if (!isNullnessOnly([mark])) return input && !isPrivate ? 'lost' : 'doubtful';
  if (!input || isPrivate || isNeverNull(program, input, mark.annotation)) return 'redundant';
  return handler ? 'lost' : 'doubtful';
}

function isNeverNull(
  program: JvmProgram,
  { value, visible, declaration, binding }: Input,
  written: Annotation,
): boolean {
  if (!value.constraints.some(({ annotation }) => annotation === written)) return false;
  const isKotlin = declaration.method.owner.file.language === 'kotlin';
  if (isKotlin ? !declaration.type?.isNullable : /^[a-z]+$/.test(declaration.type?.name ?? '')) return true;
  const stated = bindingAnnotationOn(program, visible);
  const required = stated?.attribute('required');
  return (
    binding === 'model' || (stated !== undefined && (!required || program.constantOf(required) === true))
  );
}

/** A supertype from a library or from generated code, which may carry the `@Validated`. */
export function unseenSupertypeOf(program: JvmProgram, bean: TypeDecl): JvmType | undefined {
  return program
    .supertypesOf(bean)
    .find(({ name, decl }) => !decl && !/^(javax?|jakarta|kotlin|org\.springframework)\./.test(name));
}
