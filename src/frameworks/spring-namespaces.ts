/** An annotation that exists under `javax` and under `jakarta`, of which a Spring version may read only one. */
export interface NamespacedAnnotation {
  /** Without the namespace. */
  name: string;
  /** The first Spring that no longer reads the `javax` one. None before 6 reads the `jakarta` one. */
  javaxUntil: string;
  /** Completes "so ...". */
  loss: string;
  /** The dependencies, as `group:artifact`, that bring it in the namespace of their Spring. */
  broughtBy: RegExp;
}

const ANY_STARTER = /:spring-boot-starter|:jakarta\.annotation-api/;
const LIFECYCLE = { javaxUntil: '7', loss: 'the method is never called', broughtBy: ANY_STARTER };
const INJECTION = { javaxUntil: '7', loss: 'nothing is injected' };
const ROLES = { javaxUntil: '6', loss: 'anyone may call the method', broughtBy: ANY_STARTER };
const EJB = { javaxUntil: '6', broughtBy: /:jakarta\.ejb-api/ };

export const NAMESPACED_ANNOTATIONS: NamespacedAnnotation[] = [
  {
    name: 'transaction.Transactional',
    javaxUntil: '6',
    loss: 'no transaction is begun',
    broughtBy: /data-jpa|hibernate-core|:jakarta\.transaction-api/,
  },
  { name: 'ejb.TransactionAttribute', loss: 'no transaction is begun', ...EJB },
  { name: 'ejb.Asynchronous', loss: "the method runs on the caller's thread", ...EJB },
  { name: 'annotation.security.RolesAllowed', ...ROLES },
  { name: 'annotation.security.DenyAll', ...ROLES },
  { name: 'annotation.PostConstruct', ...LIFECYCLE },
  { name: 'annotation.PreDestroy', ...LIFECYCLE },
  { name: 'annotation.Resource', ...INJECTION, broughtBy: ANY_STARTER },
  { name: 'inject.Inject', ...INJECTION, broughtBy: /data-jpa|:jakarta\.inject-api/ },
];
