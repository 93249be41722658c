import type { Problem } from '../../../src/model/finding.js';
import { missingComponentsOf } from '../../../src/semantics/typescript/loopback-components.js';
import { skippedFieldEnhancersOf } from '../../../src/semantics/typescript/nest/field-resolvers.js';
import { missingEnhancersOf } from '../../../src/semantics/typescript/nest/missing-enhancers.js';
import { missingModulesOf } from '../../../src/semantics/typescript/nest/missing-modules.js';
import type { TypeScriptProgram } from '../../../src/semantics/typescript/program.js';
import {
  bindLibraryEnhancer,
  enableFieldEnhancers,
  importModule,
} from '../../../src/suggestions/nest-wiring.js';
import { mountComponent } from '../../../src/suggestions/typescript-switches.js';
import { nameOf, oneFinding, placeOf, startOfApplication } from './places.js';

/** A library's decorator without the module, guard, interceptor or component that honours it. */
export function missingLibraryParts(program: TypeScriptProgram): Problem[] {
  return [...modules(program), ...enhancers(program), ...fieldResolvers(program), ...components(program)];
}

function modules(program: TypeScriptProgram): Problem[] {
  return missingModulesOf(program).flatMap((missing) => {
    const { requirement, application, effects, isBare } = missing;
    const { module, needsForRoot, consequence } = requirement;
    const lack = isBare
      ? `imports \`${module}\` without \`forRoot()\``
      : `does not import \`${module}${needsForRoot ? '.forRoot()' : ''}\``;
    return oneFinding(program, effects.map(placeOf), ({ owner }) => ({
      severity: 'error',
      message: `\`${owner.name}\` ${consequence}: ${nameOf(application)} ${lack}.`,
      subject: module,
      related: startOfApplication(application),
      suggestions: [importModule(program, missing)],
    }));
  });
}

function enhancers(program: TypeScriptProgram): Problem[] {
  return missingEnhancersOf(program).flatMap((missing) => {
    const { enhancer, consequence } = missing.requirement;
    const places = missing.settings.map((setting) => ({ ...placeOf(setting.effect), ...setting }));
    return oneFinding(program, places, ({ owner, effect, application }) => ({
      severity: 'error',
      message: `\`${owner.name}\` ${consequence}: \`@${effect.written.name}\` only configures \`${enhancer}\`, which is not bound to it in ${nameOf(application)}.`,
      subject: enhancer,
      related: startOfApplication(application),
      suggestions: [bindLibraryEnhancer(program, missing)],
    }));
  });
}

function fieldResolvers(program: TypeScriptProgram): Problem[] {
  return skippedFieldEnhancersOf(program).flatMap((skipped) =>
    oneFinding(program, skipped.effects.map(placeOf), ({ owner }) => ({
      severity: 'error',
      message: `\`${owner.name}\` runs without its ${skipped.option}: Nest skips them on field resolvers unless \`fieldResolverEnhancers\` lists \`'${skipped.option}'\`.`,
      subject: skipped.option,
      related: [{ span: skipped.setup.span, message: 'GraphQL is set up here' }],
      suggestions: [enableFieldEnhancers(program, skipped)],
    })),
  );
}

function components(program: TypeScriptProgram): Problem[] {
  return missingComponentsOf(program).flatMap((missing) => {
    const { requirement, application, effects } = missing;
    return oneFinding(program, effects.map(placeOf), ({ owner }) => ({
      severity: 'error',
      message: `\`${owner.name}\` ${requirement.consequence}: \`${application.name}\` does not mount \`${requirement.component}\`.`,
      subject: requirement.component,
      related: [{ span: application.nameSpan, message: 'the application' }],
      suggestions: [mountComponent(program, missing)],
    }));
  });
}
