import { PRODUCES } from '../../frameworks/containers.js';
import { CONTAINER_CALLED, PROXYING_CALLS } from '../../frameworks/jvm-callers.js';
import type { Node } from '../../model/code.js';
import type { Member, TypeDecl } from '../../model/declarations.js';
import { ancestorsOf, calledName, enclosingMember, membersOf, receiverOf } from '../../model/walk.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram, Variable } from '../jvm/program.js';
import { beanOf, isBeanMethod } from '../spring/beans.js';
import { nodesIn, usesOf, type CallNode, type Site } from './calls.js';
import { adviceOn, advisedBeans, isConcrete, methodsRunningOn } from './lookup.js';
import type { Advice } from './advice.js';

/** An object of an advised class that the project builds itself, so that no container wraps it. */
export interface BareInstance extends Site {
  type: TypeDecl;
  /** The calls made on it, directly or through the variable or field that holds it. */
  calls: (Site & { node: CallNode })[];
  /** Whether it is also handed to other code. */
  escapes: boolean;
}

const CONFIGURABLE = 'org.springframework.beans.factory.annotation.Configurable';

/** The advice that needs a container's instance, and that someone chose for the class. */
export function needsContainer(advice: Advice): boolean {
  return (
    advice.mechanism !== 'woven' &&
    advice.mechanism !== 'dispatcher' &&
    advice.annotation !== undefined &&
    !advice.isSweeping
  );
}

/** Whether the source shows that no instance of the class is ever a bean. */
export function isNeverManaged(program: JvmProgram, type: TypeDecl): boolean {
  if (beanOf(program, type)) return false;
  if (type.kind === 'enum' || isEntity(type)) return true;
  const isSpring = methodsRunningOn(program, type).some((method) =>
    adviceOn(program, method, type).some(({ container }) => container === 'spring'),
  );
  return isSpring && (bareInstances(program).get(type) ?? []).some(({ calls }) => calls.length > 0);
}

export function isEntity({ annotations, file }: TypeDecl): boolean {
  return (
    annotations.some(({ name }) => /^(Entity|Embeddable)$/.test(simpleName(name))) &&
    file.imports.some(({ from }) => /^(jakarta|javax)\.persistence$/.test(from))
  );
}

export const bareInstances = memoize((program: JvmProgram): Map<TypeDecl, BareInstance[]> => {
  const types = new Set([
    ...advisedBeans(program).filter((type) => isConcrete(type) && reliesOnContainer(program, type)),
    ...program
      .typesUsing(CONTAINER_CALLED)
      .filter((type) => isConcrete(type) && isContainerCalled(program, type) && !beanOf(program, type)),
  ]);
  const names = new Set([...types].map(({ name }) => name));
  const found = new Map<TypeDecl, BareInstance[]>();
  if (types.size === 0) return found;
  const builds = (text: string, path: string) => namesBuiltIn(text, path).some((name) => names.has(name));
  for (const member of program.typesWhere(builds).flatMap(membersOf)) {
    const built = namesBuiltIn(program.textOf(member.span), member.span.file).filter((name) =>
      names.has(name),
    );
    if (built.length === 0 || (built.length === 1 && onlyReturnsBean(program, member, built[0] as string)))
      continue;
    for (const node of nodesIn(member)) {
      const type = node.kind === 'new' || node.kind === 'call' ? program.constructedBy(node) : undefined;
      const decl = type && names.has(simpleName(type.name)) ? type.decl : undefined;
      const instance = decl && types.has(decl) ? follow(program, { node, member }, decl) : undefined;
      if (instance) getOrCompute(found, instance.type, () => []).push(instance);
    }
  }
  return found;
});

function isContainerCalled(program: JvmProgram, { methods }: TypeDecl): boolean {
  return methods.some((method) => program.annotationsOn(method, CONTAINER_CALLED).length > 0);
}

function reliesOnContainer(program: JvmProgram, type: TypeDecl): boolean {
  return (
    program.annotationsOn(type, [CONFIGURABLE]).length === 0 &&
    methodsRunningOn(program, type).some((method) => adviceOn(program, method, type).some(needsContainer))
  );
}

