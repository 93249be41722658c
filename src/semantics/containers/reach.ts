import { CALLBACK_PARAMETERS, MICRONAUT, PRODUCES, QUARKUS_SETTINGS } from '../../frameworks/containers.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { atLeast } from '../../support/version.js';
import type { Obstacle } from '../advice/advice.js';
import { whyNotSubclassable } from '../advice/reach.js';
import type { JvmProgram } from '../jvm/program.js';
import { bindingsFor, carries } from './bindings.js';
import { containerOf, modulesAround } from './detect.js';
import { enterpriseBeanOf, isEjbCallback } from './enterprise-beans.js';

/** What keeps the bean's container from intercepting the method, whoever calls it. */
export function obstacleIn(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Obstacle | undefined {
  const container = containerOf(program, bean);
  const ejb = enterpriseBeanOf(program, bean);
  if (method.isStatic || (method.owner.kind === 'object' && method.owner.outer)) {
    if (container !== 'quarkus' || !method.isStatic) return 'static';
    return method.visibility === 'private' ? 'private' : undefined;
  }
  if (ejb && isEjbCallback(program, method)) return undefined;
  if (method.visibility === 'private') {
    return container === 'cdi' && isCalledByCdi(program, method) ? undefined : 'private';
  }
  if (ejb && method.visibility !== 'public') return isCalledByCdi(program, method) ? undefined : 'not-public';
  if (!mindsFinal(program, bean)) return undefined;
  if (whyNotSubclassable(program, bean)) return 'final-class';
  return program.isFinal(method) ? 'final' : undefined;
}

/** Quarkus takes `final` away, and an enterprise bean behind interfaces is never subclassed. */
export function mindsFinal(program: JvmProgram, bean: TypeDecl): boolean {
  if (containerOf(program, bean) === 'quarkus')
    return quarkusSetting(program, bean, 'removesFinal') === 'false';
  if (isOpenedForMicronaut(program, bean)) return false;
  return enterpriseBeanOf(program, bean)?.hasClassView ?? true;
}

/** Micronaut's build has the all-open plugin open what carries `@Around`, as its libraries' annotations do out of view. */
function isOpenedForMicronaut(program: JvmProgram, bean: TypeDecl): boolean {
  if (bean.file.language !== 'kotlin' || containerOf(program, bean) !== 'micronaut') return false;
  const { plugins, kotlin } = program.moduleOf(bean).jvm;
  const hasPlugin = kotlin.allOpen.length > 0 || plugins.some((id) => id.includes('allopen'));
  const opening = [...bindingsFor(program, bean).flatMap(({ names }) => names), ...MICRONAUT.otherAround];
  return hasPlugin && program.hierarchyOf(bean).some((type) => carries(program, type, opening));
}

/** Whether the container refuses the bean, where another would skip the advice in silence. */
export function isRejected(
  program: JvmProgram,
  obstacle: Obstacle,
  method: MethodDecl,
  bean: TypeDecl,
): boolean {
  switch (containerOf(program, bean)) {
    case 'cdi':
      return obstacle === 'final' && !enterpriseBeanOf(program, bean);
    case 'quarkus':
      if (obstacle !== 'private') return obstacle === 'final';
      return !method.isStatic && !isCalledByCdi(program, method) && failsOnPrivate(program, bean);
    case 'micronaut':
      return obstacle !== 'static' && method.owner === bean;
    default:
      return false;
  }
}

/** An observer, a producer or a disposer. */
export function isCalledByCdi(program: JvmProgram, method: MethodDecl): boolean {
  return (
    carries(program, method, PRODUCES) ||
    method.parameters.some((parameter) => carries(program, parameter, CALLBACK_PARAMETERS))
  );
}

function failsOnPrivate(program: JvmProgram, bean: TypeDecl): boolean {
  const stated = quarkusSetting(program, bean, 'failsOnPrivate');
  const version = program.moduleOf(bean).jvm.platform?.version;
  return stated ? stated === 'true' : !version || atLeast(version, '3');
}

function quarkusSetting(program: JvmProgram, bean: TypeDecl, key: keyof typeof QUARKUS_SETTINGS) {
  return modulesAround(program, program.moduleOf(bean))
    .flatMap(({ jvm }) => jvm.settings(QUARKUS_SETTINGS[key]))
    .find(({ profile }) => !profile)?.value;
}
