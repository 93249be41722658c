import type { ChalkInstance } from 'chalk';
import { structuredPatch } from 'diff';
import type { Edit } from '../../model/finding.js';
import type { Span } from '../../model/span.js';
import { groupBy } from '../../support/collections.js';
import { applyEdits } from '../../support/edits.js';
import { printableLine } from '../../support/printable.js';
import type { Places } from '../places.js';
import { codeLine } from './code-line.js';
import type { Style } from './style.js';

const GUTTER = 8;
const MOST_MARKED_LINES = 3;
const MOST_CHANGED_LINES = 14;

/** Draws source code beside its line numbers. */
export class Frames {
  private readonly room: number;

  constructor(
    private readonly places: Places,
    private readonly style: Style,
  ) {
    this.room = style.width - GUTTER - 3;
  }

  /** The span underlined, between the lines around it. */
  around(span: Span, color: ChalkInstance): string[] {
    const lines = this.places.linesOf(span.file);
    const { line, column, endLine, endColumn } = this.places.rangeOf(span);
    const last = Math.min(endLine, line + MOST_MARKED_LINES - 1);
    const rows = this.line(span.file, line - 1);
    for (let number = line; number <= last; number++) {
      const text = lines.textOf(number);
      const from = number === line ? column - 1 : text.length - text.trimStart().length;
      const shown = codeLine(text, this.room, from, number === endLine ? endColumn - 1 : text.length);
      rows.push(this.row(number, shown.text));
      if (text.trim()) rows.push(this.row('', ' '.repeat(shown.offset) + color('^'.repeat(shown.width))));
    }
    return [...rows, ...(last < endLine ? [this.row('…', '')] : this.line(span.file, last + 1))];
  }

  /** One line, if it exists and is not blank. */
  line(file: string, number: number, column = 1): string[] {
    const text = number > 0 ? this.places.linesOf(file).textOf(number) : '';
    return text.trim()
      ? [this.row(number, this.style.paint.dim(codeLine(text, this.room, column - 1).text))]
      : [];
  }

  /** The lines that the edits remove and add; files other than `home` are named. */
  change(edits: Edit[], home: string): string[] {
    const files = groupBy(edits, (edit) => edit.span.file);
    const rows = [...files].flatMap(([file, inFile]) => [
      ...(file === home && files.size === 1 ? [] : [this.row('', printableLine(this.places.nameOf(file)))]),
      ...this.changedLines(file, inFile),
    ]);
    if (rows.length <= MOST_CHANGED_LINES + 1) return rows;
    const rest = this.style.paint.dim(`${rows.length - MOST_CHANGED_LINES} more lines; --diff shows them`);
    return [...rows.slice(0, MOST_CHANGED_LINES), this.row('…', rest)];
  }

  private changedLines(file: string, edits: Edit[]): string[] {
    const lines = this.places.linesOf(file);
    // Only the stretch with the edits is compared, since a large file can have thousands of findings.
    const first = Math.min(...edits.map(({ span }) => lines.positionAt(span.start).line));
    const last = Math.max(...edits.map(({ span }) => lines.positionAt(span.end).line));
    const offset = lines.startOf(first);
    const before = this.places.textOf(file).slice(offset, lines.startOf(last + 1));
    const moved = edits.map(({ span, text }) => ({
      text,
      span: { file, start: span.start - offset, end: span.end - offset },
    }));
    const [old = '', changed = ''] = [before, applyEdits(before, moved)].map((text) =>
      text.replace(/\r\n?/g, '\n'),
    );

    return structuredPatch('', '', old, changed, '', '', { context: 0 }).hunks.flatMap((hunk) => {
      let number = first + hunk.oldStart - 1;
      const { red, green } = this.style.paint;
      return hunk.lines.flatMap((line) => {
        const text = codeLine(line.slice(1), this.room).text;
        if (line.startsWith('-')) return this.row(number++, red(text), red('-'));
        return line.startsWith('+') && text ? this.row('', green(text), green('+')) : [];
      });
    });
  }

  private row(label: number | string, text: string, rule = this.style.paint.dim('│')): string {
    return `${this.style.paint.dim(String(label).padStart(GUTTER))} ${rule} ${text}`.trimEnd();
  }
}
