import { INTERCEPTION, LIBRARY_BINDINGS, type Binding } from '../../frameworks/container-advice.js';
import {
  AROUND_INVOKE,
  INTERCEPTOR_BINDING,
  MICRONAUT,
  NO_CLASS_INTERCEPTORS,
  STEREOTYPE,
} from '../../frameworks/containers.js';
import type { Node } from '../../model/code.js';
import type { Declaration, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { calledName, descendantsOf, typesOf } from '../../model/walk.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import { membersMentioning, nodesIn } from '../advice/calls.js';
import { isLifecycle } from '../advice/entries.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { elementsOf } from '../jvm/values.js';
import { perProgram } from '../spring/per-program.js';
import { containerOf, containersIn, containerTypesUsing } from './detect.js';

export function carries(program: JvmProgram, declaration: Declaration, names: readonly string[]): boolean {
  return program.annotationsOn(declaration, names).length > 0;
}

/** The types that use bindings anywhere in them. */
export const bindingsByType = memoize((program: JvmProgram): Map<TypeDecl, Binding[]> => {
  const byType = new Map<TypeDecl, Binding[]>();
  const inUse = containersIn(program);
  const all = [...LIBRARY_BINDINGS, ...declaredBindings(program), ...guiceBindings(program)];
  for (const binding of all.filter(({ containers }) => containers.some((each) => inUse.has(each)))) {
    for (const type of containerTypesUsing(program, binding.names))
      getOrCompute(byType, type, () => []).push(binding);
  }
  return byType;
});

/** The bindings that the bean's container honours, of those used in its hierarchy. */
export const bindingsFor = perProgram((program, bean: TypeDecl): Binding[] => {
  const used = new Set(program.hierarchyOf(bean).flatMap((type) => bindingsByType(program).get(type) ?? []));
  return [...used].filter(({ containers }) => containers.includes(containerOf(program, bean)));
});

/** The binding as it stands on the method, or else on the bean's class. */
export function bindingOn(
  program: JvmProgram,
  binding: Binding,
  method: MethodDecl,
  bean: TypeDecl,
): FoundAnnotation | undefined {
  const on = (declaration: Declaration) =>
    program.annotationsOn(declaration, binding.names).find((found) => isHonoured(program, found, bean));
  const own = on(method);
  if (own || !isCoveredByClass(program, method) || carries(program, method, NO_CLASS_INTERCEPTORS))
    return own;
  return program
    .hierarchyOf(bean)
    .filter(({ kind }) => kind !== 'interface')
    .map(on)
    .find((found) => found && (found.on === bean || isInherited(program, found)));
}

/** The classes in an `@Interceptors` that have an `@AroundInvoke`, or may have one out of view. */
export function interceptorsNamedBy(program: JvmProgram, found: FoundAnnotation): string[] {
  const hasAround = (type: TypeDecl) =>
    program
      .hierarchyOf(type)
      .some(({ methods }) => methods.some((method) => carries(program, method, AROUND_INVOKE)));
  return elementsOf(found.attribute('value'))
    .flatMap((element) => program.classOf(element) ?? [])
    .filter(({ decl }) => !decl || hasAround(decl))
    .map(({ name }) => name);
}

export function isCoveredByClass(program: JvmProgram, method: MethodDecl): boolean {
  return !method.isStatic && method.visibility !== 'private' && !isLifecycle(program, method);
}

/** CDI looks into stereotypes and other bindings only, Guice into nothing, Micronaut into any annotation. */
function isHonoured(program: JvmProgram, { isDirect, written }: FoundAnnotation, bean: TypeDecl): boolean {
  if (isDirect || containerOf(program, bean) === 'micronaut') return true;
  const composed = program.annotationType(written);
  return composed !== undefined && carries(program, composed, [...STEREOTYPE, ...INTERCEPTOR_BINDING]);
}

/** The libraries' bindings are all `@Inherited`. */
function isInherited(program: JvmProgram, { written }: FoundAnnotation): boolean {
  const declared = program.annotationType(written);
  return !declared || carries(program, declared, ['java.lang.annotation.Inherited']);
}

function declaredBindings(program: JvmProgram): Binding[] {
  const markedBy = (marks: string[], containers: Binding['containers']) =>
    containerTypesUsing(program, marks)
      .filter(
        (type) =>
          type.kind === 'annotation' && program.annotationsOn(type, marks).some(({ isDirect }) => isDirect),
      )
      .map(({ qualifiedName }) => ({ names: [qualifiedName], family: INTERCEPTION, containers }));
  return [...markedBy(INTERCEPTOR_BINDING, ['cdi', 'quarkus']), ...markedBy(MICRONAUT.around, ['micronaut'])];
}

/** The annotations that a module's `bindInterceptor` matches methods or classes by. */
function guiceBindings(program: JvmProgram): Binding[] {
  if (!containersIn(program).has('guice')) return [];
  const matchers = program
    .filesMentioning(['bindInterceptor'])
    .flatMap(typesOf)
    .flatMap((type) => membersMentioning(type, 'bindInterceptor'))
    .flatMap(nodesIn)
    .flatMap((node) =>
      node.kind === 'call' && calledName(node) === 'bindInterceptor' ? node.args.slice(0, 2) : [],
    );
  const names = new Set(matchers.flatMap(({ value }) => annotationsMatchedBy(program, value)));
  return [...names].map((name) => ({ names: [name], family: INTERCEPTION, containers: ['guice'] }));
}

function annotationsMatchedBy(program: JvmProgram, matcher: Node): string[] {
  const isCallOf = (node: Node | undefined, name: string) =>
    node?.kind === 'call' && calledName(node) === name;
  return descendantsOf(matcher).flatMap((node) => {
    const isMatch = node.kind === 'call' && isCallOf(node, 'annotatedWith') && !isCallOf(node.parent, 'not');
    const literal = isMatch ? node.args[0]?.value : undefined;
    return (literal && program.classOf(literal)?.name) ?? [];
  });
}
