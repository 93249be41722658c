import { AUTOWIRED, LAZY, QUALIFIER } from '../frameworks/spring-beans.js';
import type { MethodDecl, TypeDecl, TypeRef } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import { bodyOf, descendantsOf, membersOf, nodesOfKind, ownerOf } from '../model/walk.js';
import { proxyOf } from '../semantics/advice/proxy.js';
import type { JvmProgram, JvmType } from '../semantics/jvm/program.js';
import { beanNamesOf, productsOf, registrationsOf } from '../semantics/spring/beans.js';
import type { ProxyReflection } from '../semantics/spring/class-reflection.js';
import { beanAnnotationOf } from '../semantics/spring/configuration.js';
import { REQUIRED_ARGS, type InjectionPoint } from '../semantics/spring/injection.js';
import { isOnlyCalledByContainer, type LiteCall } from '../semantics/spring/lite-calls.js';
import { fieldFilledBy } from '../semantics/spring/provenance.js';
import { proxiedInterfacesOf } from '../semantics/spring/proxying.js';
import { memoize } from '../support/memoize.js';
import { addAnnotation } from './jvm-annotations.js';
import { spellType, type Spelling } from './jvm-imports.js';
import { addParameter, spellParameter } from './jvm-members.js';
import { removeModifier } from './jvm-modifiers.js';

// Each gives no edits where the change would not be mechanical.

/** Replaces a call to a `@Bean` method by a parameter of the calling `@Bean` method. */
export function takeBeanAsParameter(program: JvmProgram, { node, caller, callee }: LiteCall): Edit[] {
  const isValue = node.kind === 'call' && node.parent?.kind !== 'block';
  if (!isValue || caller.declares !== 'method' || !isOnlyCalledByContainer(program, caller)) return [];
  const type = spellReturnType(program, callee, caller);
  const isHiddenByProxy = productsOf(program, callee).some(
    (product) => proxyOf(program, product)?.kind === 'jdk' && product.name === type?.text,
  );
  if (!type || isHiddenByProxy) return [];
  const existing = caller.parameters.find(
    (each) => each.name === callee.name && each.type && program.textOf(each.type.span) === type.text,
  );
  if (existing) return [{ span: node.span, text: existing.name }];
  const name = freeParameterName(caller, callee.name);
  const qualifier = isOnlyBeanOfType(program, callee) ? undefined : qualifierFor(program, callee, caller);
  return [
    ...type.edits,
    ...(qualifier?.edits ?? []),
    ...addParameter(caller, spellParameter(caller, name, type.text, qualifier?.text)),
    { span: node.span, text: name },
  ];
}

function spellReturnType(program: JvmProgram, callee: MethodDecl, caller: MethodDecl): Spelling | undefined {
  const ref = callee.returnType;
  if (callee.typeParameters.length > 0 || callee.owner.typeParameters.length > 0) return undefined;
  if (ref && callee.owner === caller.owner) return { text: program.textOf(ref.span), edits: [] };
  const [returned] = callee.body ? nodesOfKind(callee.body.root, 'return') : [];
  const type = ref ? program.resolveType(ref) : returned?.value && program.constructedBy(returned.value);
  const isPlain = type && type.args.length === 0 && (type.decl ?? type.name.includes('.'));
  return isPlain && !type.decl?.typeParameters.length ? spellType(program, caller, type.name) : undefined;
}

const namesTakenIn = memoize((method: MethodDecl) => {
  const named = (method.body ? descendantsOf(method.body.root) : [])
    .filter((node) => node.kind === 'variable' || node.kind === 'name')
    .filter((node) => !(node.parent?.kind === 'call' && node.parent.callee === node));
  return new Set([...method.parameters, ...named].map(({ name }) => name));
});

function freeParameterName(method: MethodDecl, wanted: string): string {
  let name = wanted;
  while (namesTakenIn(method).has(name)) name += 'Bean';
  return name;
}

/** A library's type never is: auto-configuration may define more. */
function isOnlyBeanOfType(program: JvmProgram, method: MethodDecl): boolean {
  const type = method.returnType
    ? program.resolveType(method.returnType).decl
    : productsOf(program, method)[0];
  const beans = type
    ? [type, ...program.subtypesOf(type)].flatMap((each) => registrationsOf(program, each))
    : [];
  return beans.length > 0 && beans.every(({ declaredBy }) => declaredBy === method);
}

