import { familyOf, type AdviceFamily } from '../../frameworks/advice-families.js';
import { ROLE_CHECKS, WRITE_LOCK } from '../../frameworks/container-advice.js';
import { EJB } from '../../frameworks/containers.js';
import { LIFECYCLE_ANNOTATIONS } from '../../frameworks/jvm-callers.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { simpleName } from '../../support/words.js';
import type { Advice } from '../advice/advice.js';
import { adviceFrom } from '../advice/annotated.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { enumNameOf } from '../jvm/values.js';
import { perProgram } from '../spring/per-program.js';
import { carries, isCoveredByClass } from './bindings.js';
import { containerOf } from './detect.js';

type Unapplied = Omit<Advice, 'container' | 'mechanism'>;

export interface EnterpriseBean {
  /** `@Stateless` or one of its kin. */
  annotation: FoundAnnotation;
  isSingleton: boolean;
  managesTransactions: boolean;
  /** Whether the container ever lets two callers in at once, which takes a `@Lock(READ)`. */
  hasReaders: boolean;
  /** Whether callers hold a generated subclass, not a proxy for its interfaces. */
  hasClassView: boolean;
}

export const enterpriseBeanOf = perProgram((program, type: TypeDecl): EnterpriseBean | undefined => {
  const [annotation] = program.annotationsOn(type, EJB.kinds);
  if (!annotation || containerOf(program, type) !== 'cdi') return undefined;
  const isSingleton = annotation.name.endsWith('Singleton');
  const isUpToBean = (names: string[]) => valueOf(program.annotationsOn(type, names)[0]) === 'BEAN';
  const locks = program
    .hierarchyOf(type)
    .flatMap((each) => [each, ...each.methods])
    .flatMap((each) => program.annotationsOn(each, EJB.lock));
  return {
    annotation,
    isSingleton,
    managesTransactions: isUpToBean(EJB.transactionManagement),
    hasReaders:
      isSingleton && !isUpToBean(EJB.concurrencyManagement) && locks.some((lock) => valueOf(lock) === 'READ'),
    hasClassView: businessInterfacesOf(type).length === 0 || carries(program, type, EJB.localBean),
  };
});

export function businessInterfacesOf(type: TypeDecl) {
  return type.implements.filter(({ name }) => !/^(Serializable|Externalizable)$/.test(simpleName(name)));
}

/** A timer or lifecycle callback, which may have any visibility. */
export function isEjbCallback(program: JvmProgram, method: MethodDecl): boolean {
  return carries(program, method, [...EJB.timers, ...LIFECYCLE_ANNOTATIONS]);
}

/** What the EJB container does around a method, by annotation or by default. */
export function enterpriseAdviceOn(
  program: JvmProgram,
  method: MethodDecl,
  bean: EnterpriseBean,
): Unapplied[] {
  const isBusiness = method.visibility === 'public' && isCoveredByClass(program, method);
  // A singleton starts up in a transaction, and before any other caller is let in.
  const coversLifecycle = bean.isSingleton && carries(program, method, LIFECYCLE_ANNOTATIONS);
  const isManaged = isBusiness || coversLifecycle || carries(program, method, EJB.timers);
  // An annotation on a class covers the methods that this very class declares.
  const find = (names: string[], isCovered: boolean) =>
    program.annotationsOn(method, names)[0] ??
    (isCovered ? program.annotationsOn(method.owner, names)[0] : undefined);
  const stated = (found: FoundAnnotation | undefined, family: AdviceFamily) =>
    found ? [adviceFrom(program, found, family)] : [];
  const byDefault = (family: AdviceFamily, label: string): Unapplied[] =>
    isManaged ? [{ ...adviceFrom(program, bean.annotation, family), label, isDefault: true }] : [];

  const transactions = () => {
    const attribute = find(EJB.transactionAttribute, isManaged);
    const family = familyOf('transactions');
    // Nobody asked for it, and a method that calls nothing has no use for it.
    if (!attribute && method.body && !program.textOf(method.body.span).includes('(')) return [];
    return attribute
      ? stated(attribute, family)
      : byDefault(family, '@TransactionAttribute(REQUIRED), the default');
  };
  const writeLock = () => {
    const lock = find(EJB.lock, isManaged);
    if (lock) return valueOf(lock) === 'READ' && !coversLifecycle ? [] : stated(lock, WRITE_LOCK);
    const assumption = `This assumes that \`${method.name}\` changes the bean's state; if not, mark it \`@Lock(READ)\`.`;
    return byDefault(WRITE_LOCK, '@Lock(WRITE), the default').map((advice) => ({ ...advice, assumption }));
  };
  return [
    ...(bean.managesTransactions ? [] : transactions()),
    ...(bean.hasReaders ? writeLock() : []).map((advice) => ({ ...advice, key: WRITE_LOCK.id })),
    ...stated(find(EJB.asynchronous, isBusiness), familyOf('async')),
    ...stated(find(ROLE_CHECKS, isBusiness), familyOf('jsr250')),
  ].map((advice) => ({ ...advice, coversLifecycle }));
}

function valueOf(found: FoundAnnotation | undefined): string | undefined {
  return enumNameOf(found?.attribute('value'));
}
