import { printable, printableLine } from '../../support/printable.js';
import type { Report } from '../report.js';
import { detailsOf } from './details.js';
import { json } from './json.js';

const SEVERITIES = { error: 'major', warning: 'minor', info: 'info' };

/** GitLab's Code Quality report, a subset of Code Climate's. */
export function gitlab({ findings }: Report): string {
  return json(
    findings.map((finding) => ({
      type: 'issue',
      check_name: finding.rule,
      description: printableLine(finding.message),
      content: { body: detailsOf(finding).join('\n\n') },
      categories: ['Bug Risk'],
      severity: SEVERITIES[finding.severity],
      fingerprint: finding.fingerprint,
      location: { path: printable(finding.file), lines: { begin: finding.line, end: finding.endLine } },
    })),
  );
}
