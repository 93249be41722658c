import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Explanation } from '../../model/explanation.js';
import type { Span } from '../../model/span.js';
import { typesOf } from '../../model/walk.js';
import { uniqueBy } from '../../support/collections.js';
import { containerOf } from '../containers/detect.js';
import type { JvmProgram } from '../jvm/program.js';
import { isSwitchedOff } from '../spring/enablement.js';
import { springVersionOf } from '../spring/version.js';
import type { Advice } from './advice.js';
import { bypassesOf } from './bypasses.js';
import { nodesIn, outsideCallsTo, selfCallsTo, type CallNode } from './calls.js';
import { isNeverManaged } from './instances.js';
import { adviceOn, isConcrete } from './lookup.js';
import { proxyOf } from './proxy.js';
import { obstacleTo } from './reach.js';
import { unmanagedInstancesIn } from './unmanaged.js';
import { unreachableIn } from './unreachable.js';
import { describeBypass, describeUnreachable, labelsAre } from './wording.js';

/** The advice of the method at the span, the calls to it, and its own calls to advised methods. */
export function explainJvm(program: JvmProgram, span: Span): Explanation | undefined {
  const declared = methodAt(program, span);
  if (!declared) return undefined;
  const bean = beanRunning(program, declared);
  const method = declared.body ? declared : program.implementationOf(declared, bean);
  const advice = adviceOn(program, method, bean);
  const incoming = [...selfCallsTo(program, method, bean), ...outsideCallsTo(program, method)].map(
    ({ node, member }) =>
      explainCall(program, { node, from: `${member.owner.name}.${member.name}`, callee: method, bean }),
  );
  return {
    member: declared,
    advice: advice.map((each) => ({
      label: each.label,
      origin: each.origin,
      source: sourceOf(each, method),
      mechanism: mechanismOf(program, each, bean),
    })),
    facts: factsOf(program, method, bean, advice),
    calls: uniqueBy(
      [...incoming, ...outgoingCalls(program, method, bean)],
      ({ span }) => `${span.file} ${span.start} ${span.end}`,
    ),
  };
}

function methodAt(program: JvmProgram, span: Span): MethodDecl | undefined {
  return typesOf(program.fileOf({ span }))
    .flatMap(({ methods }) => methods)
    .find((method) => method.span.start <= span.end && span.start < method.span.end);
}

/** The method's class, or for an abstract one the first subclass, if any, that makes use of the method. */
function beanRunning(program: JvmProgram, method: MethodDecl): TypeDecl {
  const runsIt = (type: TypeDecl) => !method.body || program.implementationOf(method, type) === method;
  return [method.owner, ...program.subtypesOf(method.owner)].filter(isConcrete).find(runsIt) ?? method.owner;
}

function sourceOf({ annotation }: Advice, method: MethodDecl): string {
  const on = annotation?.on;
  if (!on || on.declares === 'parameter') return 'matched by a pointcut or a default of the container';
  const composed = annotation.isDirect ? '' : `, composed of @${annotation.name}`;
  if (on.declares === 'type') return `on the ${on.kind} ${on.name}${composed}`;
  return (on === method ? 'on the method' : `inherited from ${on.owner.name}.${on.name}`) + composed;
}

function mechanismOf(program: JvmProgram, { mechanism, container }: Advice, bean: TypeDecl): string {
  const kind = mechanism === 'proxy' && container === 'spring' ? proxyOf(program, bean)?.kind : undefined;
  return kind ? `${kind.toUpperCase()} proxy` : mechanism;
}

