import { QUARKUS_SECURITY, ROLE_CHECKS } from '../../frameworks/container-advice.js';
import { EJB, INTERCEPTORS, NORMAL_SCOPES, PSEUDO_SCOPES } from '../../frameworks/containers.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { reachable } from '../../workspace/reachable.js';
import { isConcrete } from '../advice/lookup.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { bindingOn, bindingsByType, carries, interceptorsNamedBy } from './bindings.js';
import { containerOf, containerTypesUsing, modulesAround } from './detect.js';
import { enterpriseBeanOf } from './enterprise-beans.js';

/** An annotation of the EJB container's, in a class where nothing reads it. */
export interface StrayEjbAnnotation {
  found: FoundAnnotation;
  type: TypeDecl;
  because: 'not-an-ejb' | 'not-a-singleton' | 'bean-managed' | 'quarkus';
  assumption?: string;
}

const EJB_ANNOTATIONS = [...EJB.transactionAttribute, ...EJB.asynchronous, ...EJB.lock, ...INTERCEPTORS];

export function strayEjbAnnotationsIn(program: JvmProgram): StrayEjbAnnotation[] {
  return containerTypesUsing(program, EJB_ANNOTATIONS)
    .filter(
      (type) =>
        type.kind === 'class' && isConcrete(type) && ['cdi', 'quarkus'].includes(containerOf(program, type)),
    )
    .filter(
      (type) =>
        !program.subtypesOf(type).some((each) => carries(program, each, EJB.kinds)) &&
        !isInDescriptor(program, type),
    )
    .flatMap((type) =>
      [type, ...type.methods]
        .flatMap((declaration) => program.annotationsOn(declaration, EJB_ANNOTATIONS))
        .flatMap((found) => {
          const because = whyUnread(program, found, type);
          const isShown = carries(program, type, [...EJB.kinds, ...NORMAL_SCOPES, ...PSEUDO_SCOPES]);
          const assumption =
            isShown || because === 'quarkus'
              ? undefined
              : `This assumes that no enterprise bean extends \`${type.name}\`.`;
          return because ? [{ found, type, because, assumption }] : [];
        }),
    );
}

function whyUnread(
  program: JvmProgram,
  found: FoundAnnotation,
  type: TypeDecl,
): StrayEjbAnnotation['because'] | undefined {
  const { name } = found;
  if (INTERCEPTORS.includes(name) && interceptorsNamedBy(program, found).length === 0) return undefined;
  if (containerOf(program, type) === 'quarkus') return 'quarkus';
  if (INTERCEPTORS.includes(name)) return undefined;
  const ejb = enterpriseBeanOf(program, type);
  if (!ejb) return 'not-an-ejb';
  if (EJB.lock.includes(name) && !ejb.isSingleton) return 'not-a-singleton';
  return EJB.transactionAttribute.includes(name) && ejb.managesTransactions ? 'bean-managed' : undefined;
}

function isInDescriptor(program: JvmProgram, type: TypeDecl): boolean {
  const roots = modulesAround(program, program.moduleOf(type)).flatMap(({ jvm }) => jvm.xml());
  return reachable(roots, ({ children }) => children).some(
    ({ name, text }) => name === 'ejb-class' && text.trim() === type.qualifiedName,
  );
}

/** A binding on an interface's method, which CDI does not pass on to the methods that implement it. */
export interface InterfaceBinding {
  found: FoundAnnotation;
  implementations: MethodDecl[];
}

export function interfaceBindingsIn(program: JvmProgram): InterfaceBinding[] {
  return [...bindingsByType(program)]
    .filter(([type]) => type.kind === 'interface' && !isReadByLibrary(type))
    .flatMap(([type, bindings]) => {
      const beans = program
        .subtypesOf(type)
        .filter((bean) => isConcrete(bean) && ['cdi', 'quarkus'].includes(containerOf(program, bean)));
      // Quarkus REST reads security annotations on a resource's interface.
      const intercepting = bindings.filter(
        ({ names }) => !names.some((name) => ROLE_CHECKS.includes(name) || QUARKUS_SECURITY.includes(name)),
      );
      return type.methods.flatMap((method) =>
        intercepting.flatMap((binding) => {
          const [found] = program.annotationsOn(method, binding.names);
          if (!found) return [];
          const implementations = beans
            .filter((bean) => binding.containers.includes(containerOf(program, bean)))
            .map((bean) => ({ bean, own: program.implementationOf(method, bean) }))
            .filter(
              ({ bean, own }) => own.owner.kind !== 'interface' && !bindingOn(program, binding, own, bean),
            )
            .map(({ own }) => own);
          return implementations.length > 0
            ? [{ found, implementations: [...new Set(implementations)] }]
            : [];
        }),
      );
    });
}

/** REST clients, AI services and repositories are generated from their interface, bindings included. */
function isReadByLibrary({ annotations }: TypeDecl): boolean {
  return annotations.some(({ name }) => /(RegisterRestClient|RegisterAiService|Repository)$/.test(name));
}
