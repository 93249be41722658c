/** The JSON report. schemas/report.schema.json describes the same shape. */
export interface Report {
  schemaVersion: 1;
  tool: { name: 'proxylint'; version: string };
  /** Sorted by file, line, column and rule. */
  findings: ReportFinding[];
  /** Files that were not read, or only partly. */
  skipped: { file: string; reason: string }[];
  /** `infos` counts them whether or not they are listed. */
  summary: { files: number; errors: number; warnings: number; infos: number };
}

/** Lines and columns count from 1, columns in UTF-16 code units; the end is exclusive. */
export interface ReportRange {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface ReportFinding extends ReportRange {
  rule: string;
  severity: 'error' | 'warning' | 'info';
  message: string;
  /** Relative to the working directory, with forward slashes. */
  file: string;
  symbol: string;
  related: { file: string; line: number; column: number; message: string }[];
  /** Best first. */
  suggestions: ReportSuggestion[];
  /** Survives moved lines and reformatting. */
  fingerprint: string;
}

export interface ReportSuggestion {
  title: string;
  applicability: 'safe' | 'unsafe' | 'manual';
  edits: { file: string; range: ReportRange; text: string }[];
}
