import { SUPPLIED_TYPES } from '../../frameworks/spring-validation.js';
import type { JvmProgram } from '../jvm/program.js';
import { ANY_GROUP } from './groups.js';
import { asksForOwnResolver } from './handlers.js';
import { checkedBy, errorsOf, isBoundObject, wishedPass, type Input, type Operation } from './mechanisms.js';
import { isLive } from './setup.js';
import { overridesUnseen } from './signatures.js';
import { isOutOfView } from './values.js';

export type Misplacement =
  /** The parameter before it is nothing that Spring binds. */
  | 'no-object'
  /** It follows an object that is not validated, and the validated one has none. */
  | 'other-object'
  /** It follows a validated object, and an earlier validated one has none. */
  | 'shared'
  /** WebFlux gives one only to a plain model attribute. */
  | 'reactive';

export interface MisplacedErrors {
  errors: Input;
  kind: Misplacement;
  previous?: Input;
  /** The object whose errors it was most likely meant for. */
  meant?: Input;
}

export function misplacedErrorsIn(program: JvmProgram, operation: Operation): MisplacedErrors[] {
  const { handler, inputs, setup } = operation;
  if (handler?.kind !== 'request' || overridesUnseen(operation)) return [];
  const orphans = inputs.filter((input) => isObject(program, input) && !errorsOf(operation, input));
  const validated = orphans.filter(({ triggers }) => triggers.length > 0);
  return inputs.flatMap((errors, index): MisplacedErrors[] => {
    if (errors.binding !== 'errors') return [];
    const previous = inputs[index - 1];
    const earlier = (candidates: Input[]) => candidates.findLast((input) => inputs.indexOf(input) < index);
    if (!previous || !mayBeObject(program, previous)) {
      // MVC hands over the errors of the body that it bound last, which serves where nothing is validated.
      if (!setup.isWebFlux && earlier(orphans) && orphans.every((input) => isUnconstrained(program, input)))
        return [];
      return [
        {
          errors,
          kind: 'no-object',
          previous,
          meant: earlier(validated) ?? validated[0] ?? earlier(orphans) ?? orphans[0],
        },
      ];
    }
    if (
      setup.isWebFlux &&
      (previous.value.container === 'reactive' || ['body', 'part'].includes(previous.binding))
    ) {
      return [{ errors, kind: 'reactive', previous }];
    }
    const meant = earlier(validated);
    if (!meant) return [];
    return [{ errors, kind: previous.triggers.length > 0 ? 'shared' : 'other-object', previous, meant }];
  });
}

function isUnconstrained(program: JvmProgram, input: Input): boolean {
  return (
    input.binding === 'body' &&
    input.triggers.length === 0 &&
    checkedBy(program, [wishedPass(input, [ANY_GROUP])]).length === 0
  );
}

function isObject(program: JvmProgram, input: Input): boolean {
  return isBoundObject(input) || (input.triggers.length > 0 && mayBeObject(program, input));
}

/** A type out of view is a model attribute by default, and a resolver that is not Spring's may leave a `BindingResult`. */
function mayBeObject(program: JvmProgram, input: Input): boolean {
  const { binding, value } = input;
  if (binding !== 'other') return isBoundObject(input);
  const isFrameworkType = /^(jakarta|javax|org\.springframework)\./.test(value.type?.name ?? '');
  const isSupplied = value.ref !== undefined && program.whichOf(value.ref, SUPPLIED_TYPES) !== undefined;
  if (isFrameworkType || isSupplied) return false;
  if (input.visible.some((declaration) => asksForOwnResolver(program, declaration))) return true;
  return value.type?.decl ? value.type.decl.kind !== 'enum' && input.triggers.length > 0 : isOutOfView(value);
}

/** The inputs whose `BindingResult` stays empty because the validating proxy throws first. */
export function deadErrorsIn(program: JvmProgram, operation: Operation): Input[] {
  if (operation.handler?.kind !== 'request' || operation.methodValidation?.mechanism !== 'aop') return [];
  const misplaced = misplacedErrorsIn(program, operation).filter(({ kind }) => kind === 'reactive');
  return operation.inputs.filter((input) => {
    if (!errorsOf(operation, input) || misplaced.some(({ previous }) => previous === input)) return false;
    const passes = input.passes.filter(({ mechanism }) => mechanism === 'aop');
    const { valid } = input.value;
    const isUnseen = valid && isLive(program, operation.bean, valid) && isOutOfView(input.value);
    return isUnseen || checkedBy(program, passes).length > 0;
  });
}
