import { REQUIRED_ENHANCERS, type RequiredEnhancer } from '../../../frameworks/nest-wiring.js';
import type { Effect, EffectOf, TypeScriptProgram } from '../program.js';
import { isExport } from '../values.js';
import { classIn, libraryBaseOf } from './expressions.js';
import type { Enhancer } from './global-enhancers.js';
import { byCause, isBoundSomewhere, unhonouredSettings, type Setting } from './settings.js';

export interface MissingEnhancer {
  requirement: RequiredEnhancer;
  settings: Setting<EffectOf<'library'>>[];
}

/** `@Throttle`, `@CacheKey` and their kin on handlers that run without the library's guard or interceptor. */
export function missingEnhancersOf(program: TypeScriptProgram): MissingEnhancer[] {
  const enabled = program.config.frameworks.enabled ?? [];
  return REQUIRED_ENHANCERS.filter(({ family }) => !enabled.includes(family)).flatMap((requirement) => {
    const { from, decorators, enhancer, kind, keyPattern } = requirement;
    const isSetting = (effect: Effect): effect is EffectOf<'library'> =>
      isExport(effect, from, ...decorators);
    // A project class that names the enhancer extends it or delegates to it.
    const honours = ({ value }: Enhancer) =>
      libraryBaseOf(program, value)?.name === enhancer ||
      classIn(value)?.file.text.includes(enhancer) === true;
    const settings = unhonouredSettings(program, isSetting, [kind], honours);
    if (settings.length === 0 || program.filesWhere(({ text }) => keyPattern.test(text)).length > 0)
      return [];
    return byCause(settings, (application) => isBoundSomewhere(program, application, [kind], honours)).map(
      (group) => ({ requirement, settings: group }),
    );
  });
}
