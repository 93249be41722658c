import { CATALOGUE, RULE_IDS } from '../../engine/catalogue.js';
import { groupBy } from '../../support/collections.js';
import { printable } from '../../support/printable.js';
import type { Report, ReportFinding, ReportRange, ReportSuggestion } from '../report.js';
import { rulePage } from '../rule-page.js';
import { json } from './json.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

export function sarif({ tool, findings, skipped }: Report): string {
  const toolExecutionNotifications = skipped.map(({ file, reason }) => ({
    level: 'warning',
    message: messageOf(reason),
    locations: [{ physicalLocation: { artifactLocation: artifactOf(file) } }],
  }));
  const run = {
    tool: { driver: { ...tool, semanticVersion: tool.version, rules: CATALOGUE.map(descriptorOf) } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    columnKind: 'utf16CodeUnits',
    results: findings.map(resultOf),
  };
  return json({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

function descriptorOf({ id, summary }: { id: string; summary: string }) {
  const page = rulePage(id);
  const opening = page.split('\n\n')[1]?.replaceAll('\n', ' ') ?? summary;
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: opening },
    help: { text: page, markdown: page },
    properties: { tags: ['correctness'] },
  };
}

function resultOf(finding: ReportFinding) {
  const advice = finding.suggestions.slice(0, 1).map(({ title }) => `Fix: ${title}`);
  return {
    ruleId: finding.rule,
    ruleIndex: RULE_IDS.indexOf(finding.rule),
    level: LEVELS[finding.severity],
    message: messageOf([finding.message, ...advice].join('\n')),
    locations: [
      {
        physicalLocation: { artifactLocation: artifactOf(finding.file), region: regionOf(finding) },
        logicalLocations: [{ fullyQualifiedName: printable(finding.symbol) }],
      },
    ],
    relatedLocations: finding.related.map(({ file, line, column, message }, index) => ({
      id: index + 1,
      physicalLocation: {
        artifactLocation: artifactOf(file),
        region: { startLine: line, startColumn: column },
      },
      message: messageOf(message),
    })),
    partialFingerprints: { 'proxylint/v1': finding.fingerprint },
    fixes: finding.suggestions.filter(({ edits }) => edits.length > 0).map(fixOf),
  };
}

function fixOf({ title, applicability, edits }: ReportSuggestion) {
  return {
    description: messageOf(title),
    artifactChanges: [...groupBy(edits, (edit) => edit.file)].map(([file, inFile]) => ({
      artifactLocation: artifactOf(file),
      replacements: inFile.map(({ range, text }) => ({
        deletedRegion: regionOf(range),
        insertedContent: { text },
      })),
    })),
    properties: { applicability },
  };
}

/** SARIF reads `[text](target)` as a link, so source text of that shape is escaped. */
function messageOf(text: string) {
  return { text: printable(text).replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](') };
}

function artifactOf(file: string) {
  return { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

function regionOf({ line, column, endLine, endColumn }: ReportRange) {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
