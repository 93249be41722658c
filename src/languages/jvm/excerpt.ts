/** A stretch of a text, end exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** Shows the parser `text` in place of a stretch of the source. */
export interface Mask extends Range {
  text: string;
}

/** What the parser is shown: part of a file with some stretches masked, and the way back to the file's offsets. */
export class Excerpt {
  readonly text: string;
  /** Pieces of `text` alternate between kept source and masks. */
  private readonly pieceStarts: number[] = [];
  private readonly sourceStarts: number[] = [];
  private piece = 0;

  /** A mask that begins inside an earlier one is dropped. */
  constructor(source: string, range: Range, masks: readonly Mask[]) {
    let text = '';
    let at = range.start;
    const append = (piece: string, sourceEnd: number) => {
      this.pieceStarts.push(text.length);
      this.sourceStarts.push(at);
      text += piece;
      at = sourceEnd;
    };
    for (const mask of masks.toSorted((a, b) => a.start - b.start || rank(b) - rank(a))) {
      if (mask.start < at || mask.end > range.end) continue;
      append(source.slice(at, mask.start), mask.start);
      append(mask.text, mask.end);
    }
    append(source.slice(at, range.end), range.end);
    append('', range.end);
    this.text = plain(text);
  }

  /** Where in the source a node starts that starts at this offset of `text`. */
  startOf(offset: number): number {
    return this.sourceOffset(this.pieceAt(offset), offset);
  }

  /** A node that ends with a mask ends where the masked stretch does. */
  endOf(offset: number): number {
    return this.sourceOffset(this.pieceAt(offset - 1), offset);
  }

  private sourceOffset(piece: number, offset: number): number {
    const sourceEnd = this.sourceStarts[piece + 1] ?? (this.sourceStarts[piece] as number);
    if (offset === this.pieceStarts[piece + 1]) return sourceEnd;
    const inPiece = offset - (this.pieceStarts[piece] as number);
    return Math.min((this.sourceStarts[piece] as number) + inPiece, sourceEnd);
  }

  /** Offsets are asked for nearly in order, so the search starts from the last answer. */
  private pieceAt(offset: number): number {
    const starts = this.pieceStarts;
    while (this.piece > 0 && offset < (starts[this.piece] as number)) this.piece--;
    while (offset >= (starts[this.piece + 1] ?? Infinity)) this.piece++;
    return this.piece;
  }
}

/** The grammars end a comment only at LF, and misread some letters. Names are read back from the source. */
function plain(text: string): string {
  if (!/[\r\x80-\uffff]/.test(text)) return text;
  return text
    .replace(/\r(?!\n)/g, '\n')
    .replace(/(?!\w)[\p{L}\p{N}\p{M}]/gu, (letter) => 'X'.repeat(letter.length));
}

/** Of masks that start together, insertions go first and then the longest. */
function rank(mask: Mask): number {
  return mask.end === mask.start ? Number.MAX_SAFE_INTEGER : mask.end;
}
