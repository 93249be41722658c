import { VALIDATOR } from '../../frameworks/bean-validation.js';
import { SPRING_VALIDATORS } from '../../frameworks/spring-validation.js';
import type { Node, NodeOf } from '../../model/code.js';
import type { MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { calledName, dottedName, nodesOfKind, receiverOf } from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { ANY_GROUP, DEFAULT, groupsIn, type Group } from './groups.js';
import { libraryNameOf } from './values.js';

export type Invocation = NodeOf<'call'> | NodeOf<'reference'>;

/** A call that hands an object to Bean Validation. */
export interface ValidatorCall {
  call: NodeOf<'call'>;
  object: Node;
  groups: Group[];
}

const VALIDATOR_TYPES = [
  ...VALIDATOR,
  'org.springframework.validation.beanvalidation.LocalValidatorFactoryBean',
  'org.springframework.validation.beanvalidation.SpringValidatorAdapter',
];

export function invokedName(invocation: Invocation): string {
  return (invocation.kind === 'call' ? calledName(invocation) : invocation.name) ?? '';
}

function receiverIn(invocation: Invocation): Node | undefined {
  return invocation.kind === 'call' ? receiverOf(invocation) : invocation.object;
}

/** Whether it is surely `Validator.validate` of Bean Validation. */
export function isBeanValidation(program: JvmProgram, invocation: Invocation): boolean {
  const receiver = receiverIn(invocation);
  if (!receiver || invokedName(invocation) !== 'validate') return false;
  const type = program.typeOf(receiver);
  if (type) return VALIDATOR_TYPES.includes(libraryNameOf(program, type, VALIDATOR_TYPES));
  return receiver.kind === 'call' && calledName(receiver) === 'getValidator';
}

/** Whether it goes to some validator: a library's, by its name, or the project's implementation of Spring's. */
export function goesToValidator(program: JvmProgram, invocation: Invocation, methods: MethodDecl[]): boolean {
  const name = invokedName(invocation);
  if (methods.length > 0) {
    return name === 'validate' && methods.some(({ owner }) => isSpringValidator(program, owner));
  }
  const receiver = receiverIn(invocation);
  return (
    /^validate|Validator$/.test(name) || /Validat(or|ion)/.test((receiver && dottedName(receiver)) ?? '')
  );
}

export function isSpringValidator(program: JvmProgram, type: TypeDecl): boolean {
  return SPRING_VALIDATORS.some((name) => program.isSubtype(type, name));
}

/** The calls of the validator, and those of the helpers that pass their parameter straight to it. */
export const validatorCallsIn = memoize((program: JvmProgram): ValidatorCall[] => {
  const users = program.typesWhere(
    (text) =>
      /\bvalidate\s*\(/.test(text) &&
      /(javax|jakarta)\.validation\.(Validat|\*)|\.beanvalidation\./.test(text),
  );
  const direct = callsNamed(program, users, 'validate')
    .filter((call) => isBeanValidation(program, call))
    .flatMap((call) => {
      const [object, ...rest] = call.args.map(({ value }) => value);
      return object ? [{ call, object, groups: groupsPassed(program, rest) }] : [];
    });
  const viaHelpers = direct.flatMap((call) => callsThroughHelper(program, call));
  const viaPrivate = viaHelpers.filter(
    ({ object }) => parameterBehind(program, object)?.method.visibility === 'private',
  );
  return [...direct, ...viaHelpers, ...viaPrivate.flatMap((call) => callsThroughHelper(program, call))];
});

function groupsPassed(program: JvmProgram, args: Node[]): Group[] {
  const [first] = args;
  return first ? groupsIn(program, { kind: 'array', elements: args, span: first.span }) : [DEFAULT];
}

function parameterBehind(program: JvmProgram, node: Node): ParameterDecl | undefined {
  const variable = program.variableOf(node);
  return variable && 'declares' in variable && variable.declares === 'parameter' ? variable : undefined;
}

function callsThroughHelper(program: JvmProgram, { object, groups }: ValidatorCall): ValidatorCall[] {
  const parameter = parameterBehind(program, object);
  if (!parameter) return [];
  const { method } = parameter;
  const callers = program.typesWhere(
    (text) => text.includes(method.owner.name) && text.includes(method.name),
  );
  return callsNamed(program, callers, method.name)
    .filter((call) => program.targetOf(call).methods.includes(method))
    .flatMap((call) => {
      const passed = call.args[method.parameters.indexOf(parameter)]?.value;
      const forwardsGroups = groups.includes(ANY_GROUP) && call.args.length === 1;
      return passed ? [{ call, object: passed, groups: forwardsGroups ? [DEFAULT] : groups }] : [];
    });
}

function callsNamed(program: JvmProgram, types: readonly TypeDecl[], name: string): NodeOf<'call'>[] {
  return types
    .flatMap(({ methods }) => methods)
    .flatMap(({ body }) => (body && program.mentions(body, [name]) ? nodesOfKind(body.root, 'call') : []))
    .filter((call) => calledName(call) === name);
}
