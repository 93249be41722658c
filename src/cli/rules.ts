import { CATALOGUE } from '../engine/catalogue.js';
import type { Flags } from './flags.js';
import { textStyle } from './terminal.js';

export function listRules(flags: Flags): void {
  const style = textStyle('rules', flags);
  const width = Math.max(...CATALOGUE.map(({ id }) => id.length)) + 2;
  const rows = CATALOGUE.map(({ id, summary }) => {
    const text = style.wrapped(style.prose(summary), width).join('\n');
    return style.paint.bold(id) + text.slice(id.length);
  });
  process.stdout.write(
    `${rows.join('\n')}\n\n${style.paint.dim("proxylint explain RULE shows a rule's page.")}\n`,
  );
}
