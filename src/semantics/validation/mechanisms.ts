import { JAX_RS_RESOURCE } from '../../frameworks/bean-validation.js';
import { KAFKA_LISTENERS, SINCE, VALIDATED, type Binding } from '../../frameworks/spring-validation.js';
import type { Annotation, MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { atLeast } from '../../support/version.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import type { Site } from './beans.js';
import { constraintsIn, validIn, type Mark } from './constraints.js';
import { reachedFrom, selectedIn, visitOfTarget, type Visit } from './graph.js';
import type { Group } from './groups.js';
import {
  bindingOf,
  handlerOf,
  triggersOn,
  unwrapped,
  visibleDeclarations,
  type Handler,
  type Trigger,
} from './handlers.js';
import { listenersHaveValidator } from './own-validators.js';
import { isLive, setupOf, type Setup } from './setup.js';
import {
  classValidatedOf,
  firstOn,
  groupSourceOf,
  groupsOf,
  signatureOf,
  type Parameter,
  type Signature,
} from './signatures.js';
import { cascadedTargetsOf, targetsOf, valueOf, type Target, type Value } from './values.js';

/**
 * - `resolver`: an argument resolver validates one bound object, when its parameter asks for it.
 * - `aop`: a proxy validates arguments and return values, when the class has `@Validated`.
 * - `built-in`: the dispatcher does the same for a request handler whose class has none.
 * - `container`: CDI, Quarkus, Micronaut and JAX-RS validate the methods of their beans unasked.
 */
export type Mechanism = 'resolver' | 'aop' | 'built-in' | 'container';

export interface Run {
  mechanism: Mechanism;
  groups: Group[];
  /** The annotation that the groups come from. */
  source?: Annotation;
}

/** One validation of the objects in an argument. */
export interface Pass extends Run {
  targets: Target[];
}

export interface Input extends Parameter {
  binding: Binding;
  /** The declarations whose annotations an argument resolver sees. */
  visible: ParameterDecl[];
  triggers: Trigger[];
  passes: Pass[];
}

/** A bean's method, and which mechanisms validate a call to it from outside. */
export interface Operation extends Signature {
  setup: Setup;
  handler?: Handler;
  classValidated?: FoundAnnotation;
  methodValidated?: FoundAnnotation;
  /** What checks the constraints written on the parameters themselves. */
  methodValidation?: Run;
  inputs: Input[];
}

export function operationOf(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Operation {
  const signature = signatureOf(program, method, bean);
  const setup = setupOf(program, bean);
  const handler = setup.version && handlerOf(program, signature);
  const inputs = signature.parameters.map((parameter): Input => {
    const visible = visibleDeclarations(parameter, setup.version?.spring ?? '0');
    const binding = handler ? bindingOf(program, handler, visible, parameter.value) : 'other';
    return { ...parameter, binding, visible, triggers: triggersOn(program, visible), passes: [] };
  });
  const operation: Operation = {
    ...signature,
    setup,
    handler,
    inputs,
    classValidated: classValidatedOf(program, bean),
    methodValidated: firstOn(program, signature.declarations, [VALIDATED]),
  };
  operation.methodValidation = methodValidationOf(program, operation);
  for (const input of inputs) input.passes = passesOver(program, operation, input);
  return operation;
}

function methodValidationOf(program: JvmProgram, operation: Operation): Run | undefined {
  const mechanism = methodMechanismOf(program, operation);
  const source = groupSourceOf(program, operation);
  return mechanism && { mechanism, groups: groupsOf(program, source), source: source?.written };
}

function methodMechanismOf(program: JvmProgram, operation: Operation): Mechanism | undefined {
  if (operation.classValidated) return 'aop';
  if (isValidatedByContainer(program, operation)) return 'container';
  const isStarted =
    hasBuiltInValidation(operation) &&
    operation.inputs.some((input) => startsBuiltIn(program, operation, input));
  return isStarted ? 'built-in' : undefined;
}

function isValidatedByContainer(program: JvmProgram, { bean, setup }: Operation): boolean {
  const validatesBeans =
    ['cdi', 'quarkus', 'micronaut'].includes(setup.container) && bean.annotations.length > 0;
  return validatesBeans || firstOn(program, program.hierarchyOf(bean), JAX_RS_RESOURCE) !== undefined;
}

/** Whether the dispatcher would validate the handler, given a parameter that asks for it. */
export function hasBuiltInValidation({ handler, classValidated, setup }: Operation): boolean {
  return handler?.kind === 'request' && !classValidated && isFrom(setup, SINCE.builtInValidation);
}

export function isFrom({ version }: Setup, spring: string): boolean {
  return version !== undefined && atLeast(version.spring, spring);
}

/** Spring looks one type argument deep, and only at those of the handler's own declaration. */
function startsBuiltIn(program: JvmProgram, { bean, setup }: Operation, input: Input): boolean {
  const counts = (mark: Mark | undefined) => mark !== undefined && isLive(program, bean, mark);
  const annotations = input.visible.flatMap((declaration) => declaration.annotations);
  if (constraintsIn(program, annotations).some(counts)) return true;
  if (counts(validIn(program, annotations)) && validStartsBuiltIn(setup, input.value)) return true;
  return valueOf(program, [], input.declaration.type, bean).elements.some(
    ({ constraints, valid }) =>
      (constraints.some(counts) && isFrom(setup, SINCE.elementConstraint)) ||
      (counts(valid) && isFrom(setup, SINCE.validElement)),
  );
}

export function validStartsBuiltIn(setup: Setup, { container }: Value): boolean {
  return (
    container === 'list' ||
    ((container === 'array' || container === 'map') && isFrom(setup, SINCE.validArrayOrMap))
  );
}

export function isBoundObject({ binding }: Input): boolean {
  return binding === 'body' || binding === 'part' || binding === 'model' || binding === 'payload';
}

function passesOver(program: JvmProgram, operation: Operation, input: Input): Pass[] {
  if (isCalledPastProxy(operation) && !input.value.container) return resolverPass(program, operation, input);
  const byMethod = input.value.container === 'reactive' ? streamPass : cascadePass;
  return [...resolverPass(program, operation, input), ...byMethod(program, operation, input)];
}

export function isCalledPastProxy({ handler, setup }: Operation): boolean {
  return (
    KAFKA_LISTENERS.includes(handler?.mapping.name ?? '') && isFrom(setup, SINCE.unproxiedKafkaListeners)
  );
}

function cascadePass(program: JvmProgram, { methodValidation, bean }: Operation, { value }: Input): Pass[] {
  const targets = cascadedTargetsOf(value).filter(
    ({ cascadedBy }) => cascadedBy?.valid && isLive(program, bean, cascadedBy.valid),
  );
  return methodValidation && targets.length > 0 ? [{ ...methodValidation, targets }] : [];
}

/** The proxy validates what a `Mono` or `Flux` emits, with the groups of the parameter rather than the method. */
function streamPass(program: JvmProgram, operation: Operation, input: Input): Pass[] {
  const { methodValidation, setup } = operation;
  if (methodValidation?.mechanism === 'container') return cascadePass(program, operation, input);
  const trigger =
    input.triggers.find(({ isValidated }) => isValidated) ?? (input.value.valid && input.triggers[0]);
  const element = unwrapped(input.value);
  if (
    methodValidation?.mechanism !== 'aop' ||
    !isFrom(setup, SINCE.proxiedStreams) ||
    !trigger ||
    element.container
  )
    return [];
  return [
    { mechanism: 'aop', groups: trigger.groups, source: trigger.annotation, targets: targetsOf(element) },
  ];
}

function resolverPass(program: JvmProgram, operation: Operation, input: Input): Pass[] {
  const [trigger] = input.triggers;
  const object = unwrapped(input.value);
  if (!trigger || !isBoundObject(input) || object.container || standsAside(program, operation, input))
    return [];
  if (!resolverHasValidator(program, operation)) return [];
  // The resolver hands the validator the object alone, so a `@ConvertGroup` on the parameter plays no part.
  const targets = targetsOf(object).map((target) => ({ ...target, path: [] }));
  return [{ mechanism: 'resolver', groups: trigger.groups, source: trigger.annotation, targets }];
}

export function resolverHasValidator(program: JvmProgram, { handler, bean }: Operation): boolean {
  return handler?.kind !== 'broker' || listenersHaveValidator(program, program.moduleOf(bean));
}

/** Under built-in validation the resolver leaves a `@Valid` parameter alone, whatever else stands on it. */
export function standsAside(
  program: JvmProgram,
  { methodValidation, bean }: Operation,
  input: Input,
): boolean {
  const { valid, container } = input.value;
  return (
    methodValidation?.mechanism === 'built-in' &&
    container !== 'reactive' &&
    valid !== undefined &&
    isLive(program, bean, valid)
  );
}

export function visitsOf(program: JvmProgram, passes: readonly Pass[]): Visit[] {
  return passes.flatMap(({ targets, groups }) =>
    targets.map((target) => visitOfTarget(program, target, groups)),
  );
}

/** The constraints that these passes check, in nested objects too. */
export function checkedBy(program: JvmProgram, passes: readonly Pass[]): Site[] {
  return selectedIn(reachedFrom(visitsOf(program, passes)));
}

/** The `BindingResult` that stands right behind the input. */
export function errorsOf({ inputs }: Operation, input: Input): Input | undefined {
  const next = inputs[inputs.indexOf(input) + 1];
  return next?.binding === 'errors' ? next : undefined;
}

/** A pass over every object in the input, as its author would expect from an annotation with these groups. */
export function wishedPass(input: Input, groups: Group[]): Pass {
  return { mechanism: 'resolver', groups, targets: targetsOf(input.value) };
}
