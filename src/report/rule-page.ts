import { readFileSync } from 'node:fs';
import { packageFile } from '../support/package-file.js';

const MARKER = /expect: ((?:[a-z-]+ (?:error|warning|info)(?: "[^"]*")?(?:, *)?)+)/g;
const EXPECTATION = /([a-z-]+) (error|warning|info)(?: "[^"]*")?/g;

/** The rule's page in Markdown, with the markers that its examples are tested by reworded for readers. */
export function rulePage(id: string): string {
  const reword = (_: string, rule: string, severity: string) =>
    rule === id ? severity : `${severity} (${rule})`;
  return readFileSync(packageFile(`rules/${id}.md`), 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(MARKER, (_, expectations: string) => `<- ${expectations.replace(EXPECTATION, reword)}`);
}
