import { loadFrontEnd, type Parse } from '../languages/front-end.js';
import type { Language, SourceFile } from '../model/declarations.js';
import type { Skipped } from '../model/finding.js';
import { createJvmProgram } from '../semantics/jvm/create-program.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import type { ProgramInput } from '../semantics/program.js';
import { createTypeScriptProgram } from '../semantics/typescript/create-program.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import { isFrontEnd, mayHaveDecorator } from '../semantics/typescript/relevance.js';
import { getOrCompute } from '../support/memoize.js';
import { causeOf } from '../support/system-error.js';
import type { Source, Workspace } from '../workspace/workspace.js';

export interface Programs {
  jvm?: JvmProgram;
  typescript?: TypeScriptProgram;
  parser: Parser;
}

/** Parses each file once, and remembers the ones that a front end refused. */
export class Parser {
  readonly refused: Skipped[] = [];
  private readonly frontEnds = new Map<Language, Parse>();
  private readonly files = new Map<string, SourceFile | undefined>();

  async loadFrontEndsFor(sources: Source[]): Promise<void> {
    for (const language of new Set(sources.map((source) => source.language))) {
      if (!this.frontEnds.has(language)) this.frontEnds.set(language, await loadFrontEnd(language));
    }
  }

  /** Whether what has been parsed of the file so far had a syntax error. */
  hasMetDamageIn(path: string): boolean {
    return Boolean(this.files.get(path)?.damaged.length);
  }

  /** Undefined for a refused file, and for a language whose front end was not needed. */
  readonly parse = ({ path, text, language }: Source): SourceFile | undefined => {
    const frontEnd = this.frontEnds.get(language);
    if (!frontEnd) return undefined;
    return getOrCompute(this.files, path, () => {
      try {
        return frontEnd(path, text);
      } catch (error) {
        this.refused.push({ file: path, reason: refusalOf(error) });
        return undefined;
      }
    });
  };
}

export function refusalOf(error: unknown): string {
  return error instanceof RangeError ? 'nested too deeply to parse' : causeOf(error);
}

export async function loadPrograms(workspace: Workspace, eager: boolean): Promise<Programs> {
  const parser = new Parser();

  async function inputFor(sources: Source[]): Promise<ProgramInput | undefined> {
    if (!sources.some((source) => workspace.isRequested(source.path))) return undefined;
    await parser.loadFrontEndsFor(sources);
    return { workspace, sources, parse: parser.parse, eager };
  }

  const jvm = await inputFor(workspace.sources.filter((source) => source.language !== 'typescript'));
  const scripts = workspace.sources.filter((source) => source.language === 'typescript');
  const isDecorated = scripts.some(({ text }) => mayHaveDecorator(text) && !isFrontEnd(text));
  const typescript = isDecorated ? await inputFor(scripts) : undefined;
  return {
    jvm: jvm && createJvmProgram(jvm),
    typescript: typescript && createTypeScriptProgram(typescript),
    parser,
  };
}
