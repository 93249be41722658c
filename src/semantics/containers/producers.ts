import { GUICE, MICRONAUT, PRODUCES } from '../../frameworks/containers.js';
import type { Node } from '../../model/code.js';
import type { Member, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { ancestorsOf, enclosingMember, membersOf } from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';
import type { Advice } from '../advice/advice.js';
import { nodesIn } from '../advice/calls.js';
import { needsContainer } from '../advice/instances.js';
import { methodsRunningOn } from '../advice/lookup.js';
import type { JvmProgram } from '../jvm/program.js';
import { initialValueOf } from '../jvm/variables.js';
import { bindingsFor, carries } from './bindings.js';
import { containerTypesUsing } from './detect.js';
import { containerAdviceOn, containerBeansIn } from './unreachable.js';

/** An object that a producer builds itself. Unlike Spring, these containers put no interceptors around it. */
export interface BareProduct {
  producer: Member;
  /** The expression that builds it. */
  node: Node;
  type: TypeDecl;
  method: MethodDecl;
  advice: Advice;
}

export const bareProductsIn = memoize((program: JvmProgram): BareProduct[] => {
  const advised = new Set(containerBeansIn(program));
  if (advised.size === 0) return [];
  return containerTypesUsing(program, [...PRODUCES, ...GUICE.provides, ...MICRONAUT.factory])
    .flatMap(membersOf)
    .filter((member) => isProducer(program, member))
    .flatMap((producer) =>
      resultsOf(program, producer).flatMap((node) => {
        const type = program.constructedBy(node)?.decl;
        const lost = type && advised.has(type) ? firstAdviceOf(program, type) : undefined;
        return type && lost ? [{ producer, node, type, ...lost }] : [];
      }),
    );
});

function isProducer(program: JvmProgram, member: Member): boolean {
  if (carries(program, member, [...PRODUCES, ...GUICE.provides])) return true;
  const factory = member.owner;
  if (member.annotations.length === 0 || !carries(program, factory, MICRONAUT.factory)) return false;
  // Advice on the factory or its method does get the product a proxy.
  const names = [...bindingsFor(program, factory).flatMap((each) => each.names), ...MICRONAUT.proxiedScopes];
  return !carries(program, member, names) && !carries(program, factory, names);
}

function resultsOf(program: JvmProgram, producer: Member): Node[] {
  const isOwn = (node: Node) =>
    enclosingMember(node) === producer && ![...ancestorsOf(node)].some(({ kind }) => kind === 'function');
  const values = nodesIn(producer).flatMap((node) =>
    node.kind === 'return' && node.value && isOwn(node) ? [node.value] : [],
  );
  const built = values.map((value) => {
    const variable = program.variableOf(value);
    return (variable && !('declares' in variable) && initialValueOf(variable)) || value;
  });
  return [...new Set(built)];
}

function firstAdviceOf(program: JvmProgram, type: TypeDecl) {
  return methodsRunningOn(program, type)
    .filter((method) => method.visibility !== 'private' && program.implementationOf(method, type) === method)
    .flatMap((method) => containerAdviceOn(program, method, type).map((advice) => ({ method, advice })))
    .find(({ advice }) => needsContainer(advice) && advice.transaction?.propagation !== 'SUPPORTS');
}
