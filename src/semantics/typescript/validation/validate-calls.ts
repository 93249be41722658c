import {
  CLASS_TRANSFORMER,
  CLASS_VALIDATOR,
  INSTANTIATING_FUNCTIONS,
  VALIDATE_FUNCTIONS,
} from '../../../frameworks/class-validator.js';
import type { NodeOf } from '../../../model/code.js';
import type { Import, ParameterDecl, SourceFile, TypeDecl } from '../../../model/declarations.js';
import { calledName, descendantsOf, enclosingMember, nodesOfKind } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import { contextsOf } from '../nest/callers.js';
import { classIn } from '../nest/expressions.js';
import type { TypeScriptProgram } from '../program.js';
import { isExport, UNDEFINED, type Bindings, type Expression } from '../values.js';
import type { Validator } from './input.js';
import { validatorOptionsIn } from './options.js';

/** The project's own call of `validate` or its kin, for one way of reaching it. */
export interface ValidateCall {
  call: NodeOf<'call'>;
  validator: Validator;
  /** Undefined when the object's class cannot be told. */
  dto?: TypeDecl;
}

export const validateCallsOf = memoize((program: TypeScriptProgram): ValidateCall[] =>
  program
    .filesWhere(({ text }) => text.includes(CLASS_VALIDATOR) && /\bvalidate(Sync|OrReject)?\b/.test(text))
    .flatMap((file) => program.codeMentioning(file, validateImportsIn(file)))
    .flatMap((code) => nodesOfKind(code, 'call'))
    .filter(({ callee }) => isExport(program.resolve(callee), CLASS_VALIDATOR, ...VALIDATE_FUNCTIONS))
    .flatMap((call) => contextsOf(program, call).map((bindings) => readCall(program, call, bindings))),
);

/** The names by which a file can run class-validator. */
export function validateImportsIn({ imports }: SourceFile): string[] {
  const runsIt = ({ from, name }: Import) =>
    from === CLASS_VALIDATOR && [...VALIDATE_FUNCTIONS, '*'].includes(name);
  return imports.filter(runsIt).map(({ localName }) => localName);
}

function readCall(program: TypeScriptProgram, call: NodeOf<'call'>, bindings: Bindings): ValidateCall {
  const [subject, options] = call.args.map(({ value }): Expression => ({ node: value, bindings }));
  const given = (argument: Expression | undefined) => (argument ? program.evaluate(argument) : UNDEFINED);
  const object = given(subject);
  const isTransformed =
    object.kind === 'call' && isExport(object.callee, CLASS_TRANSFORMER, ...INSTANTIATING_FUNCTIONS);
  const validator = {
    name: calledName(call) ?? 'validate',
    span: call.span,
    options: validatorOptionsIn(program, given(options), isTransformed ? given(object.args[2]) : UNDEFINED),
    needsType: isTransformed,
  };
  const dto = isTransformed ? classIn(given(object.args[0])) : subject && program.classOf(subject.node);
  return { call, validator, dto };
}

/** Whether the handler passes the parameter to something that validates it, by its name or by its body. */
export function isValidatedByHand(program: TypeScriptProgram, parameter: ParameterDecl): boolean {
  const root = parameter.method.body?.root;
  const usesParameter = (call: NodeOf<'call'>) =>
    descendantsOf(call).some((node) => node.kind === 'name' && node.name === parameter.name);
  const validates = (call: NodeOf<'call'>) => {
    const name = calledName(call) ?? '';
    if (/^(validate|assertValid|checkValid)|AndValidate$/.test(name) && !isCredentialCheck(name)) return true;
    return validateCallsOf(program).some((it) => enclosingMember(it.call)?.name === name);
  };
  const calls = root ? nodesOfKind(root, 'call') : [];
  const validatesHere = validateCallsOf(program).some(
    ({ call }) => enclosingMember(call) === parameter.method,
  );
  return calls.some((call) => (validatesHere || validates(call)) && usesParameter(call));
}

/** Passport's convention: `validateUser` checks a password, not a shape. */
function isCredentialCheck(name: string): boolean {
  return /^validate.*(User|Login|Token|Password|Credentials)$/.test(name);
}
