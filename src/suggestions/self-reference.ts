import type { MethodDecl, TypeDecl } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import { nodesOfKind, receiverOf } from '../model/walk.js';
import type { Call } from '../semantics/advice/calls.js';
import { isConcrete } from '../semantics/advice/lookup.js';
import { proxyOf } from '../semantics/advice/proxy.js';
import { selfReferencesOf, startUpCodeOf } from '../semantics/advice/self-references.js';
import { enterpriseBeanOf } from '../semantics/containers/enterprise-beans.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { registrationsOf } from '../semantics/spring/beans.js';
import { injectSelf, type Injection } from './self-injection.js';
import { insertBefore } from './text.js';

/** The edits that send a self-call through the bean's proxy, and the reference that they use. */
export interface Rerouting extends Injection {
  isNew: boolean;
}

/** Undefined where no reference to the bean itself can be injected, or used at that point. */
export function reroute(
  program: JvmProgram,
  call: Call,
  callee: MethodDecl,
  bean: TypeDecl,
): Rerouting | undefined {
  const holder = program.targetOf(call.node).selfType;
  if (!holder || holder.kind !== 'class' || startUpCodeOf(program, bean).has(call.member)) return undefined;
  // A field's initialiser may not read a field that is declared or assigned later.
  if (call.member.declares === 'field') return undefined;
  // A member extension has its receiver taken.
  if (callee.receiverType) return undefined;
  if (call.viaSuper && program.implementationOf(callee, bean) !== callee) return undefined;
  const existing = existingReference(program, holder, callee, bean);
  const injection = existing ?? newReference(program, holder, callee, bean);
  return (
    injection && {
      ...injection,
      edits: [...injection.edits, replaceReceiver(call, injection.receiver)],
      isNew: !existing,
    }
  );
}

function existingReference(program: JvmProgram, holder: TypeDecl, callee: MethodDecl, bean: TypeDecl) {
  const declarations = [callee, ...program.overriddenBy(callee, bean)];
  const found = selfReferencesOf(program, holder).find(
    ({ field, type }) =>
      (field.owner === holder || field.visibility !== 'private') &&
      !field.type?.isNullable &&
      declarations.some(({ owner }) => program.hierarchyOf(type).includes(owner)),
  );
  return found && { receiver: found.field.name + found.getter, edits: [] };
}

function newReference(program: JvmProgram, holder: TypeDecl, callee: MethodDecl, bean: TypeDecl) {
  // With several beans of the class, or a new one for each use, the injected one would not be this one.
  const beans = [holder, ...program.subtypesOf(holder)].filter(isConcrete);
  const registrations = registrationsOf(program, bean);
  const isPrototype = [bean, ...registrations.flatMap(({ declaredBy }) => declaredBy ?? [])].some(
    ({ annotations }) => annotations.some(({ span }) => /Scope\b.*prototype/is.test(program.textOf(span))),
  );
  if (beans.length > 1 || registrations.length > 1 || isPrototype) return undefined;
  const isSeenByInterface =
    proxyOf(program, bean)?.kind === 'jdk' || enterpriseBeanOf(program, bean)?.hasClassView === false;
  if (!isSeenByInterface) return injectSelf(program, holder, { type: holder });
  const type = program
    .overriddenBy(callee, holder)
    .concat(callee)
    .find(({ owner }) => owner.kind === 'interface')?.owner;
  if (!type) return undefined;
  // Spring prefers any other implementation to the bean itself.
  const hasRivals = program.subtypesOf(type).filter(isConcrete).length > 1;
  const qualifier = hasRivals ? registrations[0]?.names[0] : undefined;
  return hasRivals && !qualifier ? undefined : injectSelf(program, holder, { type, qualifier });
}

function replaceReceiver({ node }: Call, receiver: string): Edit {
  const object = node.kind === 'call' ? receiverOf(node) : node.object;
  if (!object) return insertBefore(node.span, node.kind === 'call' ? `${receiver}.` : receiver);
  const [inner] = object.kind === 'cast' ? nodesOfKind(object, 'this') : [];
  return { span: (inner ?? object).span, text: receiver };
}