function factsOf(program: JvmProgram, method: MethodDecl, bean: TypeDecl, advice: Advice[]): string[] {
  const container = containerOf(program, bean);
  const proxy = proxyOf(program, bean);
  const unreachable = unreachableIn(program).find((each) => each.method === method);
  const facts = [
    container === 'spring' ? versionFact(program, bean) : `The container is ${container} (detected).`,
    proxy &&
      `\`${bean.name}\` gets a ${proxy.kind.toUpperCase()} proxy: ${proxy.reason} (${proxy.assumption ? 'assumed' : 'detected'}).`,
    container === 'spring' && !proxy && `Nothing in view makes Spring proxy \`${bean.name}\`.`,
    isNeverManaged(program, bean) && `No instance of \`${bean.name}\` is a bean (detected).`,
    unreachable && describeUnreachable(program, unreachable),
    ...advice.map(
      (each) => isOff(program, each, bean) && `Nothing switches \`${each.label}\` on (detected).`,
    ),
    proxy?.assumption,
    ...advice.map(({ assumption }) => assumption),
  ];
  return [...new Set(facts.filter((fact) => typeof fact === 'string'))];
}

function versionFact(program: JvmProgram, bean: TypeDecl): string {
  const { spring, boot, assumption } = springVersionOf(program, program.moduleOf(bean));
  const versions = boot ? `Spring Boot ${boot}, Spring ${spring}` : `Spring ${spring}`;
  return assumption ? `${versions} (assumed). ${assumption}` : `${versions} (detected).`;
}

function isOff(program: JvmProgram, { container, family }: Advice, bean: TypeDecl): boolean {
  return container === 'spring' && isSwitchedOff(program, program.moduleOf(bean), family.id);
}

interface Call {
  node: CallNode;
  from: string;
  callee: MethodDecl;
  /** The callee's. */
  bean: TypeDecl;
}

function outgoingCalls(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Explanation['calls'] {
  return nodesIn(method).flatMap((node) => {
    if (node.kind !== 'call' && node.kind !== 'reference') return [];
    const {
      methods: [target],
      selfType,
      viaSuper,
    } = program.targetOf(node);
    if (!target) return [];
    const calleeBean = selfType ? bean : beanRunning(program, target);
    const callee = viaSuper ? target : program.implementationOf(target, calleeBean);
    if (adviceOn(program, callee, calleeBean).length === 0) return [];
    return [
      explainCall(program, { node, from: `${method.owner.name}.${method.name}`, callee, bean: calleeBean }),
    ];
  });
}

function explainCall(program: JvmProgram, call: Call): Explanation['calls'][number] {
  const { node, from, callee } = call;
  const miss = missOf(program, call);
  const isSelf = program.targetOf(node).selfType !== undefined;
  const hit = isSelf
    ? 'The advice is part of the object itself, so a call through `this` gets it too.'
    : 'The call is made on a reference from outside the object, so it gets the advice.';
  return {
    span: node.span,
    from,
    to: `${callee.owner.name}.${callee.name}`,
    getsAdvice: !miss,
    verdict: miss ?? hit,
  };
}

/** Why the call does not get the callee's advice, and whether that is reported. */
function missOf(program: JvmProgram, { node, callee, bean }: Call): string | undefined {
  const advice = adviceOn(program, callee, bean);
  if (advice.length === 0) return `Not reported: \`${callee.name}\` has no advice to lose.`;
  const bypass = bypassesOf(program, bean).find(({ call }) => call.node === node);
  if (bypass) return `${reportedAs(bypass.losses[0].severity)}: ${describeBypass(program, bypass)}`;
  const unreachable = unreachableIn(program).find(({ method }) => method === callee);
  if (unreachable) {
    return `${reportedAs(unreachable.verdict.severity)}, on the method: ${describeUnreachable(program, unreachable)}`;
  }
  const isBare = unmanagedInstancesIn(program).some(({ instance }) =>
    instance.calls.some((call) => call.node === node),
  );
  if (isBare || isNeverManaged(program, bean))
    return 'The object is not built by the container, so it has no advice.';
  const obstacle = advice.map((each) => obstacleTo(program, each, callee, bean)).find(Boolean);
  if (obstacle) return `${labelsAre(advice)} out of the proxy's reach here (${obstacle.replace('-', ' ')}).`;
  const off = advice.filter((each) => isOff(program, each, bean));
  return off.length > 0 ? `${labelsAre(off)} not switched on.` : undefined;
}

function reportedAs(severity: string): string {
  return severity === 'info'
    ? 'Shown only with --verbose'
    : `Reported as ${severity === 'error' ? 'an' : 'a'} ${severity}`;
}
