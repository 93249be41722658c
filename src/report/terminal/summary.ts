import type { JudgedFinding } from '../../engine/analysis.js';
import type { Outcome } from '../../engine/check.js';
import { counted } from '../../support/count.js';
import { printableLine } from '../../support/printable.js';
import { listed } from '../../support/words.js';
import type { Report } from '../report.js';
import type { Style } from './style.js';

export function headline({ reported }: Outcome, { summary }: Report, style: Style): string {
  const checked = `${counted(summary.files, 'file')} checked`;
  if (reported.length === 0) return `${style.paint.green.bold('No problems found')} (${checked})`;
  const counts = (['error', 'warning', 'info'] as const).flatMap((severity) => {
    const count = reported.filter((finding) => finding.severity === severity).length;
    return count > 0 ? style.of(severity).bold(counted(count, severity)) : [];
  });
  return `${listed(counts)} (${checked})`;
}

/** What the run left out. */
export function footnotes({ findings, reported, stale }: Outcome, { skipped, summary }: Report): string[] {
  const muted = (why: JudgedFinding['muted']) =>
    findings.filter((finding) => finding.muted === why && finding.severity !== 'info').length;
  const hiddenInfos = reported.some(({ severity }) => severity === 'info') ? 0 : summary.infos;
  const hidden = [
    ...unlessZero(muted('baselined'), (count) => `${count} in the baseline`),
    ...unlessZero(muted('suppressed'), (count) => `${count} suppressed`),
    ...unlessZero(muted('unchanged'), (count) => `${count} in unchanged files`),
    ...unlessZero(hiddenInfos, (count) => `${counted(count, 'info')} (--verbose lists them)`),
  ];
  return [
    ...unlessZero(hidden.length, () => `Not shown: ${hidden.join(', ')}.`),
    ...unlessZero(
      stale,
      (count) =>
        `${counted(count, 'stale baseline entry', 'stale baseline entries')}; prune with --update-baseline.`,
    ),
    ...skipped.map(({ file, reason }) => printableLine(`Skipped ${file}: ${reason}`)),
  ];
}

export function nextSteps({ reported }: Outcome): string[] {
  const offering = (...kinds: string[]) =>
    reported.filter(
      ({ severity, suggestions }) =>
        severity !== 'info' && suggestions.some((each) => kinds.includes(each.applicability)),
    ).length;
  const safe = offering('safe');
  const fixable = [
    ...unlessZero(safe, (count) => `${count} with --fix`),
    ...unlessZero(
      offering('safe', 'unsafe') - safe,
      (count) => `${count}${safe > 0 ? ' more' : ''} with --fix --unsafe-fixes`,
    ),
  ];
  return [
    ...unlessZero(fixable.length, () => `Fixable: ${fixable.join(', ')}. Add --diff to preview.`),
    ...unlessZero(
      reported.length,
      () => 'To learn more: proxylint explain RULE, or proxylint explain FILE:LINE.',
    ),
  ];
}

function unlessZero(count: number, word: (count: number) => string): string[] {
  return count > 0 ? [word(count)] : [];
}
