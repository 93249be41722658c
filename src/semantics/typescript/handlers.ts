import { catalogueEntryOf } from '../../frameworks/typescript/catalogue.js';
import type { EntryKind, Framework } from '../../frameworks/typescript/library.js';
import type { Member, TypeDecl } from '../../model/declarations.js';
import type { EffectOf, TypeScriptProgram } from './program.js';

/** A decorator that makes a framework call the member. */
export interface EntryPoint {
  effect: EffectOf<'library'>;
  framework: Framework;
  kind: EntryKind;
}

export function entryPointsOf(program: TypeScriptProgram, member: Member): EntryPoint[] {
  return program.effectsOn(member).flatMap((effect) => {
    if (effect.kind !== 'library') return [];
    const { library, role } = catalogueEntryOf(effect) ?? {};
    return library?.framework && role?.is === 'entry'
      ? [{ effect, framework: library.framework, kind: role.kind }]
      : [];
  });
}

/** The decorator that makes the class a controller, resolver or gateway. */
export function hostDecoratorOf(program: TypeScriptProgram, type: TypeDecl): EffectOf<'library'> | undefined {
  return program
    .effectsOn(type)
    .filter((effect) => effect.kind === 'library')
    .find((effect) => catalogueEntryOf(effect)?.role.is === 'host');
}
