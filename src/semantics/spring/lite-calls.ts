import { BEAN } from '../../frameworks/spring-beans.js';
import type { Node, NodeOf } from '../../model/code.js';
import type { Member, MethodDecl, TypeDecl } from '../../model/declarations.js';
import {
  bodyOf,
  calledName,
  descendantsOf,
  enclosingMember,
  membersOf,
  nodesOfKind,
  receiverOf,
  typesOf,
} from '../../model/walk.js';
import { IDENTIFIERS, literally } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanMethodsIn, beanNamesOf } from './beans.js';
import { beanAnnotationOf, beanClassesOf, fullModeOf, isStatic } from './configuration.js';
import { perProgram } from './per-program.js';
import { isFromContainer } from './provenance.js';

export type Invocation = NodeOf<'call'> | NodeOf<'reference'>;

/** A call that runs a `@Bean` method's body instead of asking the container. */
export interface LiteCall {
  node: Invocation;
  caller: Member;
  callee: MethodDecl;
  /** Why nothing intercepts it: the method is `static`, it is reached through `super`, or this class is not subclassed. */
  cause: 'static' | 'super' | TypeDecl;
}

const INVOKED = /([\p{L}\p{N}_$]+)\s*[({]|::\s*([\p{L}\p{N}_$]+)/gu;

export function liteCallsIn(program: JvmProgram): LiteCall[] {
  const methods = beanMethodsIn(program);
  const names = new Set(methods.map(({ name }) => name));
  const holders = new Set(methods.flatMap(({ owner }) => [owner, ...program.subtypesOf(owner)]));
  const callers = new Set([...holders, ...outsideCallers(program, methods)]);
  const invocations = new Set([...callers].flatMap((type) => invocationsIn(program, type, names)));
  return [...invocations].flatMap((node) => liteCall(program, node) ?? []);
}

/** The types whose text names both an unintercepted `@Bean` method and its class. */
function outsideCallers(program: JvmProgram, methods: MethodDecl[]): TypeDecl[] {
  const exposed = methods.filter((method) => isStatic(method) || !fullModeOf(program, method.owner));
  if (exposed.length === 0) return [];
  const classNames = new Set(
    exposed.map(({ owner }) => (owner.kind === 'object' ? (owner.outer ?? owner) : owner).name),
  );
  const methodNames = new Set(exposed.map(({ name }) => name));
  const namesClass = new RegExp([...classNames].map(literally).join('|'));
  return program.typesWhere(
    (text) => namesClass.test(text) && (text.match(IDENTIFIERS) ?? []).some((word) => methodNames.has(word)),
  );
}

function invocationsIn(program: JvmProgram, type: TypeDecl, names: ReadonlySet<string>): Invocation[] {
  return membersOf(type)
    .flatMap((member) => bodyOf(member) ?? [])
    .filter(({ span }) =>
      [...program.textOf(span).matchAll(INVOKED)].some(([, a, b]) => names.has(a ?? b ?? '')),
    )
    .flatMap(({ root }) => descendantsOf(root))
    .filter((node): node is Invocation => node.kind === 'call' || node.kind === 'reference')
    .filter((node) => names.has((node.kind === 'call' ? calledName(node) : node.name) ?? ''));
}

function liteCall(program: JvmProgram, node: Invocation): LiteCall | undefined {
  const { methods } = program.targetOf(node);
  const [callee] = methods;
  const caller = enclosingMember(node);
  if (!callee || !caller || !methods.every((method) => beanAnnotationOf(program, method))) return undefined;
  if (definesSameBean(program, caller, callee) || returnsSharedObject(program, callee)) return undefined;
  const cause = causeOf(program, node, callee);
  return cause && { node, caller, callee, cause };
}

function causeOf(program: JvmProgram, node: Invocation, callee: MethodDecl): LiteCall['cause'] | undefined {
  if (isStatic(callee)) return 'static';
  const { selfType, viaSuper } = program.targetOf(node);
  if (viaSuper) return 'super';
  const receiver = node.kind === 'call' ? receiverOf(node) : node.object;
  const type =
    selfType ?? (receiver && isFromContainer(program, receiver) ? program.typeOf(receiver)?.decl : undefined);
  return type && beanClassesOf(program, type).find((each) => !fullModeOf(program, each));
}

/** An override or an overload of the factory: the container runs only one of the two. */
function definesSameBean(program: JvmProgram, caller: Member, callee: MethodDecl): boolean {
  if (caller.declares !== 'method') return false;
  const [callerBean, calleeBean] = [caller, callee].map((method) => beanAnnotationOf(program, method)?.on);
  if (callerBean?.declares !== 'method' || calleeBean?.declares !== 'method') return false;
  const isOverride = caller.name === callee.name && program.hierarchyOf(caller.owner).includes(callee.owner);
  return isOverride || beanNamesOf(program, callerBean)[0] === beanNamesOf(program, calleeBean)[0];
}

/** Handing out a field, a constant or a singleton builds nothing. */
function returnsSharedObject(program: JvmProgram, method: MethodDecl): boolean {
  const isShared = (value: Node | undefined): boolean => {
    if (value?.kind === 'call') return value.args.length === 0 && calledName(value) === 'getInstance';
    const variable = value?.kind === 'name' ? program.variableOf(value) : undefined;
    return variable ? 'declares' in variable : value?.kind === 'member' || value?.kind === 'this';
  };
  const returns = (method.body ? nodesOfKind(method.body.root, 'return') : []).filter(
    (node) => enclosingMember(node) === method,
  );
  return returns.length > 0 && returns.every(({ value }) => isShared(value));
}

/** Whether its signature is the container's business alone: nothing calls or overrides it. */
export const isOnlyCalledByContainer = perProgram((program, method: MethodDecl): boolean => {
  if (program.annotationsOn(method, [BEAN]).length === 0 || program.overriddenBy(method).length > 0)
    return false;
  const isOverridden = program
    .subtypesOf(method.owner)
    .some((type) => program.implementationOf(method, type) !== method);
  const isOverloaded = method.owner.methods.some((other) => other !== method && other.name === method.name);
  const names = new Set([method.name]);
  const isCalled = program
    .filesMentioning([method.name])
    .flatMap(typesOf)
    .flatMap((type) => invocationsIn(program, type, names))
    .some((node) => program.targetOf(node).methods.includes(method));
  return !isOverridden && !isCalled && !isOverloaded;
});
