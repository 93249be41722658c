import stringWidth from 'fast-string-width';
import type { JudgedFinding } from '../../engine/analysis.js';
import type { Answer } from '../../engine/explain-place.js';
import { symbolOf } from '../../engine/identity.js';
import type { Explanation } from '../../model/explanation.js';
import type { Span } from '../../model/span.js';
import { printableLine } from '../../support/printable.js';
import type { Places } from '../places.js';
import type { Style } from './style.js';

const NO_ADVICE =
  'None that proxylint knows. Declare other annotations under "advice" in proxylint.config.json.';

const MUTED = {
  off: 'not reported: the rule is switched off',
  suppressed: 'not reported: suppressed in the source',
  baselined: 'not reported: in the baseline',
  unchanged: 'not reported: in an unchanged file',
};

export function renderAnswer(
  { place, explanation, findings, notes }: Answer,
  places: Places,
  style: Style,
): string {
  const { paint } = style;
  const where = (span: Span) =>
    paint.dim(
      span.file === place.file ? `line ${places.rangeOf(span).line}` : printableLine(places.labelOf(span)),
    );
  const item = (text: string) => style.wrapped(`- ${style.prose(text)}`, 2, 2);
  const section = (title: string, lines: string[], otherwise?: string) => {
    const body = lines.length === 0 && otherwise ? style.wrapped(otherwise, 2) : lines;
    return body.length > 0 ? ['', paint.bold(title), ...body] : [];
  };

  const advice = explanation?.advice.flatMap(({ label, origin, source, mechanism }) => [
    `  ${paint.cyan(printableLine(label))}  ${where(origin)}`,
    ...style.wrapped(style.prose(`${source}; ${mechanism}`), 4),
  ]);
  const calls = explanation?.calls ?? [];
  const drawn = pictureOf(calls, explanation && layerOf(explanation), style).flatMap(({ call, arrow }) => [
    `  ${arrow}  ${where(call.span)}`,
    ...style.wrapped(style.prose(call.verdict), 6),
  ]);
  const found = findings.flatMap((finding) => [
    `  ${style.of(finding.severity).bold(finding.severity)} ${finding.rule}  ${where(finding.span)}  (${statusOf(finding)})`,
    ...(calls.some(({ verdict }) => verdict.includes(finding.message))
      ? []
      : style.wrapped(style.prose(finding.message), 4)),
  ]);

  const title = printableLine(places.labelOf(explanation?.member.nameSpan ?? place));
  return [
    explanation
      ? `${paint.bold.underline(printableLine(symbolOf(explanation.member)))}  ${paint.dim(title)}`
      : title,
    ...section(
      'Advice',
      advice ?? [],
      explanation ? NO_ADVICE : 'This line is in no method that can carry advice.',
    ),
    ...section('Calls', drawn, explanation?.advice.length ? 'None found in the source.' : undefined),
    ...section('Facts', explanation?.facts.flatMap(item) ?? []),
    ...section('Findings', found, 'None here.'),
    ...section('Notes', notes.flatMap(item)),
    '',
  ].join('\n');
}

function statusOf({ muted, severity }: JudgedFinding): string {
  if (muted) return MUTED[muted];
  return severity === 'info' ? 'reported only with --verbose' : 'reported';
}

/** What stands between a caller and the method. */
function layerOf({ advice }: Explanation): string {
  const names = advice.map(({ mechanism }) => /proxy|dispatcher/i.exec(mechanism)?.[0].toLowerCase());
  return (new Set(names).size === 1 && names[0]) || 'advice';
}

/** One arrow for each call, in columns: it passes through the box, or the box is missing from its way. */
function pictureOf(calls: Explanation['calls'], layer = '', { paint }: Style) {
  const through = `──▶[ ${layer} ]──▶`;
  const around = `${'─'.repeat(through.length - 1)}▶`;
  const widest = (side: 'from' | 'to') =>
    calls.reduce((most, call) => Math.max(most, stringWidth(call[side])), 0);
  const [fromWidth, toWidth] = [widest('from'), widest('to')];
  const padded = (name: string, width: number) => printableLine(name) + ' '.repeat(width - stringWidth(name));
  return calls.map((call) => {
    const [color, way, result] = call.getsAdvice
      ? [paint.green, through, 'gets it ']
      : [paint.red, around, 'skips it'];
    return {
      call,
      arrow: `${padded(call.from, fromWidth)} ${color(way)} ${padded(call.to, toWidth)}  ${color(result)}`,
    };
  });
}
