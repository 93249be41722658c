import type { JudgedFinding } from '../engine/analysis.js';
import type { Outcome } from '../engine/check.js';
import type { Severity } from '../model/finding.js';
import { compareText } from '../support/collections.js';
import { ownVersion } from '../support/own-version.js';
import type { Places } from './places.js';
import type { Report, ReportFinding } from './report.js';

export function buildReport(outcome: Outcome, places: Places): Report {
  const count = (severity: Severity) =>
    outcome.findings.filter((finding) => !finding.muted && finding.severity === severity).length;
  // Paths outside the working directory sort differently once they are relative. The sort is stable.
  const byFile = (a: { file: string }, b: { file: string }) => compareText(a.file, b.file);
  return {
    schemaVersion: 1,
    tool: { name: 'proxylint', version: ownVersion() },
    findings: outcome.reported.map((finding) => reportFinding(finding, places)).sort(byFile),
    skipped: outcome.skipped.map(({ file, reason }) => ({ file: places.nameOf(file), reason })).sort(byFile),
    summary: {
      files: outcome.requested.length,
      errors: count('error'),
      warnings: count('warning'),
      infos: count('info'),
    },
  };
}

function reportFinding(finding: JudgedFinding, places: Places): ReportFinding {
  return {
    rule: finding.rule,
    severity: finding.severity,
    message: finding.message,
    file: places.nameOf(finding.span.file),
    ...places.rangeOf(finding.span),
    symbol: finding.symbol,
    related: finding.related.map(({ span, message }) => {
      const { line, column } = places.rangeOf(span);
      return { file: places.nameOf(span.file), line, column, message };
    }),
    suggestions: finding.suggestions.map(({ title, applicability, edits }) => ({
      title,
      applicability,
      edits: edits.map(({ span, text }) => ({
        file: places.nameOf(span.file),
        range: places.rangeOf(span),
        text,
      })),
    })),
    fingerprint: finding.fingerprint,
  };
}
