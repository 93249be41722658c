import { BEAN_VALIDATION_POST_PROCESSOR, INJECTED_VALUE } from '../../frameworks/spring-validation.js';
import type { TypeDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanOf } from '../spring/beans.js';
import { propertyNameOf, type Site } from './beans.js';
import { codeMatching, withoutComments } from './code-search.js';
import { markedTypes } from './constraints.js';
import { compareByName } from './declarations.js';
import { reachedFrom, selectedIn, visitOfClass, type Visit } from './graph.js';
import { DEFAULT } from './groups.js';
import { propertiesBindingsIn, type PropertiesBinding } from './properties.js';
import { bindsNested, validatedTypes } from './roots.js';
import { setupOf } from './setup.js';
import { firstOn } from './signatures.js';
import { isSpringValidator } from './validator-calls.js';

export interface UncheckedProperties extends PropertiesBinding {
  visit: Visit;
  sites: Site[];
}

/** Constrained `@ConfigurationProperties` that lack `@Validated`, and that nothing else validates. */
export function uncheckedPropertiesIn(program: JvmProgram): UncheckedProperties[] {
  return propertiesBindingsIn(program).flatMap((binding) => {
    const { type, validated } = binding;
    if (validated || !setupOf(program, type).version) return [];
    const visit = visitOfClass(program, type, [DEFAULT]);
    const sites = selectedIn(reachedFrom([visit], { throughGaps: bindsNested(program, type) }))
      .filter((site) => !checksItself(program, type, site))
      .sort(byPlace);
    return sites.length > 0 && !validatedTypes(program).has(type) ? [{ ...binding, visit, sites }] : [];
  });
}

/** Boot runs a properties class that is a Spring `Validator` on itself, with or without `@Validated`. */
function checksItself(program: JvmProgram, type: TypeDecl, { on }: Site): boolean {
  if (!isSpringValidator(program, type)) return false;
  const code = program
    .methodsOf(type)
    .flatMap(({ name, body }) =>
      name === 'validate' && body ? withoutComments(program.textOf(body.span)) : [],
    )
    .join();
  const handsOn = /\b(validate|invokeValidator)\w*\s*\(/.test(code);
  return !code || handsOn || code.toLowerCase().includes(propertyNameOf(on.name).toLowerCase());
}

/** By bean, the constraints on its `@Value` fields. Spring never validates a bean's own state. */
export function uncheckedValuesIn(program: JvmProgram): { bean: TypeDecl; sites: Site[] }[] {
  const isInjected = (field: Site['on']) => firstOn(program, [field], [INJECTED_VALUE]) !== undefined;
  return markedTypes(program)
    .filter((bean) => bean.fields.some(isInjected) && beanOf(program, bean))
    .filter((bean) => !propertiesBindingsIn(program).some(({ type }) => type === bean))
    .filter(
      (bean) =>
        !validatedTypes(program).has(bean) &&
        codeMatching(program, BEAN_VALIDATION_POST_PROCESSOR).length === 0,
    )
    .map((bean) => ({
      bean,
      sites: visitOfClass(program, bean, [DEFAULT])
        .selected.filter(({ on }) => isInjected(on))
        .sort(byPlace),
    }))
    .filter(({ sites }) => sites.length > 0);
}

function byPlace(one: Site, other: Site): number {
  return compareByName(one.on, other.on);
}
