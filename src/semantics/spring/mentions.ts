import type { TypeDecl } from '../../model/declarations.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import type { Module, Source } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from './per-program.js';
import { xmlElementsOf } from './xml.js';

const sourcesByModule = memoize((program: JvmProgram) => {
  const sources = new Map<Module, Source[]>();
  for (const source of program.workspace.sources) {
    if (source.language !== 'typescript') getOrCompute(sources, source.module, () => []).push(source);
  }
  return sources;
});

export function sourcesIn(program: JvmProgram, modules: readonly Module[]): Source[] {
  return modules.flatMap((module) => sourcesByModule(program).get(module) ?? []);
}

/** The classes and interfaces that themselves carry one of the annotations. */
export function typesAnnotatedWith(program: JvmProgram, names: readonly string[]): TypeDecl[] {
  return program
    .typesUsing(names)
    .filter((type) => type.kind !== 'annotation' && program.annotationsOn(type, names).length > 0);
}

/** Whether the word stands outside imports and comments. Parses nothing. */
export function codeMentions(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const before =
      text
        .slice(Math.max(0, at - 200), at)
        .split(/[\r\n]/)
        .at(-1) ?? '';
    if (!/^\s*(import\s|\*|\/\*)|(^|\s)\/\//.test(before)) return true;
  }
  return false;
}

const wordsIn = perProgram<Module, Map<string, boolean>>(() => new Map());

/** Whether the modules' code, or the class of one of their XML beans, has one of the words in it. */
export function isNamedIn(
  program: JvmProgram,
  modules: readonly Module[],
  words: readonly string[],
): boolean {
  const names = (module: Module, word: string) =>
    sourcesIn(program, [module]).some(({ text }) => codeMentions(text, word)) ||
    xmlElementsOf(module).some(({ attributes }) => attributes.class?.includes(word));
  return modules.some((module) =>
    words.some((word) => getOrCompute(wordsIn(program, module), word, () => names(module, word))),
  );
}

/** Whether one of the words stands in code that did not parse, where it may well do its work. */
export function isNamedInUnreadCode(
  program: JvmProgram,
  modules: readonly Module[],
  words: readonly string[],
): boolean {
  const hasWord = (text: string) => words.some((word) => codeMentions(text, word));
  return sourcesIn(program, modules)
    .filter(({ text }) => hasWord(text))
    .some((source) => {
      const file = program.parse(source);
      return !file || file.damaged.some((span) => hasWord(program.textOf(span)));
    });
}

/** The `group:artifact` of each of the module's dependencies. */
export const librariesOf = memoize((module: Module) =>
  module.dependencies.map(({ group, name }) => `${group}:${name}`),
);

export function hasLibrary(module: Module, pattern: RegExp): boolean {
  return librariesOf(module).some((library) => pattern.test(library));
}
