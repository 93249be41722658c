import { CONFIGURATION_PROPERTIES, VALIDATED } from '../../frameworks/spring-validation.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { productsOf } from '../spring/beans.js';
import { markedTypes } from './constraints.js';
import { firstOn } from './signatures.js';

/** A class that Boot binds configuration properties to. */
export interface PropertiesBinding {
  type: TypeDecl;
  /** The class or `@Bean` method that carries `@ConfigurationProperties`. */
  declaredBy: TypeDecl | MethodDecl;
  /** The binder validates the object, with Default alone, only when this is there. */
  validated?: FoundAnnotation;
}

export const propertiesBindingsIn = memoize((program: JvmProgram): PropertiesBinding[] => {
  if (markedTypes(program).length === 0) return [];
  return program
    .typesUsing([CONFIGURATION_PROPERTIES])
    .filter(({ kind }) => kind !== 'annotation')
    .flatMap((owner) => [owner, ...owner.methods])
    .filter((declaration) => firstOn(program, [declaration], [CONFIGURATION_PROPERTIES]))
    .flatMap((declaredBy) =>
      (declaredBy.declares === 'type' ? [declaredBy] : productsOf(program, declaredBy).slice(0, 1)).map(
        (type) => ({
          type,
          declaredBy,
          validated: firstOn(program, [declaredBy, ...program.hierarchyOf(type)], [VALIDATED]),
        }),
      ),
    );
});
