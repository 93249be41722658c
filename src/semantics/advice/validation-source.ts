import { familyOf } from '../../frameworks/advice-families.js';
import { VALIDATED } from '../../frameworks/spring-advice.js';
import { listed } from '../../support/words.js';
import { methodConstraints } from '../validation/method-constraints.js';
import { classValidatedOf } from '../validation/signatures.js';
import type { AdviceSource } from './advice.js';
import { adviceFrom } from './annotated.js';

/** Method validation, on the methods where it has something to check. */
export const validationAdvice: AdviceSource = {
  advisedTypes: (program) => program.typesUsing([VALIDATED]),
  adviceOn(program, method, bean) {
    const validated = classValidatedOf(program, bean);
    const checks = validated ? methodConstraints(program, method, bean) : [];
    // A constraint on a getter belongs to the property, and is checked when the object is validated.
    const isGetter = method.parameters.length === 0 && /^(get|is|has)\p{Lu}/u.test(method.name);
    if (!validated || checks.length === 0 || isGetter) return [];
    const effect = `a check of ${listed(checks.map(({ label }) => label))}`;
    const family = { ...familyOf('validation'), effect };
    return [{ ...adviceFrom(program, validated, family), container: 'spring', mechanism: 'proxy' }];
  },
};