function namesBuiltIn(text: string, path: string): string[] {
  const pattern = path.endsWith('.java')
    ? /\bnew\s+(?:[\w$]+\.)*([^\s(<[.]+)/g
    : /(?<!class |fun |@)(?<![\p{L}\p{N}_])([\p{Lu}\p{Lo}][\p{L}\p{N}_]*)(?=\s*[(<])/gu;
  return Array.from(text.matchAll(pattern), ([, name]) => name as string);
}

/** The commonest case by far, settled without a parse. */
function onlyReturnsBean(program: JvmProgram, member: Member, name: string): boolean {
  return program.textOf(member.span).includes(`return new ${name}(`) && isFactory(program, member);
}

function isFactory(program: JvmProgram, member: Member): boolean {
  return (
    member.declares === 'method' &&
    (isBeanMethod(program, member) || program.annotationsOn(member, PRODUCES).length > 0)
  );
}

/** Undefined when the object ends up in a container's hands, or may. */
export function follow(program: JvmProgram, site: Site, type: TypeDecl): BareInstance | undefined {
  const instance: BareInstance = { ...site, type, calls: [], escapes: false };
  const holders = new Set<Variable>();
  const uses = [site];
  for (const { node, member } of uses) {
    const use = useOf(program, node);
    if (use.kind === 'managed') return undefined;
    if (use.kind === 'call') instance.calls.push({ node: use.node, member });
    if (use.kind === 'passed') instance.escapes = true;
    if (use.kind === 'held' && !holders.has(use.holder)) {
      holders.add(use.holder);
      uses.push(...usesOf(program, use.holder, member));
    }
  }
  return instance;
}

type Use =
  | { kind: 'call'; node: CallNode }
  | { kind: 'held'; holder: Variable }
  | { kind: 'managed' | 'passed' | 'other' };

function useOf(program: JvmProgram, node: Node): Use {
  const { parent } = node;
  switch (parent?.kind) {
    case 'cast':
    case 'conditional':
      return useOf(program, parent);
    case 'reference':
      return { kind: 'call', node: parent };
    case 'member':
      return useAsReceiver(program, parent);
    case 'variable':
      return { kind: 'held', holder: parent };
    case 'assign': {
      const holder = parent.value === node ? program.variableOf(parent.target) : undefined;
      return holder ? { kind: 'held', holder } : { kind: 'other' };
    }
    case 'return':
    case 'function':
    case 'block':
      return useAsResult(program, node);
    case 'call':
    case 'new': {
      const name = parent.kind === 'new' ? simpleName(parent.type.name) : (calledName(parent) ?? '');
      const receiver = parent.kind === 'call' ? receiverOf(parent) : undefined;
      const maker = name === 'create' && receiver ? simpleName(program.typeOf(receiver)?.name ?? '') : name;
      return { kind: PROXYING_CALLS.test(maker) ? 'managed' : 'passed' };
    }
    default:
      return { kind: 'other' };
  }
}

function useAsReceiver(program: JvmProgram, access: Node): Use {
  const call = access.parent;
  if (call?.kind !== 'call' || call.callee !== access) return { kind: 'other' };
  // A Kotlin extension that another class declares takes the object as an argument.
  if (program.targetOf(call).methods.some(({ receiverType }) => receiverType)) return { kind: 'passed' };
  // Kotlin's `apply` and `also` give their receiver back.
  return /^(apply|also)$/.test(calledName(call) ?? '') ? useOf(program, call) : { kind: 'call', node: call };
}

/** What a method or a supplier returns may well become a bean, unless it initialises a field. */
function useAsResult(program: JvmProgram, node: Node): Use {
  const member = enclosingMember(node);
  const isSupplied = [...ancestorsOf(node)].some(({ kind }) => kind === 'function');
  if (member?.declares === 'field' && !isSupplied) return { kind: 'held', holder: member };
  return { kind: isSupplied || node.parent?.kind === 'return' ? 'managed' : 'other' };
}
