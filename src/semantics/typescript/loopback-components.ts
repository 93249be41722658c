import { REQUIRED_COMPONENTS, type RequiredComponent } from '../../frameworks/loopback-components.js';
import type { Node } from '../../model/code.js';
import type { TypeDecl } from '../../model/declarations.js';
import { contains } from '../../model/span.js';
import { descendantsOf } from '../../model/walk.js';
import { callsNamed } from './nest/expressions.js';
import type { EffectOf, TypeScriptProgram } from './program.js';
import { isExport } from './values.js';

export interface MissingComponent {
  requirement: RequiredComponent;
  application: TypeDecl;
  effects: EffectOf<'library'>[];
}

/** The LoopBack applications whose own package uses a decorator and never names its component. */
export function missingComponentsOf(program: TypeScriptProgram): MissingComponent[] {
  const applications = program
    .filesMentioning(['RestApplication'])
    .flatMap((file) => program.classesOf(file))
    .filter(({ extendsExpression: base }) => base && /\bRestApplication\b/.test(program.textOf(base.span)));
  return applications.flatMap((application) => {
    const home = program.moduleOf(application);
    const isInView = (at: Node) => [home, ...home.dependsOn].includes(program.moduleOf(at));
    const mountsUnknown = callsNamed(program, ['component']).some((call) => {
      const component = program.evaluate(call.args[0]?.value);
      return (
        contains(application.span, call.span) &&
        component.kind !== 'type' &&
        !isExport(component, '@loopback')
      );
    });
    if (mountsUnknown) return [];
    return REQUIRED_COMPONENTS.flatMap((requirement) => {
      const effects = program
        .decoratedClasses()
        .filter((type) => program.moduleOf(type) === home)
        .flatMap((type) => [type, ...type.methods])
        .flatMap((declaration) => program.decoratorsOn(declaration, requirement.from))
        .filter(({ name }) => requirement.decorator.test(name));
      const words = [requirement.component, ...requirement.substitutes];
      const isMounted = program
        .filesMentioning(words)
        .flatMap((file) => program.codeMentioning(file, ['(', '=']))
        .some((code) => isInView(code) && usesAny(program, code, words));
      return effects.length > 0 && !isMounted ? [{ requirement, application, effects }] : [];
    });
  });
}

/** An import that is left over after the call was removed does not count. */
function usesAny(program: TypeScriptProgram, code: Node, words: string[]): boolean {
  const importedAs = (name: string) => program.importOf(name, program.fileOf(code))?.name ?? name;
  return descendantsOf(code).some(
    (node) => (node.kind === 'name' || node.kind === 'member') && words.includes(importedAs(node.name)),
  );
}
