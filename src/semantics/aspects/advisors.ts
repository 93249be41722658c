import { INFRASTRUCTURE } from '../../frameworks/spring-aop.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import { containerOf } from '../containers/detect.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from '../spring/applications.js';
import { beanOf } from '../spring/beans.js';
import { perProgram } from '../spring/per-program.js';
import type { Advisor } from './advisor.js';
import { advisorsOfAspect, aspectsIn, isAspect } from './annotated-aspects.js';
import { codedAdvisorsIn } from './coded-advisors.js';
import { applicationLacking } from './registration.js';
import { select, type Selection } from './selection.js';
import { xmlAdvisorsOf } from './xml-advisors.js';

/** Every advisor that Spring will apply. */
export const advisorsIn = memoize((program: JvmProgram): Advisor[] => [
  ...springAspectsIn(program)
    .filter((aspect) => !applicationLacking(program, aspect))
    .flatMap((aspect) => advisorsOfAspect(program, aspect)),
  ...program.workspace.modules
    .filter(({ build }) => build !== 'npm')
    .flatMap((module) => xmlAdvisorsOf(program, module)),
  ...codedAdvisorsIn(program),
]);

/** Outside Spring only the AspectJ weaver can apply an aspect, and then none of a proxy's limits hold. */
export function springAspectsIn(program: JvmProgram): TypeDecl[] {
  return aspectsIn(program).filter((aspect) => {
    const module = program.moduleOf(aspect);
    const usesSpring =
      applicationsOf(program, module).length > 0 || program.importsFrom(module, 'org.springframework');
    return containerOf(program, aspect) === 'spring' && (usesSpring || module.build === 'none');
  });
}

/** The advisors that share a container with the bean. */
export const advisorsReaching = perProgram((program, bean: TypeDecl): Advisor[] => {
  const advisors = advisorsIn(program);
  if (advisors.length === 0 || isInfrastructure(program, bean)) return [];
  const home = program.moduleOf(bean);
  const shared = new Set([
    home,
    ...home.dependsOn,
    ...applicationsOf(program, home).flatMap(({ modules }) => modules),
  ]);
  return advisors.filter(
    ({ module, aspect }) => aspect !== bean && (shared.has(module) || module.dependsOn.includes(home)),
  );
});

/** How the advisor takes the method, if it surely does. */
export function selectionBy(
  program: JvmProgram,
  advisor: Advisor,
  method: MethodDecl,
  bean: TypeDecl,
): Selection | undefined {
  const selection = select(advisor.pointcut, { program, method, bean });
  // A package holds more than beans; only an annotation made for the advice says that a class is meant as one.
  return selection.matches && (selection.annotation || beanOf(program, bean)) ? selection : undefined;
}

function isInfrastructure(program: JvmProgram, type: TypeDecl): boolean {
  return isAspect(program, type) || program.supertypesOf(type).some(({ name }) => INFRASTRUCTURE.test(name));
}
