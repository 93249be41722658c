import type { Node, NodeOf } from '../../../model/code.js';
import type { Declaration, Member, TypeDecl } from '../../../model/declarations.js';
import { calledName, enclosingMember } from '../../../model/walk.js';
import { returnsOf } from '../code/calls.js';
import { isMethodParameter, usesOf, withCasts, withoutCasts } from '../code/scopes.js';
import type { TypeScriptProgram } from '../program.js';
import type { Advice } from './advice.js';
import { type Call, callsOnInstances, fieldValuesOf } from './calls.js';
import { adviceOf, advisedClassesOf } from './members.js';
import { obstacleTo } from './reach.js';

/** An instance that its advice never gets to, and the calls that rely on that advice. */
export interface BareInstance {
  /** The `new`, the lookup in LoopBack's context, or the decorator that injects it. */
  source: Node;
  kind: 'new' | 'injected' | 'resolved';
  owner?: Declaration;
  type: TypeDecl;
  uses: [Use, ...Use[]];
}

interface Use {
  call: Call;
  callee: Member;
  advice: Advice;
}

type Origin = Pick<BareInstance, 'source' | 'kind' | 'owner'>;

export function bareInstancesIn(program: TypeScriptProgram): BareInstance[] {
  const needsContainer = ({ mechanism }: Advice) => mechanism === 'proxy' || mechanism === 'instance';
  const types = advisedClassesOf(program)
    .filter((type) =>
      program.methodsOf(type).some((method) => adviceOf(program, method, type).some(needsContainer)),
    )
    .flatMap((type) => [type, ...program.subclassesOf(type)])
    .filter((type) => !makesOwnProxy(program, type));
  const found = new Map<Node, BareInstance>();
  for (const { call, type } of callsOnInstances(program, [...new Set(types)])) {
    const callee = program.memberNamed(type, call.access.name);
    const advice =
      callee &&
      adviceOf(program, callee, type).find((it) => needsContainer(it) && !obstacleTo(program, it, callee));
    const origin = advice && originOf(program, call.access.object, advice);
    if (!callee || !advice || !origin) continue;
    const use = { call, callee, advice };
    const known = found.get(origin.source);
    if (known) known.uses.push(use);
    else found.set(origin.source, { ...origin, type, uses: [use] });
  }
  return [...found.values()];
}

/** A constructor that returns something, or a class decorator, can make `new` itself yield the proxy. */
function makesOwnProxy(program: TypeScriptProgram, type: TypeDecl): boolean {
  return program.hierarchyOf(type).some((each) => {
    const body = each.methods.find(({ kind }) => kind === 'constructor')?.body;
    const returnsOther = body !== undefined && returnsOf(body.root).some(({ value }) => value);
    const isReplaced = program.effectsOn(each).some(({ kind }) => kind === 'proxy' || kind === 'unknown');
    return returnsOther || isReplaced;
  });
}

function originOf(program: TypeScriptProgram, written: Node, advice: Advice): Origin | undefined {
  const receiver = withoutCasts(written);
  if (receiver.kind === 'name') return originOfVariable(program, receiver, advice);
  if (receiver.kind !== 'member' || receiver.object.kind !== 'this')
    return originOfValue(program, receiver, advice);
  const holder = program.classOf(receiver.object);
  const field = holder && program.memberNamed(holder, receiver.name);
  if (field?.declares !== 'field') return undefined;
  const [value, ...others] = fieldValuesOf(field.owner).get(field.name) ?? [];
  if (!value) return injectionOf(program, field.parameter ?? field, advice);
  return others.length === 0 ? originOfValue(program, value, advice) : undefined;
}

function originOfVariable(
  program: TypeScriptProgram,
  name: NodeOf<'name'>,
  advice: Advice,
): Origin | undefined {
  const variable = program.variableOf(name);
  if (!variable) return undefined;
  if (isMethodParameter(variable)) return injectionOf(program, variable, advice);
  const uses = usesOf(variable).map(withCasts);
  const isReassigned = uses.some((use) => use.parent?.kind === 'assign' && use.parent.target === use);
  // An instance that is handed on may yet be given to the container, which patches it in place.
  const mayBePatched =
    advice.mechanism === 'instance' &&
    ((!variable.parent?.parent && !enclosingMember(variable)) ||
      uses.some(({ parent }) => parent?.kind !== 'member'));
  const isLocal = variable.parent?.kind !== 'function';
  return variable.value && isLocal && !isReassigned && !mayBePatched
    ? originOfValue(program, variable.value, advice)
    : undefined;
}

function originOfValue(program: TypeScriptProgram, written: Node, advice: Advice): Origin | undefined {
  const source = withoutCasts(written);
  const owner = enclosingMember(source);
  if (source.kind === 'new') return { source, kind: 'new', owner };
  const isLookup =
    source.kind === 'call' &&
    ['get', 'getSync'].includes(calledName(source) ?? '') &&
    source.typeArgs.length > 0;
  return isLookup && advice.framework === 'LoopBack' && source.args.length === 1
    ? { source, kind: 'resolved', owner }
    : undefined;
}

function injectionOf(program: TypeScriptProgram, owner: Declaration, advice: Advice): Origin | undefined {
  const [injection] = ['@loopback/core', '@loopback/context'].flatMap((from) =>
    program.decoratorsOn(owner, from, 'inject', 'service'),
  );
  if (!injection || advice.framework !== 'LoopBack') return undefined;
  const options = injection.args[1] && program.evaluate(injection.args[1]);
  const isPlain =
    !options ||
    (options.kind === 'object' && options.isExact && !options.properties.has('asProxyWithInterceptors'));
  const isProxiedAtBinding = program
    .filesMentioning(['createProxyWithInterceptors'])
    .some(({ text }) => /\.to(DynamicValue|Provider)?\(/.test(text));
  return isPlain && !isProxiedAtBinding ? { source: injection.node, kind: 'injected', owner } : undefined;
}
