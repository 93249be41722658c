import type { Mechanism } from '../../config/config.js';
import { INTERCEPTION } from '../../frameworks/container-advice.js';
import {
  EJB,
  EXCLUDE_CLASS_INTERCEPTORS,
  INTERCEPTOR,
  INTERCEPTORS,
  MICRONAUT,
  NOT_A_BEAN,
} from '../../frameworks/containers.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { uniqueBy } from '../../support/collections.js';
import { simpleName } from '../../support/words.js';
import type { Advice, AdviceSource } from '../advice/advice.js';
import { adviceFrom } from '../advice/annotated.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import {
  bindingOn,
  bindingsByType,
  bindingsFor,
  carries,
  interceptorsNamedBy,
  isCoveredByClass,
} from './bindings.js';
import { containerAssumption, containerOf, containersIn, containerTypesUsing } from './detect.js';
import { enterpriseAdviceOn, enterpriseBeanOf } from './enterprise-beans.js';
import { obstacleIn } from './reach.js';

/** The interceptors of CDI, EJB, Quarkus, Micronaut and Guice. */
export const containerAdvice: AdviceSource = {
  advisedTypes: (program) => [
    ...bindingsByType(program).keys(),
    ...containerTypesUsing(program, [...EJB.kinds, ...INTERCEPTORS]),
  ],
  adviceOn,
  obstacleTo: (program, _, method, bean) => obstacleIn(program, method, bean),
};

function adviceOn(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Advice[] {
  if (containersIn(program).size === 0 || !isInterceptable(program, bean)) return [];
  const ejb = enterpriseBeanOf(program, bean);
  const bound = bindingsFor(program, bean).flatMap((binding) => {
    const found = bindingOn(program, binding, method, bean);
    return found ? [adviceFrom(program, found, binding.family)] : [];
  });
  const intercepting = [...bound, ...namedInterceptorsOn(program, method, bean)].filter(
    (advice) => !ejb || method.visibility === 'public' || advice.annotation?.on === method,
  );
  const all = [...intercepting, ...(ejb ? enterpriseAdviceOn(program, method, ejb) : [])];
  // JTA's annotation on an enterprise bean says more than the default attribute.
  return uniqueBy(all, (advice) => (advice.transaction ? 'transaction' : advice))
    .filter(({ annotation }) => !annotation?.name.endsWith('.PermitAll'))
    .map((advice) => ({
      container: containerOf(program, bean),
      mechanism: mechanismOf(program, method, bean),
      assumption: containerAssumption(program, bean),
      ...advice,
    }));
}

/** On an interceptor a binding says what it serves, and on a Micronaut factory what its products get. */
const isInterceptable = perProgram(
  (program, bean: TypeDecl) =>
    bean.kind !== 'interface' &&
    containerOf(program, bean) !== 'spring' &&
    !program.hierarchyOf(bean).some((type) => carries(program, type, INTERCEPTOR)) &&
    !program.subtypesOf(bean).some((type) => carries(program, type, INTERCEPTOR)) &&
    !carries(program, bean, [...MICRONAUT.factory, ...NOT_A_BEAN]),
);

/** `@Interceptors`, which Quarkus does not read. Those of the class and of the method add up. */
function namedInterceptorsOn(program: JvmProgram, method: MethodDecl, bean: TypeDecl) {
  if (containerOf(program, bean) !== 'cdi') return [];
  const isCovered =
    isCoveredByClass(program, method) && !carries(program, method, EXCLUDE_CLASS_INTERCEPTORS);
  return (isCovered ? [bean, method] : [method])
    .flatMap((place) => program.annotationsOn(place, INTERCEPTORS))
    .flatMap((found) =>
      interceptorsNamedBy(program, found).map((name) => ({
        ...adviceFrom(program, found, INTERCEPTION),
        label: `@Interceptors(${simpleName(name)})`,
        key: name,
      })),
    );
}

/** Weld subclasses too, but it lets a call through `this` pass as a proxy would. */
function mechanismOf(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Mechanism {
  const container = containerOf(program, bean);
  if (container === 'cdi' || (container === 'micronaut' && hasProxyTarget(program, bean))) return 'proxy';
  return container === 'quarkus' && method.isStatic ? 'woven' : 'subclass';
}

const hasProxyTarget = perProgram(
  (program, bean: TypeDecl) =>
    carries(program, bean, MICRONAUT.proxiedScopes) ||
    program.annotationsOn(bean, MICRONAUT.around).some((found) => {
      const value = found.attribute('proxyTarget');
      return value !== undefined && program.constantOf(value) === true;
    }),
);
