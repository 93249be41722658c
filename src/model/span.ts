/** A stretch of a file: UTF-16 offsets into its decoded text (without the BOM), end exclusive. */
export interface Span {
  /** Absolute, with forward slashes. */
  file: string;
  start: number;
  end: number;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end && outer.file === inner.file;
}

export function startOf(span: Span): Span {
  return { file: span.file, start: span.start, end: span.start };
}

export function endOf(span: Span): Span {
  return { file: span.file, start: span.end, end: span.end };
}
