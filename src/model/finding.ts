import type { Declaration } from './declarations.js';
import type { Span } from './span.js';

export type Severity = 'error' | 'warning' | 'info';

/** What a check reports. The engine adds the rule id, the symbol and the fingerprint. */
export interface Problem {
  severity: Severity;
  /** What is lost and why, in the user's names, with code in backticks. A warning names its assumption. */
  message: string;
  span: Span;
  /** The declaration it stands in or on; absent only in XML and in code outside any type. */
  owner?: Declaration;
  /** Tells it from the rule's other findings in `owner`. Made of names, never of positions or source text. */
  subject: string;
  related: Related[];
  /** At least one, best first. A fix run applies the first whose applicability it allows. */
  suggestions: Suggestion[];
}

export interface Finding extends Problem {
  rule: string;
}

export interface Related {
  span: Span;
  message: string;
}

export interface Suggestion {
  title: string;
  /** `safe` has one sensible answer, `unsafe` makes a design choice, `manual` is advice without edits. */
  applicability: 'safe' | 'unsafe' | 'manual';
  /** Complete by themselves, imports included. Equal edits from several findings are applied once. */
  edits: Edit[];
}

export interface Edit {
  span: Span;
  /** Uses the file's own line ends and indentation. */
  text: string;
}

/** A file that was not read, or only partly. */
export interface Skipped {
  file: string;
  reason: string;
}
