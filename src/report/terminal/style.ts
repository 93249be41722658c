import { Chalk, type ChalkInstance } from 'chalk';
import { wrapAnsi } from 'fast-wrap-ansi';
import type { Severity } from '../../model/finding.js';
import { printableLine } from '../../support/printable.js';

const WIDEST = 120;
const NARROWEST = 40;

/** How text is coloured and wrapped for one destination. */
export class Style {
  readonly paint: ChalkInstance;
  /** The room for a line of code. */
  readonly width: number;

  /** Without `columns` prose is not wrapped, so that a message can be searched for in a log. */
  constructor(
    hasColor: boolean,
    private readonly columns?: number,
  ) {
    this.paint = new Chalk({ level: hasColor ? 1 : 0 });
    this.width = Math.max(NARROWEST, Math.min(columns ?? WIDEST, WIDEST));
  }

  of(severity: Severity): ChalkInstance {
    return { error: this.paint.red, warning: this.paint.yellow, info: this.paint.blue }[severity];
  }

  /** Makes text safe to print, and colours the code in its backticks. */
  prose(text: string): string {
    const line = printableLine(text);
    return this.paint.level > 0
      ? line.replace(/`([^`]+)`/g, (_, code: string) => this.paint.cyan(code))
      : line;
  }

  /** Indented lines; those after the first hang by `hanging` more. */
  wrapped(text: string, indent: number, hanging = 0): string[] {
    const lines = this.columns ? wrapAnsi(text, this.width - indent - hanging).split('\n') : [text];
    return lines.map((line, index) => ' '.repeat(index === 0 ? indent : indent + hanging) + line);
  }
}
