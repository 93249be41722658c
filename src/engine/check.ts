import { runAnalysis, type Analysis, type AnalysisRequest, type JudgedFinding } from './analysis.js';
import { applyBaseline, type Baseline } from './baseline.js';

export interface CheckRequest extends AnalysisRequest {
  verbose: boolean;
  baseline?: Baseline;
  /** When given, a finding is reported only if it or a related place is in such a file. */
  isChanged?: (file: string) => boolean;
}

export interface Outcome extends Analysis {
  /** The findings that the report lists. */
  reported: JudgedFinding[];
  /** How many baseline entries match no finding any more. */
  stale: number;
}

export async function runCheck(request: CheckRequest): Promise<Outcome> {
  return narrow(await runAnalysis(request), request);
}

/** Mutes the findings that are old or in unchanged files, and hides the infos. */
export function narrow(analysis: Analysis, { baseline, isChanged, verbose }: CheckRequest): Outcome {
  const { baselined, stale = 0 } = baseline ? applyBaseline(baseline, analysis) : {};

  const isUnchanged = (finding: JudgedFinding) =>
    isChanged && ![finding, ...finding.related].some(({ span }) => isChanged(span.file));
  const findings = analysis.findings.map((finding): JudgedFinding => {
    if (finding.muted) return finding;
    if (baselined?.has(finding)) return { ...finding, muted: 'baselined' };
    return isUnchanged(finding) ? { ...finding, muted: 'unchanged' } : finding;
  });
  const reported = findings.filter(({ muted, severity }) => !muted && (verbose || severity !== 'info'));
  return { ...analysis, findings, reported, stale };
}
