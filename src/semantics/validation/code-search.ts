import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';

/** A file's text without its comments. */
export interface Code {
  module: Module;
  text: string;
}

const STRING_OR_COMMENT = /("""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)')|\/\/.*|\/\*[^]*?\*\//g;

export function withoutComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (_, literal?: string) => literal ?? ' ');
}

/** The files whose code matches, found without parsing. Cached by the pattern's identity, so pass a constant. */
export const codeMatching = perProgram((program, pattern: RegExp): Code[] =>
  program.workspace.sources
    .filter(({ language, text }) => language !== 'typescript' && pattern.test(text))
    .map(({ module, text }) => ({ module, text: withoutComments(text) }))
    .filter(({ text }) => pattern.test(text)),
);

/** The modules that share a class path with the module, and whose configuration may apply to its beans. */
export const neighboursOf = perProgram((program, module: Module): Set<Module> => {
  const users = program.workspace.modules.filter(({ dependsOn }) => dependsOn.includes(module));
  return new Set([module, ...users].flatMap((each) => [each, ...each.dependsOn]));
});

export function codeNear(program: JvmProgram, module: Module, pattern: RegExp): Code[] {
  return codeMatching(program, pattern).filter((code) => neighboursOf(program, module).has(code.module));
}
