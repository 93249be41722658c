import type { Span } from '../../../src/model/span.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import type { Application } from '../../../src/semantics/spring/applications.js';
import { compareText } from '../../../src/support/collections.js';

/** In source order, those that findings were asked for first: the finding stands at the first, and must be shown. */
export function inReportOrder<T>(program: JvmProgram, items: T[], spanOf: (item: T) => Span): T[] {
  const isHidden = (span: Span) => Number(!program.workspace.isRequested(span.file));
  return items.toSorted((left, right) => {
    const [a, b] = [spanOf(left), spanOf(right)];
    return isHidden(a) - isHidden(b) || compareText(a.file, b.file) || a.start - b.start;
  });
}

export function nameOf({ main }: Application): string {
  return main ? `\`${main.name}\`` : 'the application';
}

export function assuming(doubt: string | undefined, family: string): string | undefined {
  return doubt && `This assumes that ${doubt}; add \`${family}\` to \`frameworks.enabled\` if it is on.`;
}
