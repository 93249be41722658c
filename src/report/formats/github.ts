import { printable } from '../../support/printable.js';
import type { Report, ReportFinding } from '../report.js';
import { detailsOf } from './details.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

/** Workflow commands, which GitHub Actions shows as annotations. */
export function github({ findings, skipped }: Report): string {
  const unread = skipped.map(({ file, reason }) =>
    command('notice', { file, title: 'proxylint: skipped' }, reason),
  );
  return [...findings.map(annotation), ...unread].join('');
}

function annotation(finding: ReportFinding): string {
  const { file, line, endLine, column, endColumn, rule, severity } = finding;
  // GitHub takes columns only within one line.
  const columns: Record<string, number> = line === endLine ? { col: column, endColumn } : {};
  const properties = { file, line, endLine, ...columns, title: `proxylint: ${rule}` };
  return command(COMMANDS[severity], properties, detailsOf(finding).join('\n'));
}

function command(name: string, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${escape(String(value), /[%\n:,]/g)}`,
  );
  return `::${name} ${pairs.join(',')}::${escape(message, /[%\n]/g)}\n`;
}

function escape(text: string, special: RegExp): string {
  return printable(text).replace(special, encodeURIComponent);
}
