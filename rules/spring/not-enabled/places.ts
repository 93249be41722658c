import type { Declaration } from '../../../src/model/declarations.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import type { Application } from '../../../src/semantics/spring/applications.js';
import { compareByName } from '../../../src/semantics/spring/uses.js';

/** By name, those that findings were asked for first: the finding stands at the first, and must be shown. */
export function inReportOrder<T>(program: JvmProgram, items: T[], placeOf: (item: T) => Declaration): T[] {
  const isHidden = ({ span }: Declaration) => Number(!program.workspace.isRequested(span.file));
  return items.toSorted((left, right) => {
    const [a, b] = [placeOf(left), placeOf(right)];
    return isHidden(a) - isHidden(b) || compareByName(a, b);
  });
}

export function nameOf({ main }: Application): string {
  return main ? `\`${main.name}\`` : 'the application';
}

export function assuming(doubt: string | undefined, family: string): string | undefined {
  return doubt && `This assumes that ${doubt}; add \`${family}\` to \`frameworks.enabled\` if it is on.`;
}
