import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Outcome } from '../engine/check.js';
import { buildReport } from '../report/build-report.js';
import { checkstyle } from '../report/formats/checkstyle.js';
import { github } from '../report/formats/github.js';
import { gitlab } from '../report/formats/gitlab.js';
import { json } from '../report/formats/json.js';
import { sarif } from '../report/formats/sarif.js';
import { Places } from '../report/places.js';
import { pretty } from '../report/terminal/pretty.js';
import { Style } from '../report/terminal/style.js';
import { footnotes, headline, nextSteps } from '../report/terminal/summary.js';
import { causeOf } from '../support/system-error.js';
import { UserError } from '../support/user-error.js';
import type { Flags } from './flags.js';
import { notify, stdoutStyle } from './terminal.js';

const FORMATTERS = { json, sarif, github, gitlab, checkstyle };

export function printReport(outcome: Outcome, cwd: string, flags: Flags): void {
  const { format, output } = flags;
  const places = new Places(outcome.workspace, cwd);
  const report = buildReport(outcome, places);
  const plain = new Style(false);
  const prettyIn = (style: Style) => pretty(outcome, report, places, style);

  if (output !== undefined)
    saveFile(output, format === 'pretty' ? prettyIn(plain) : FORMATTERS[format](report));
  if (flags.diff) {
    // The patch has stdout to itself.
    [headline(outcome, report, plain), ...footnotes(outcome, report), ...nextSteps(outcome)].forEach(notify);
  } else if (format === 'pretty' || output !== undefined) {
    process.stdout.write(prettyIn(stdoutStyle(flags)));
  } else {
    process.stdout.write(FORMATTERS[format](report));
    footnotes(outcome, report).forEach(notify);
  }
}

export function saveFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}
