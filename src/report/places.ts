import type { Span } from '../model/span.js';
import { Lines } from '../support/lines.js';
import { getOrCompute } from '../support/memoize.js';
import { relativePath } from '../support/relative-path.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ReportRange } from './report.js';

/** Turns spans into the paths, lines and columns that users see. */
export class Places {
  private readonly lines = new Map<string, Lines>();

  constructor(
    private readonly workspace: Workspace,
    private readonly cwd: string,
  ) {}

  nameOf(file: string): string {
    return relativePath(this.cwd, file);
  }

  textOf(file: string): string {
    return this.workspace.textOf(file) ?? '';
  }

  linesOf(file: string): Lines {
    return getOrCompute(this.lines, file, () => new Lines(this.textOf(file)));
  }

  rangeOf({ file, start, end }: Span): ReportRange {
    const lines = this.linesOf(file);
    const last = lines.positionAt(end);
    return { ...lines.positionAt(start), endLine: last.line, endColumn: last.column };
  }

  /** `file:line:column`, which terminals and editors turn into a link. */
  labelOf(span: Span): string {
    const { line, column } = this.rangeOf(span);
    return `${this.nameOf(span.file)}:${line}:${column}`;
  }
}
