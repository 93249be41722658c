import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { compareText, groupBy } from '../support/collections.js';
import { relativePath } from '../support/relative-path.js';
import { causeOf } from '../support/system-error.js';
import { UserError } from '../support/user-error.js';
import { absolute } from '../workspace/files/paths.js';
import { readText } from '../workspace/files/read.js';
import type { Analysis, JudgedFinding } from './analysis.js';

const VERSION = 1;
const FIELDS = ['file', 'symbol', 'rule', 'id'] as const;

/** `file` is relative to the baseline, `id` is the finding's identity. Equal findings repeat their entry. */
type Entry = Record<(typeof FIELDS)[number], string>;

export interface Baseline {
  /** Absolute. */
  path: string;
  entries: Entry[];
}

export function readBaseline(path: string): Baseline {
  const refuse = (cause: string) => new UserError(`The baseline ${path} ${cause}`);
  if (!existsSync(path)) throw refuse('does not exist. Add --update-baseline to create it.');
  const read = readText(path);
  if ('problem' in read) throw refuse(`is unusable: ${read.problem}.`);
  const { text } = read;
  if (/^<{7}/m.test(text)) throw refuse('has merge conflict markers. Keep the lines of both sides.');
  let data: { version?: unknown; findings?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch (error) {
    throw refuse(`is not valid JSON: ${causeOf(error)}`);
  }
  if (typeof data?.version === 'number' && data.version !== VERSION) {
    throw refuse(`has version ${data.version}; this proxylint reads version ${VERSION}.`);
  }
  if (data?.version !== VERSION || !Array.isArray(data.findings) || !data.findings.every(isEntry)) {
    throw refuse('is not a proxylint baseline. Remove it, or name another file.');
  }
  return { path, entries: data.findings };
}

function isEntry(value: unknown): value is Entry {
  return FIELDS.every((field) => typeof (value as Partial<Entry> | null)?.[field] === 'string');
}

export function applyBaseline(
  baseline: Baseline,
  analysis: Analysis,
): { baselined: Set<JudgedFinding>; stale: number } {
  const { baselined, unmatched } = match(baseline, analysis);
  return { baselined, stale: unmatched.filter((entry) => wasLookedFor(entry, baseline, analysis)).length };
}

/** The errors and warnings of this run, and the old entries that the run can say nothing about. */
export function updatedBaseline(baseline: Baseline, analysis: Analysis): Baseline {
  const current = analysis.findings.filter(isCandidate).filter((finding) => finding.severity !== 'info');
  const kept = match(baseline, analysis).unmatched.filter(
    (entry) => !wasLookedFor(entry, baseline, analysis),
  );
  const entries = current.map(({ span, symbol, rule, identity }) => ({
    file: relativePath(dirname(baseline.path), span.file),
    symbol,
    rule,
    id: identity,
  }));
  return { path: baseline.path, entries: [...entries, ...kept] };
}

/** One sorted line for each entry, so that branches which touch different code merge cleanly. */
export function baselineText({ entries }: Baseline): string {
  const lines = entries.map((entry) => `\n    ${JSON.stringify(entry, [...FIELDS])}`).sort(compareText);
  return `{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

function isCandidate({ muted }: JudgedFinding): boolean {
  return muted !== 'off' && muted !== 'suppressed';
}

/** An entry answers for one finding: in its own file or, when that file is gone, wherever the code has moved. */
function match(baseline: Baseline, { findings }: Analysis) {
  const open = groupBy(baseline.entries, (entry) => entry.id);
  const baselined = new Set<JudgedFinding>();
  // An info must not use up the entry of an error that no name tells it from.
  const isInfo = (finding: JudgedFinding) => Number(finding.severity === 'info');
  for (const finding of findings.filter(isCandidate).sort((a, b) => isInfo(a) - isInfo(b))) {
    const entries = open.get(finding.identity) ?? [];
    const files = entries.map((entry) => fileOf(entry, baseline));
    const own = files.indexOf(finding.span.file);
    const index = own >= 0 ? own : files.findIndex((file) => !existsSync(file));
    if (index < 0) continue;
    entries.splice(index, 1);
    baselined.add(finding);
  }
  return { baselined, unmatched: [...open.values()].flat() };
}

function wasLookedFor(entry: Entry, baseline: Baseline, { workspace, skipped }: Analysis): boolean {
  const file = fileOf(entry, baseline);
  if (!existsSync(file)) return true;
  const isRead = workspace.isRequested(file) && !skipped.some((each) => each.file === file);
  return isRead && workspace.config.rules[entry.rule] !== 'off';
}

function fileOf(entry: Entry, baseline: Baseline): string {
  return absolute(dirname(baseline.path), entry.file);
}
