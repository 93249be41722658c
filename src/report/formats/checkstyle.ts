import { groupBy } from '../../support/collections.js';
import { printable } from '../../support/printable.js';
import type { Report } from '../report.js';
import { detailsOf } from './details.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

export function checkstyle({ findings }: Report): string {
  const files = [...groupBy(findings, (finding) => finding.file)].flatMap(([name, inFile]) => [
    `  <file${attributes({ name })}>`,
    ...inFile.map((finding) => {
      const { line, column, severity, rule } = finding;
      const message = detailsOf(finding).join('\n');
      return `    <error${attributes({ line, column, severity, message, source: `proxylint.${rule}` })}/>`;
    }),
    '  </file>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<checkstyle version="4.3">',
    ...files,
    '</checkstyle>\n',
  ].join('\n');
}

function attributes(values: Record<string, string | number>): string {
  const escape = (text: string) =>
    printable(text).replace(/[&<>"'\t\n]/g, (it) => ENTITIES[it] ?? `&#${it.charCodeAt(0)};`);
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`)
    .join('');
}
