import { CONTAINER_CALLED } from '../../frameworks/jvm-callers.js';
import type { Node } from '../../model/code.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { bodyOf, membersOf, ownerOf } from '../../model/walk.js';
import { containerAssumption } from '../containers/detect.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { beanOf } from '../spring/beans.js';
import type { Advice } from './advice.js';
import type { Loss } from './bypasses.js';
import { nodesIn, type Site } from './calls.js';
import { bareInstances, follow, isEntity, needsContainer, type BareInstance } from './instances.js';
import { judge } from './judge.js';
import { adviceOn, advisedTypes, methodsRunningOn } from './lookup.js';
import { bySeverity, doubtful, runsWithout } from './verdict.js';

/** A bare instance on which advice is relied. */
export interface Unmanaged {
  instance: BareInstance;
  /** Gravest first; `call` is absent where the object is handed to other code. */
  losses: [CallLoss, ...CallLoss[]];
}

type CallLoss = Loss & { method: MethodDecl; call?: Site };

export function unmanagedInstancesIn(program: JvmProgram): Unmanaged[] {
  return [...bareInstances(program).values()].flat().flatMap((instance): Unmanaged[] => {
    const [first, ...others] = lossesOf(program, instance).sort(bySeverity);
    return first ? [{ instance, losses: [first, ...others] }] : [];
  });
}

function lossesOf(program: JvmProgram, { type, calls, escapes }: BareInstance): CallLoss[] {
  // `new` loses the advice in every container, so a doubt about which one it is does not matter here.
  const doubt = containerAssumption(program, type);
  const needed = (method: MethodDecl) =>
    adviceOn(program, method, type)
      .filter(needsContainer)
      .map((advice) => (advice.assumption === doubt ? { ...advice, assumption: undefined } : advice));
  const called = calls.flatMap((call) =>
    program
      .targetOf(call.node)
      .methods.slice(0, 1)
      .flatMap((target) => {
        const method = program.implementationOf(target, type);
        return needed(method).map((advice) => ({
          ...judge(program, { advice, callee: method, site: call, bean: call.member.owner }),
          advice,
          method,
          call,
        }));
      }),
  );
  const offered = (escapes && !isDecorator(program, type) ? methodsRunningOn(program, type) : [])
    .filter((method) => method.visibility === 'public' && program.implementationOf(method, type) === method)
    .flatMap((method) =>
      needed(method).map((advice) => ({
        ...doubtful(
          runsWithout({ callee: method, advice }),
          `This assumes that the code it is handed to calls \`${method.name}\`.`,
        ),
        advice,
        method,
      })),
    );
  return [...called, ...offered];
}

/** It has no advice of its own, and holds another object of its interface, on which the interface's advice runs. */
function isDecorator(program: JvmProgram, type: TypeDecl): boolean {
  const wrapped = type.fields.flatMap((field) => (field.type && program.resolveType(field.type).decl) ?? []);
  const isInherited = ({ annotation }: Advice) =>
    annotation !== undefined && ownerOf(annotation.on).kind === 'interface';
  return (
    wrapped.some((each) => each.kind === 'interface' && program.hierarchyOf(type).includes(each)) &&
    type.methods.every((method) => adviceOn(program, method, type).filter(needsContainer).every(isInherited))
  );
}

/** A scheduled method or a listener in a class of which the project builds every instance itself. */
export interface UnheardListener {
  instance: BareInstance;
  method: MethodDecl;
  annotation: FoundAnnotation;
}

export function unheardListenersIn(program: JvmProgram): UnheardListener[] {
  return [...bareInstances(program)].flatMap(([type, [instance]]) => {
    if (!instance || beanOf(program, type) || lossesOf(program, instance).length > 0) return [];
    return type.methods
      .flatMap((method) =>
        program
          .annotationsOn(method, CONTAINER_CALLED)
          .map((annotation) => ({ instance, method, annotation })),
      )
      .slice(0, 1);
  });
}

/** Advice in a class that can never be a bean. */
export interface HomelessAdvice {
  type: TypeDecl;
  method: MethodDecl;
  advice: Advice;
}

/** One for each entity, enum and anonymous class that has advice. */
export function homelessAdviceIn(program: JvmProgram): HomelessAdvice[] {
  const named = advisedTypes(program);
  const types = [
    ...named.filter((type) => (type.kind === 'enum' || isEntity(type)) && !beanOf(program, type)),
    ...named.flatMap((type) => anonymousClassesIn(program, type)),
  ];
  return types.flatMap((type) =>
    methodsRunningOn(program, type)
      .flatMap((method) =>
        adviceOn(program, method, type)
          .filter((advice) => needsContainer(advice) && advice.family.id !== 'validation')
          .filter(({ annotation }) => annotation?.on === method || annotation?.on === type)
          .map((advice) => ({ type, method, advice })),
      )
      .slice(0, 1),
  );
}

const ANNOTATION = /@(?!Override\b|SuppressWarnings\b)\p{Lu}/u;

function anonymousClassesIn(program: JvmProgram, type: TypeDecl): TypeDecl[] {
  return membersOf(type).flatMap((member) => {
    const body = bodyOf(member);
    if (!body || !ANNOTATION.test(program.textOf(body.span))) return [];
    const bareClassOf = (node: Node) =>
      node.kind === 'new' && node.body && follow(program, { node, member }, node.body) ? [node.body] : [];
    return nodesIn(member).flatMap(bareClassOf);
  });
}
