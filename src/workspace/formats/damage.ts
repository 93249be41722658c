import { Lines } from '../../support/lines.js';

/** The reason to list a file with. A merge conflict is named as such, whatever the parser made of it. */
export function partlyRead(text: string, offset: number, cause: string): string {
  const conflict = conflictIn(text);
  const { line } = new Lines(text).positionAt(conflict ?? offset);
  return `partly read: ${conflict === undefined ? cause : 'merge conflict'} on line ${line}`;
}

export function conflictIn(text: string): number | undefined {
  return /^<{7} /m.exec(text)?.index;
}
