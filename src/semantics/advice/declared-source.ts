import type { DeclaredAdvice } from '../../config/config.js';
import { familyOf } from '../../frameworks/advice-families.js';
import { typesOf } from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import { containerOf } from '../containers/detect.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Advice, AdviceSource } from './advice.js';
import { adviceFrom } from './annotated.js';
import { searchAnnotations } from './annotation-search.js';

/** The annotations that the config's `advice` key declares. */
export const declaredAdvice: AdviceSource = {
  advisedTypes: (program) => declarations(program).flatMap(({ names }) => program.typesUsing(names)),
  adviceOn: (program, method, bean) =>
    declarations(program).flatMap(({ names, mechanism }) =>
      searchAnnotations(
        program,
        { names, lookup: 'hierarchy', classLevel: 'declared' },
        method,
        bean,
        () => false,
      ).map((found) => ({
        ...adviceFrom(program, found, familyOf('custom')),
        container: containerOf(program, bean),
        mechanism,
      })),
    ),
};

/** A declaration of an annotation that is known already changes only its mechanism. */
export function mergeDeclared(known: Advice[], declared: Advice[]): Advice[] {
  const sameAs = (advice: Advice) => (other: Advice) =>
    other.annotation?.written === advice.annotation?.written;
  return [
    ...known.map((advice) => {
      const declaration = declared.find(sameAs(advice));
      return declaration ? { ...advice, mechanism: declaration.mechanism, assumption: undefined } : advice;
    }),
    ...declared.filter((advice) => !known.some(sameAs(advice))),
  ];
}

const declarations = memoize((program: JvmProgram) =>
  program.config.advice
    .filter(({ from }) => from === undefined)
    .map((declared) => ({ names: qualifiedNamesOf(program, declared), mechanism: declared.mechanism })),
);

/** A simple name stands for whatever it can mean in the files that use it. */
function qualifiedNamesOf(program: JvmProgram, { name }: DeclaredAdvice): string[] {
  if (name !== simpleName(name)) return [name];
  const names = program.filesMentioning([name]).flatMap((file) => [
    ...file.imports
      .filter((each) => each.name === name || each.name === '*')
      .map(({ from }) => `${from}.${name}`),
    ...typesOf(file)
      .filter((type) => type.name === name)
      .map((type) => type.qualifiedName),
    file.packageName ? `${file.packageName}.${name}` : name,
  ]);
  return [...new Set(names)];
}
