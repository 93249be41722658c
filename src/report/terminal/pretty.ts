import type { JudgedFinding } from '../../engine/analysis.js';
import type { Outcome } from '../../engine/check.js';
import type { Related, Suggestion } from '../../model/finding.js';
import { groupBy } from '../../support/collections.js';
import { printableLine } from '../../support/printable.js';
import type { Places } from '../places.js';
import type { Report } from '../report.js';
import { Frames } from './frame.js';
import type { Style } from './style.js';
import { footnotes, headline, nextSteps } from './summary.js';

const MOST_RELATED = 5;
const FLAGS = { safe: ' (--fix)', unsafe: ' (--fix --unsafe-fixes)', manual: '' };

export function pretty(outcome: Outcome, report: Report, places: Places, style: Style): string {
  const { paint } = style;
  const frames = new Frames(places, style);

  function findingLines(finding: JudgedFinding): string[] {
    const { severity, rule, span, related, suggestions } = finding;
    const color = style.of(severity);
    const unlisted = related.length - MOST_RELATED;
    return [
      `  ${color.bold(severity)} ${paint.bold(rule)} ${paint.dim(printableLine(places.labelOf(span)))}`,
      ...style.wrapped(style.prose(finding.message), 2),
      '',
      ...frames.around(span, color),
      '',
      ...relatedLines(related.slice(0, MOST_RELATED), span.file),
      ...(unlisted > 0 ? [paint.dim(`    and ${unlisted} more; --format json lists them all`)] : []),
      ...(related.length > 0 ? [''] : []),
      ...suggestionLines(suggestions, span.file),
      '',
    ];
  }

  /** Places on one line share its code. */
  function relatedLines(related: Related[], home: string): string[] {
    const lineOf = ({ span }: Related) => `${span.file}:${places.rangeOf(span).line}`;
    return [...groupBy(related, lineOf).values()].flatMap((onLine) =>
      onLine.flatMap(({ span, message }, index) => {
        const { line, column } = places.rangeOf(span);
        const place = span.file === home ? `line ${line}` : printableLine(places.labelOf(span));
        const label = paint.dim(index === 0 ? `${place}:` : `column ${column}:`);
        const code = index === onLine.length - 1 ? frames.line(span.file, line, column) : [];
        return [...style.wrapped(`${label} ${style.prose(message)}`, 4, 2), ...code];
      }),
    );
  }

  /** All are named; the first with edits is shown as a diff. */
  function suggestionLines(suggestions: Suggestion[], home: string): string[] {
    const shown = suggestions.find(({ edits }) => edits.length > 0);
    return suggestions.flatMap((suggestion, index) => {
      const label = paint.green.bold(index === 0 ? 'fix:' : ' or:');
      const text = style.prose(suggestion.title) + paint.dim(FLAGS[suggestion.applicability]);
      const [first = '', ...rest] = style.wrapped(text, 9);
      return [
        `    ${label} ${first.trimStart()}`,
        ...rest,
        ...(suggestion === shown ? frames.change(shown.edits, home) : []),
      ];
    });
  }

  const files = [...groupBy(outcome.reported, (finding) => finding.span.file)].flatMap(([file, findings]) => [
    paint.bold.underline(printableLine(places.nameOf(file))),
    '',
    ...findings.flatMap(findingLines),
  ]);
  const notes = [...footnotes(outcome, report), ...nextSteps(outcome)].map((note) => paint.dim(note));
  return [...files, headline(outcome, report, style), ...notes, ''].join('\n');
}
