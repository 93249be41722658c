import type { Range } from './excerpt.js';

const CONFLICT = /^<{7}(?: .*)?$([^]*?)^(?:\|{7}(?: .*)?|={7})$[^]*?^>{7}(?: .*)?$/gm;

/** Blanks all of each merge conflict but its first side, so that the code around it still parses. */
export function withoutConflicts(text: string): { text: string; conflicts: Range[] } {
  const conflicts: Range[] = [];
  if (!text.includes('<<<<<<<') || !text.includes('>>>>>>>')) return { text, conflicts };
  const resolved = text.replace(CONFLICT, (conflict: string, ours: string, start: number) => {
    conflicts.push({ start, end: start + conflict.length });
    return (' '.repeat(conflict.search(/[\r\n]/)) + ours).padEnd(conflict.length);
  });
  return { text: resolved, conflicts };
}
