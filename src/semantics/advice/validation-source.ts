import { familyOf } from '../../frameworks/advice-families.js';
import { VALIDATED } from '../../frameworks/spring-advice.js';
import type { TypeDecl } from '../../model/declarations.js';
import { containerOf } from '../containers/detect.js';
import type { FoundAnnotation } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import { methodConstraints } from '../validation/method-constraints.js';
import type { AdviceSource } from './advice.js';
import { adviceFrom } from './annotated.js';
import { searchOrder } from './annotation-search.js';

const CONFIGURATION_PROPERTIES = 'org.springframework.boot.context.properties.ConfigurationProperties';

/** The `@Validated` that puts a validating proxy around the bean. On properties it only instructs the binder. */
export const validatedOn = perProgram((program, bean: TypeDecl): FoundAnnotation | undefined => {
  const inHierarchy = (name: string) =>
    searchOrder(program, bean).flatMap((type) => program.annotationsOn(type, [name]))[0];
  const validated = inHierarchy(VALIDATED);
  if (!validated || inHierarchy(CONFIGURATION_PROPERTIES)) return undefined;
  return containerOf(program, bean) === 'spring' ? validated : undefined;
});

/** Method validation, on the methods where it has something to check. */
export const validationAdvice: AdviceSource = {
  advisedTypes: (program) => program.typesUsing([VALIDATED]),
  adviceOn(program, method, bean) {
    const validated = validatedOn(program, bean);
    const constraints = validated ? methodConstraints(program, method, bean) : [];
    // A constraint on a getter belongs to the property, and is checked when the object is validated.
    const isGetter = method.parameters.length === 0 && /^(get|is|has)\p{Lu}/u.test(method.name);
    if (!validated || constraints.length === 0 || isGetter) return [];
    const advice = adviceFrom(program, validated, familyOf('validation'));
    return [
      { ...advice, container: 'spring', mechanism: 'proxy', key: `${advice.key} ${constraints.join()}` },
    ];
  },
};
