import { LISTENERS, SCHEDULED } from '../../frameworks/spring-beans.js';
import type { MethodDecl } from '../../model/declarations.js';
import { uniqueBy } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { isSwitchedOff } from './enablement.js';
import { annotationUses } from './uses.js';

/** A method that the container finds by reflection and calls on the bean, proxy and all. */
export interface Callback {
  found: FoundAnnotation;
  method: MethodDecl;
}

/** Event listeners, and scheduled methods unless scheduling is off. */
export const callbacksIn = memoize((program: JvmProgram): Callback[] => {
  const scheduled = annotationUses(program, SCHEDULED).filter(
    ({ on }) => !isSwitchedOff(program, program.moduleOf(on), 'scheduling'),
  );
  return uniqueBy([...annotationUses(program, LISTENERS), ...scheduled], ({ on }) => on).flatMap((found) =>
    found.on.declares === 'method' ? [{ found, method: found.on }] : [],
  );
});
