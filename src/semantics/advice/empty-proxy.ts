import type { Node } from '../../model/code.js';
import type { FieldDecl, Member, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { hasModifier, receiverOf } from '../../model/walk.js';
import type { JvmProgram } from '../jvm/program.js';
import { isOpenedByPlugin } from '../kotlin/all-open.js';
import { isFromContainer } from '../spring/provenance.js';
import { membersMentioning, nodesIn, outsideCallsTo, selfCallsTo, typesWithin, type Site } from './calls.js';
import { isLifecycle } from './entries.js';
import { methodsRunningOn } from './lookup.js';
import { isEntryPoint, isListener } from './open-transactions.js';
import { selfReferencesOf } from './self-references.js';

// A CGLIB proxy is an instance of a subclass, made without a constructor: code that runs on it finds every field unset.

export interface StateUse {
  field: FieldDecl;
  node: Node;
}

/** The first instance field that the method uses, by itself or through methods that a subclass cannot take over. */
export function stateUsedBy(program: JvmProgram, start: MethodDecl, bean: TypeDecl): StateUse | undefined {
  const methods = new Set([start]);
  for (const method of methods) {
    for (const node of nodesIn(method)) {
      const field = ownFieldAt(program, node, bean);
      if (field) return { field, node };
      if (node.kind !== 'call' && node.kind !== 'reference') continue;
      const { methods: targets, selfType, viaSuper } = program.targetOf(node);
      for (const target of selfType ? targets : []) {
        const staysOnProxy = viaSuper || target.visibility === 'private' || program.isFinal(target);
        if (staysOnProxy && !target.isStatic) methods.add(target);
      }
    }
  }
  return undefined;
}

function ownFieldAt(program: JvmProgram, node: Node, bean: TypeDecl): FieldDecl | undefined {
  const isOwn = node.kind === 'name' || (node.kind === 'member' && node.object.kind === 'this');
  const isCallee = node.parent?.kind === 'call' && node.parent.callee === node;
  const field = isOwn && !isCallee ? fieldAt(program, node) : undefined;
  return field && program.hierarchyOf(bean).includes(field.owner) ? field : undefined;
}

/** The instance field that the node reads straight from the object. */
function fieldAt(program: JvmProgram, node: Node): FieldDecl | undefined {
  const field = program.variableOf(node);
  if (!field || !('declares' in field) || field.declares !== 'field' || field.isStatic) return undefined;
  if (field.owner.file.language === 'kotlin') {
    // An open property is read through a getter, which the proxy hands on.
    return field.visibility === 'private' || isFinalProperty(program, field) ? field : undefined;
  }
  // The compiler copies a constant's value into the code.
  const isConstant = field.isFinal && field.initializer && program.constantOf(node) !== undefined;
  return isConstant ? undefined : field;
}

export interface FinalMethod {
  method: MethodDecl;
  state: StateUse;
  /** A call on the proxy, where one is in view. */
  call?: Site;
}

/** The final methods that use fields and are called on the bean's proxy. */
export function finalMethodsUsingState(program: JvmProgram, bean: TypeDecl): FinalMethod[] {
  return methodsRunningOn(program, bean).flatMap((method) => {
    const isCandidate = method.visibility !== 'private' && !method.isStatic && program.isFinal(method);
    const state =
      isCandidate && !isLifecycle(program, method) ? stateUsedBy(program, method, bean) : undefined;
    if (!state) return [];
    const [call] = outsideCallsTo(program, method).filter((each) => mayBeOnProxy(program, each.node, bean));
    const isCalled = call !== undefined || isEntryPoint(program, method) || isListener(program, method);
    // A setter that nothing in view calls is the container's to call, on the bare object.
    const isOffered = () =>
      method.visibility === 'public' &&
      !/^set\p{Lu}/u.test(method.name) &&
      selfCallsTo(program, method, bean).length === 0 &&
      outsideCallsTo(program, method).length === 0;
    return isCalled || isOffered() ? [{ method, state, call }] : [];
  });
}

/** False for an object that the caller has just built, and for a type that the bean is not. */
function mayBeOnProxy(program: JvmProgram, call: Node, bean: TypeDecl): boolean {
  const receiver = call.kind === 'call' ? receiverOf(call) : undefined;
  const variable = receiver && program.variableOf(receiver);
  const value = variable && !('declares' in variable) ? variable.value : receiver;
  const declared = receiver && program.typeOf(receiver)?.decl;
  return (
    !(value && program.constructedBy(value)) && (!declared || program.hierarchyOf(bean).includes(declared))
  );
}

/** `bean.field` or `self.privateMethod()`, which the proxy cannot hand on to the bean. */
export interface ProxyAccess extends Site {
  /** The self-reference, where the access is made through one. */
  receiver?: Node;
  used: Member;
  field: FieldDecl;
}

export function accessesThroughSelf(program: JvmProgram, bean: TypeDecl): ProxyAccess[] {
  return selfReferencesOf(program, bean).flatMap(({ field: self }) =>
    typesWithin(program, bean)
      .flatMap((type) => membersMentioning(type, self.name))
      .flatMap((member) =>
        nodesIn(member).flatMap((node) => {
          if (node.kind !== 'member' || program.variableOf(node.object) !== self) return [];
          const use = useOnProxy(program, node, bean);
          return use ? [{ ...use, member, receiver: node.object }] : [];
        }),
      ),
  );
}

/** `orders.repository` on an injected bean, in another class. */
export function accessesFromOutside(program: JvmProgram, bean: TypeDecl): ProxyAccess[] {
  const fields = program
    .fieldsOf(bean)
    .filter(({ isStatic, visibility }) => !isStatic && visibility !== 'private');
  const exposed = fields.filter(
    (field) => field.owner.file.language === 'java' || isFinalProperty(program, field),
  );
  if (exposed.length === 0) return [];
  const isPublic = exposed.some(({ visibility }) => visibility === 'public');
  const folder = bean.file.path.replace(/[^/]*$/, '');
  const mayRead = (text: string, path: string) =>
    (isPublic || path.startsWith(folder)) &&
    text.includes(bean.name) &&
    exposed.some(({ name }) => text.includes(`.${name}`));
  return program
    .typesWhere(mayRead)
    .filter(({ file }) => mayRead(file.text, file.path))
    .filter((type) => !typesWithin(program, bean).includes(type))
    .flatMap((type) => exposed.flatMap(({ name }) => membersMentioning(type, name)))
    .flatMap((member) =>
      nodesIn(member).flatMap((node) => {
        if (node.kind !== 'member' || !exposed.some(({ name }) => name === node.name)) return [];
        const isOnBean = program.typeOf(node.object)?.decl === bean && isFromContainer(program, node.object);
        const use = isOnBean ? useOnProxy(program, node, bean) : undefined;
        return use ? [{ ...use, member }] : [];
      }),
    );
}

/** `isFinal` of a Kotlin property means `val`; its getter is final unless something opens it. */
function isFinalProperty(program: JvmProgram, field: FieldDecl): boolean {
  const isOpen = ['open', 'override', 'abstract'].some((keyword) => hasModifier(field, keyword));
  return hasModifier(field, 'final') || !(isOpen || isOpenedByPlugin(program, field));
}

function useOnProxy(program: JvmProgram, access: Node, bean: TypeDecl) {
  const call = access.parent?.kind === 'call' && access.parent.callee === access ? access.parent : undefined;
  if (!call) {
    const field = fieldAt(program, access);
    return field && { node: access, used: field, field };
  }
  const [method] = program.targetOf(call).methods;
  const state = method?.visibility === 'private' && !method.isStatic && stateUsedBy(program, method, bean);
  return state ? { node: call, used: method, field: state.field } : undefined;
}
