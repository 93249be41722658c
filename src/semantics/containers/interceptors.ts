import {
  AROUND_INVOKE,
  GUICE,
  INTERCEPTOR,
  INTERCEPTOR_BINDING,
  MICRONAUT,
  NONBINDING,
  NORMAL_SCOPES,
  PRIORITY,
  PSEUDO_SCOPES,
} from '../../frameworks/containers.js';
import type { Annotation, MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { memoize } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import { reachable } from '../../workspace/reachable.js';
import type { Advice } from '../advice/advice.js';
import { textsOf } from '../advice/annotated.js';
import { isConcrete, methodsRunningOn } from '../advice/lookup.js';
import type { JvmProgram } from '../jvm/program.js';
import { attributeOf, elementsOf } from '../jvm/values.js';
import { carries } from './bindings.js';
import { containerOf, containersIn, containerTypesUsing, modulesAround } from './detect.js';
import { enterpriseBeanOf } from './enterprise-beans.js';
import { obstacleIn } from './reach.js';
import { containerAdviceOn, containerBeansIn } from './unreachable.js';

/** A method that stands around the calls it intercepts. */
export interface AroundMethod {
  method: MethodDecl;
  /** Its `@AroundInvoke`, or else its name. */
  origin: Span;
}

export const aroundMethodsIn = memoize((program: JvmProgram): AroundMethod[] => {
  const annotated = containerTypesUsing(program, AROUND_INVOKE)
    .flatMap(({ methods }) => methods)
    .flatMap((method) =>
      program.annotationsOn(method, AROUND_INVOKE).map(({ written }) => ({ method, origin: written.span })),
    );
  const guice = containersIn(program).has('guice') ? program.subtypesOf(GUICE.interceptor) : [];
  // Introduction advice is the method's only implementation, so it has nothing to proceed to.
  const micronaut = containerTypesUsing(program, MICRONAUT.interceptorBean).filter((type) => {
    const served = servedByMicronaut(program, type);
    return served.length > 0 && !served.some((binding) => carries(program, binding, MICRONAUT.introduction));
  });
  const implemented = [...guice.filter((type) => containerOf(program, type) === 'guice'), ...micronaut]
    .flatMap(({ methods }) => methods)
    .filter(({ name, parameters }) => /^(invoke|intercept)$/.test(name) && parameters.length === 1)
    .map((method) => ({ method, origin: method.nameSpan }));
  return [...annotated, ...implemented];
});

/** Whether a call to the bean's method from outside runs the interceptor. */
export function intercepts(
  program: JvmProgram,
  interceptor: TypeDecl,
  method: MethodDecl,
  bean: TypeDecl,
): boolean {
  if (containerOf(program, bean) === 'spring' || obstacleIn(program, method, bean)) return false;
  const advice = containerAdviceOn(program, method, bean);
  const isAsked = (name: string) =>
    advice.some(({ annotation, key }) => annotation?.name === name || key === name);
  if (isAsked(interceptor.qualifiedName)) return true;
  const served = servedByMicronaut(program, interceptor);
  if (served.length > 0) return served.every(({ qualifiedName }) => isAsked(qualifiedName));
  const bindings = bindingsOf(program, interceptor);
  return (
    bindings.length > 0 && bindings.every((binding) => advice.some((each) => matches(program, binding, each)))
  );
}

/** An interceptor that the project relies on and that never runs. */
export interface IdleInterceptor {
  type: TypeDecl;
  /** What it lacks; `annotation` is then its `@Interceptor` or its `@AroundInvoke`. */
  lacks: 'priority' | 'interceptor';
  annotation: Annotation;
  /** A method that asks for it. */
  user: MethodDecl;
}

export function idleInterceptorsIn(program: JvmProgram): IdleInterceptor[] {
  return containerTypesUsing(program, [...INTERCEPTOR, ...AROUND_INVOKE]).flatMap((type) => {
    const lack = isConcrete(type) && bindingsOf(program, type).length > 0 ? lackOf(program, type) : undefined;
    const user = lack && !mayBeEnabled(program, type) ? userOf(program, type) : undefined;
    return lack && user ? [{ type, ...lack, user }] : [];
  });
}

function lackOf(
  program: JvmProgram,
  type: TypeDecl,
): Pick<IdleInterceptor, 'lacks' | 'annotation'> | undefined {
  const [declared] = program.annotationsOn(type, INTERCEPTOR);
  if (declared) {
    // Quarkus gives such an interceptor the priority 0.
    const isOff = containerOf(program, type) === 'cdi' && !carries(program, type, PRIORITY);
    return isOff ? { lacks: 'priority', annotation: declared.written } : undefined;
  }
  // A bean may have an `@AroundInvoke` for its own methods, and a base class one for its subclasses.
  const isBean =
    carries(program, type, [...NORMAL_SCOPES, ...PSEUDO_SCOPES]) || enterpriseBeanOf(program, type);
  const [around] = type.methods.flatMap((method) => program.annotationsOn(method, AROUND_INVOKE));
  return around && !isBean && program.subtypesOf(type).length === 0
    ? { lacks: 'interceptor', annotation: around.written }
    : undefined;
}

/** By beans.xml, by code that names the class (an extension, `@Interceptors`), or by what a lone file does not show. */
function mayBeEnabled(program: JvmProgram, type: TypeDecl): boolean {
  const module = program.moduleOf(type);
  const { sources } = program.workspace;
  const descriptors = modulesAround(program, module).flatMap(({ jvm }) => jvm.xml());
  const isLoneFile =
    module.build === 'none' &&
    descriptors.length === 0 &&
    sources.filter((each) => each.module === module).length < 2;
  return (
    isLoneFile ||
    reachable(descriptors, ({ children }) => children).some(
      ({ text }) => text.trim().replaceAll('$', '.') === type.qualifiedName,
    ) ||
    sources.some(({ text, path }) => path !== type.file.path && namesClass(text, type))
  );
}

function namesClass(text: string, { name }: TypeDecl): boolean {
  return text.includes(`${name}.class`) || text.includes(`${name}::class`);
}

function userOf(program: JvmProgram, interceptor: TypeDecl): MethodDecl | undefined {
  const modules = modulesAround(program, program.moduleOf(interceptor));
  return containerBeansIn(program)
    .filter((bean) => bean !== interceptor && modules.includes(program.moduleOf(bean)))
    .flatMap((bean) =>
      methodsRunningOn(program, bean).filter((method) => intercepts(program, interceptor, method, bean)),
    )[0];
}

function bindingsOf(program: JvmProgram, interceptor: TypeDecl): Annotation[] {
  return interceptor.annotations.filter((annotation) => {
    const type = program.annotationType(annotation);
    return type && carries(program, type, INTERCEPTOR_BINDING);
  });
}

/** The members of a binding must agree too, unless they are `@Nonbinding`. */
function matches(program: JvmProgram, binding: Annotation, { annotation }: Advice): boolean {
  const type = program.annotationType(binding);
  if (!type || annotation?.name !== type.qualifiedName) return false;
  return type.methods
    .filter((member) => !carries(program, member, NONBINDING))
    .every(({ name, defaultValue }) => {
      const [served, asked] = [attributeOf(binding, name), annotation.attribute(name)].map((value) =>
        textsOf(program, value ?? defaultValue)
          .map(simpleName)
          .join(),
      );
      return served === asked;
    });
}

function servedByMicronaut(program: JvmProgram, interceptor: TypeDecl): TypeDecl[] {
  return program
    .annotationsOn(interceptor, MICRONAUT.interceptorBean)
    .flatMap((found) => elementsOf(found.attribute('value')))
    .flatMap((element) => program.classOf(element)?.decl ?? []);
}
