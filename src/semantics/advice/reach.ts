import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { hasModifier } from '../../model/walk.js';
import { containerAdvice } from '../containers/advice-source.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanOf } from '../spring/beans.js';
import { perProgram } from '../spring/per-program.js';
import { proxiedInterfacesOf } from '../spring/proxying.js';
import type { Advice, Obstacle } from './advice.js';
import { isClassWide } from './annotated.js';
import { proxyOf } from './proxy.js';

/** What keeps the advice from the method even when it is called from outside the bean. */
export function obstacleTo(
  program: JvmProgram,
  advice: Advice,
  method: MethodDecl,
  bean: TypeDecl,
): Obstacle | undefined {
  if (advice.container !== 'spring' && advice.family.id !== 'custom') {
    return containerAdvice.obstacleTo?.(program, advice, method, bean);
  }
  if (advice.mechanism === 'dispatcher') return undefined;
  const isStatic = method.isStatic || (method.owner.kind === 'object' && !beanOf(program, bean));
  if (advice.mechanism === 'woven') return isStatic && advice.transaction ? 'static' : undefined;
  if (isStatic) return 'static';
  if (method.visibility === 'private') return 'private';
  if (method.visibility !== 'public' && advice.isPublicOnly) return 'not-public';
  if (advice.mechanism === 'proxy' && proxyOf(program, bean)?.kind === 'jdk') {
    return isOnInterface(program, method, bean) ? undefined : 'off-interface';
  }
  if (whyNotSubclassable(program, bean)) return 'final-class';
  return program.isFinal(method) ? 'final' : undefined;
}

/** Why CGLIB cannot extend the class. */
export const whyNotSubclassable = perProgram((program, type: TypeDecl) => {
  if (type.kind === 'record' || (type.kind === 'object' && beanOf(program, type))) return type.kind;
  if (type.kind !== 'class') return undefined;
  if (program.isFinal(type)) return 'final';
  if (type.isAbstract) return undefined;
  if (hasModifier(type, 'sealed')) return 'sealed';
  const constructors = type.methods.filter(({ kind }) => kind === 'constructor');
  // Lombok may add one that the source does not show.
  const isGenerated = type.annotations.some(({ name }) => /ArgsConstructor$|Data$/.test(name));
  const isHidden =
    constructors.length > 0 && constructors.every(({ visibility }) => visibility === 'private');
  return isHidden && !isGenerated ? 'private-constructor' : undefined;
});

/** With no build file in view, a Kotlin component is final only if nothing opens it. */
export function doubtAboutPlugin(program: JvmProgram, type: TypeDecl): string | undefined {
  const mayBeOpened =
    type.file.language === 'kotlin' &&
    whyNotSubclassable(program, type) === 'final' &&
    !hasModifier(type, 'final') &&
    program.moduleOf(type).build === 'none' &&
    (beanOf(program, type)?.via === 'stereotype' || proxyOf(program, type)?.advice.some(isClassWide));
  if (!mayBeOpened) return undefined;
  return 'This assumes that the kotlin-spring plugin is not applied; run proxylint where it sees the build file to settle it.';
}

/** True also where an interface from a library may declare it. */
export function isOnInterface(program: JvmProgram, method: MethodDecl, bean: TypeDecl): boolean {
  if (method.visibility !== 'public') return false;
  if ([method, ...program.overriddenBy(method, bean)].some(({ owner }) => owner.kind === 'interface'))
    return true;
  const overrides =
    hasModifier(method, 'override') || method.annotations.some(({ name }) => name === 'Override');
  const unseen = [...proxiedInterfacesOf(program, bean), ...program.supertypesOf(bean)].filter(
    ({ decl, name }) => !decl && name !== 'java.lang.Object' && !name.endsWith('Serializable'),
  );
  return unseen.length > 0 && (overrides || method.owner.file.language === 'java');
}
