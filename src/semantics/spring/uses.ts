import { SPRING_ADVICE } from '../../frameworks/spring-advice.js';
import { SCHEDULED } from '../../frameworks/spring-beans.js';
import type { SpringFamily } from '../../frameworks/spring-switches.js';
import { CONTROLLERS } from '../../frameworks/spring-validation.js';
import type { Declaration, TypeDecl } from '../../model/declarations.js';
import { ownerOf } from '../../model/walk.js';
import { compareText } from '../../support/collections.js';
import { atLeast } from '../../support/version.js';
import { containerOf } from '../containers/detect.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { applicationsOf, type Application } from './applications.js';
import { beanOf } from './beans.js';
import { isLoadedBy, isScannedBy } from './loading.js';
import { springVersionOf } from './version.js';

const OTHER_ANNOTATIONS: Partial<Record<SpringFamily, string[]>> = {
  scheduling: SCHEDULED,
  aspects: ['org.aspectj.lang.annotation.Aspect'],
};

/** The annotations on Spring's types and their methods, leaving out those that only compose another annotation. */
export function annotationUses(
  program: JvmProgram,
  names: readonly string[],
  where?: (text: string) => boolean,
): FoundAnnotation[] {
  return program
    .typesUsing(names, where)
    .filter(({ kind }) => kind !== 'annotation')
    .flatMap((type) => [type, ...type.fields, ...type.methods])
    .flatMap((declaration) => program.annotationsOn(declaration, names))
    .filter(({ on }) => containerOf(program, ownerOf(on)) === 'spring');
}

/** The annotations that do nothing unless the family is on, whichever application has them. */
export function annotationsOf(
  program: JvmProgram,
  { module }: Application,
  family: SpringFamily,
): FoundAnnotation[] {
  const { namespace } = springVersionOf(program, module);
  const names = SPRING_ADVICE.filter((entry) => entry.family.id === family)
    .flatMap((entry) => entry.names)
    .filter(
      (name) =>
        !name.endsWith('.PermitAll') && (!/^ja(vax|karta)\./.test(name) || name.startsWith(namespace)),
    );
  return annotationUses(program, OTHER_ANNOTATIONS[family] ?? names);
}

/** Those of them that stand on the application's beans. */
export function usesOf(
  program: JvmProgram,
  application: Application,
  family: SpringFamily,
): FoundAnnotation[] {
  const { boot } = springVersionOf(program, application.module);
  const isTimedAnyway = (type: TypeDecl) =>
    type.kind === 'interface' ||
    (!atLeast(boot ?? '3', '3') && program.annotationsOn(type, CONTROLLERS).length > 0);
  return annotationsOf(program, application, family).filter(({ on }) => {
    const type = ownerOf(on);
    if (family === 'metrics' && isTimedAnyway(type)) return false;
    return family === 'aspects' ? isLoadedBy(program, application, type) : runsIn(program, application, type);
  });
}

/** A class that nothing in view registers counts when it lies where the application scans. */
export function runsIn(program: JvmProgram, application: Application, type: TypeDecl): boolean {
  if (isLoadedBy(program, application, type)) return true;
  const isAlone = applicationsOf(program, program.moduleOf(type)).length === 1;
  const hasNoBean = [type, ...program.subtypesOf(type)].every((each) => !beanOf(program, each));
  const isUnusedBase = type.kind === 'class' && type.isAbstract;
  return isAlone && hasNoBean && !isUnusedBase && isScannedBy(program, application, type);
}

/** An order that survives moving members about, so that a finding for several places keeps its first one. */
export function compareByName(left: Declaration, right: Declaration): number {
  const keyOf = (each: Declaration) => {
    const signature = each.declares === 'method' ? each.parameters.map(({ type }) => type?.name).join() : '';
    return `${ownerOf(each).qualifiedName} ${each.declares === 'type' ? '' : each.name} ${signature}`;
  };
  return compareText(keyOf(left), keyOf(right));
}
