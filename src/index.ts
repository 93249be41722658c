import { runCheck } from './engine/check.js';
import { requestFor } from './engine/request.js';
import type { AnalyzeOptions } from './options.js';
import { buildReport } from './report/build-report.js';
import { Places } from './report/places.js';
import type { Report } from './report/report.js';

export type { AnalyzeOptions } from './options.js';
export type { Report, ReportFinding, ReportRange, ReportSuggestion } from './report/report.js';

/** Returns what `proxylint --format json` prints, and rejects where it exits with 2. Writes nothing. */
export async function analyze(options: AnalyzeOptions = {}): Promise<Report> {
  const request = await requestFor(options);
  const outcome = await runCheck(request);
  return buildReport(outcome, new Places(outcome.workspace, request.cwd));
}