function qualifierFor(program: JvmProgram, callee: MethodDecl, caller: MethodDecl): Spelling {
  const declared = beanAnnotationOf(program, callee)?.on;
  const [name] = beanNamesOf(program, declared?.declares === 'method' ? declared : callee);
  const { text, edits } = spellType(program, caller, QUALIFIER);
  return { text: `@${text}(${JSON.stringify(name)})`, edits };
}

/** Lombok does not copy `@Lazy` to its constructor, so such a field leaves the constructor. */
export function makeLazy(program: JvmProgram, { target, via, isLazy }: InjectionPoint): Edit[] {
  const hasLazy = program.annotationsOn(target, [LAZY]).length > 0;
  if (via !== 'lombok') return hasLazy || isLazy ? [] : addAnnotation(program, target, LAZY);
  const canLeave =
    program.annotationsOn(ownerOf(target), REQUIRED_ARGS).length > 0 &&
    target.modifiers.some(({ name }) => name === 'final') &&
    program.annotationsOn(target, ['lombok.NonNull']).length === 0;
  if (!canLeave) return [];
  return [
    ...addAnnotation(program, target, AUTOWIRED),
    ...(hasLazy ? [] : addAnnotation(program, target, LAZY)),
    ...removeModifier(program, target, 'final'),
  ];
}

/** Changes an injected class to the bean's interface, where that declares every method called on it. */
export function injectByInterface(program: JvmProgram, { target }: InjectionPoint, bean: TypeDecl) {
  const field = target.declares === 'parameter' ? fieldFilledBy(program, target) : undefined;
  const holders = field ? [target, field] : [target];
  const isOwnBusiness = holders.every(
    (each) => each.declares === 'parameter' || each.visibility === 'private',
  );
  const api = proxiedInterfacesOf(program, bean).find(
    (each) =>
      each.decl &&
      each.args.length === 0 &&
      program.subtypesOf(each.decl).length === program.subtypesOf(bean).length + 1 &&
      servesEveryUse(program, each, holders, bean),
  );
  if (!api || !isOwnBusiness) return undefined;
  const { text, edits } = spellType(program, target, api.name);
  const refs = new Map(
    holders.flatMap(({ type }): [number, TypeRef][] => (type ? [[type.span.start, type]] : [])),
  );
  const retyped = [...refs.values()].map(({ span, isNullable }) => ({
    span,
    text: isNullable ? `${text}?` : text,
  }));
  return { name: text, edits: [...edits, ...retyped] };
}

function servesEveryUse(
  program: JvmProgram,
  api: JvmType,
  holders: InjectionPoint['target'][],
  bean: TypeDecl,
) {
  const declares = (method: MethodDecl) =>
    program
      .overriddenBy(method, bean)
      .some(({ owner }) => api.decl && program.hierarchyOf(api.decl).includes(owner));
  return membersOf(ownerOf(holders[0] as InjectionPoint['target']))
    .flatMap((member) => bodyOf(member)?.root ?? [])
    .flatMap(descendantsOf)
    .filter((node) => holders.some((holder) => holder === program.variableOf(node)))
    .every(({ parent }) => {
      if (parent?.kind === 'assign')
        return holders.some((holder) => holder === program.variableOf(parent.target));
      const call = parent?.kind === 'member' ? parent.parent : undefined;
      const methods = call?.kind === 'call' && call.callee === parent ? program.targetOf(call).methods : [];
      return methods.length > 0 && methods.every(declares);
    });
}

export function readTargetClass(program: JvmProgram, { classNode, instance }: ProxyReflection): Edit[] {
  const { parent } = classNode;
  const declared = parent?.kind === 'variable' && parent.type ? program.textOf(parent.type.span) : 'Class';
  if (!/^Class(<[?*]>)?$/.test(declared)) return [];
  const { text, edits } = spellType(program, classNode, 'org.springframework.aop.support.AopUtils');
  return [
    ...edits,
    { span: classNode.span, text: `${text}.getTargetClass(${program.textOf(instance.span)})` },
  ];
}
