import { loadFrontEnd, type Parse } from '../languages/front-end.js';
import type { Language, SourceFile } from '../model/declarations.js';
import { createJvmProgram } from '../semantics/jvm/create-program.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import type { ProgramInput } from '../semantics/program.js';
import { createTypeScriptProgram, type TypeScriptProgram } from '../semantics/typescript/program.js';
import { getOrCompute } from '../support/memoize.js';
import type { Source, Workspace } from '../workspace/workspace.js';

export interface Programs {
  jvm?: JvmProgram;
  typescript?: TypeScriptProgram;
  /** Every file parsed so far, by path; undefined for one that was refused. */
  parsed: Map<string, SourceFile | undefined>;
}

export async function loadPrograms(workspace: Workspace, eager: boolean): Promise<Programs> {
  const parsed = new Map<string, SourceFile | undefined>();

  async function inputFor(sources: Source[]): Promise<ProgramInput | undefined> {
    if (!sources.some((source) => workspace.isRequested(source.path))) return undefined;
    const parsers = new Map<Language, Parse>();
    for (const language of new Set(sources.map((source) => source.language))) {
      parsers.set(language, await loadFrontEnd(language));
    }
    const parse = ({ path, text, language }: Source) =>
      getOrCompute(parsed, path, () => parsers.get(language)?.(path, text));
    return { workspace, sources, parse, eager };
  }

  const jvm = await inputFor(workspace.sources.filter((source) => source.language !== 'typescript'));
  const typescript = await inputFor(workspace.sources.filter((source) => source.language === 'typescript'));
  return {
    jvm: jvm && createJvmProgram(jvm),
    typescript: typescript && createTypeScriptProgram(typescript),
    parsed,
  };
}
