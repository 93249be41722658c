import type { SourceFile } from '../model/declarations.js';
import type { Source, Workspace } from '../workspace/workspace.js';

/** What the engine hands to a language's semantics. */
export interface ProgramInput {
  workspace: Workspace;
  sources: Source[];
  /** Parses once and remembers. Undefined for a file that was refused; the engine lists it. */
  parse(source: Source): SourceFile | undefined;
  /** Turns off every shortcut that avoids parsing. The findings must be the same. */
  eager: boolean;
}
