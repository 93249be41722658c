import type { SourceFile } from '../../model/declarations.js';
import { Excerpt, type Mask, type Range } from '../jvm/excerpt.js';
import { Reader } from '../jvm/reader.js';
import type { ParseExcerpt, Syntax } from '../jvm/syntax.js';
import { masksForGaps } from './masks.js';

export class JavaReader extends Reader {
  /** Where the bodies start that the parse of the declarations left out. */
  hiddenBodies: ReadonlySet<number> = new Set();

  /** `source` is the file's text without merge conflicts. */
  constructor(
    file: SourceFile,
    readonly source: string,
    private readonly parseExcerpt: ParseExcerpt,
  ) {
    super(file);
  }

  /** Looking for the grammar's gaps costs time, so it waits for a parse that fails. */
  parse(range: Range, masks: readonly Mask[] = []): Syntax {
    const plain = this.parseExcerpt(new Excerpt(this.source, range, masks));
    const more = plain.hasError ? masksForGaps(this.source, range) : [];
    return more.length > 0 ? this.parseExcerpt(new Excerpt(this.source, range, [...masks, ...more])) : plain;
  }
}
