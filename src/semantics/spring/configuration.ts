import {
  AUTO_CONFIGURATION,
  BEAN,
  CONFIGURATIONS,
  LOOKUP,
  PROXIED_SCOPES,
  SCOPE,
} from '../../frameworks/spring-beans.js';
import type { Declaration, MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { enumNameOf } from '../jvm/values.js';
import { beanOf } from './beans.js';

/** The annotation that makes Spring subclass the class, so that its `@Bean` methods return the container's beans. */
export function fullModeOf(program: JvmProgram, type: TypeDecl): FoundAnnotation | undefined {
  const [found] = program.annotationsOn(type, [...CONFIGURATIONS, AUTO_CONFIGURATION]);
  if (!found || found.name === AUTO_CONFIGURATION || type.kind === 'annotation') return undefined;
  const proxies = found.attribute('proxyBeanMethods');
  return proxies && program.constantOf(proxies) === false ? undefined : found;
}

/** The registered classes whose instances run the type's code; itself, when it is concrete and none is in view. */
export function beanClassesOf(program: JvmProgram, type: TypeDecl): TypeDecl[] {
  const isConcrete = (each: TypeDecl) => !each.isAbstract && each.kind !== 'interface';
  const registered = [type, ...program.subtypesOf(type)].filter(
    (each) => isConcrete(each) && beanOf(program, each),
  );
  return registered.length > 0 ? registered : [type].filter(isConcrete);
}

/** The method's `@Bean`, which an override inherits. */
export function beanAnnotationOf(program: JvmProgram, method: MethodDecl): FoundAnnotation | undefined {
  return [method, ...program.overriddenBy(method)].flatMap((each) => program.annotationsOn(each, [BEAN]))[0];
}

/** `proxied` beans are injected as a stand-in that finds the instance on each call. */
export function scopeOf(
  program: JvmProgram,
  declaration: Declaration,
): 'singleton' | 'prototype' | 'proxied' {
  const [found] = program.annotationsOn(declaration, [SCOPE, ...PROXIED_SCOPES]);
  if (!found) return 'singleton';
  const mode = enumNameOf(found.attribute('proxyMode')) ?? (found.name === SCOPE ? 'NO' : 'TARGET_CLASS');
  if (mode !== 'NO' && mode !== 'DEFAULT') return 'proxied';
  const name = found.attribute('value', 'scopeName');
  return name && /prototype/i.test(String(program.constantOf(name) ?? enumNameOf(name)))
    ? 'prototype'
    : 'singleton';
}

/** Whether the bean exists only under a profile or another condition. */
export function isConditional({ annotations }: Declaration): boolean {
  return annotations.some(({ name }) => /(^|\.)(Profile|Conditional\w*)$/.test(name));
}

/** Static, or a member of a Kotlin companion. */
export function isStatic(method: MethodDecl): boolean {
  return method.isStatic || (method.owner.kind === 'object' && method.owner.outer !== undefined);
}

/** The `@Bean` and `@Lookup` methods that Spring's subclass of the type overrides. */
export function interceptedMethodsOf(program: JvmProgram, type: TypeDecl): MethodDecl[] {
  return program
    .hierarchyOf(type)
    .flatMap(({ methods }) => methods)
    .filter((method) => !method.isStatic && program.annotationsOn(method, [BEAN, LOOKUP]).length > 0);
}
