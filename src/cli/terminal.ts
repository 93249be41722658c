import { Style } from '../report/terminal/style.js';
import { printableLine } from '../support/printable.js';
import { UserError } from '../support/user-error.js';
import type { Flags } from './flags.js';

/** A run shorter than this shows no progress. */
const PATIENCE_MS = 600;
const CLEAR_LINE = '\r\x1b[K';

export function stdoutStyle(flags: Flags): Style {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const wanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isTerminal(process.stdout);
  return new Style(flags.color && !NO_COLOR && wanted, process.stdout.columns || undefined);
}

/** For the commands that only print text. */
export function textStyle(command: string, flags: Flags): Style {
  if (flags.format === 'pretty' && flags.output === undefined) return stdoutStyle(flags);
  throw new UserError(`\`proxylint ${command}\` prints text: it takes neither --format nor --output.`);
}

export function notify(notice: string): void {
  process.stderr.write(`${printableLine(notice)}\n`);
}

/** Shows the current step of long work on one line of a terminal, and leaves no trace of it. */
export async function withProgress<T>(work: (onProgress: (step: string) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  let isShown = false;
  try {
    return await work((step) => {
      if (!isTerminal(stderr) || performance.now() < PATIENCE_MS) return;
      stderr.write(CLEAR_LINE + step.slice(0, (stderr.columns || 80) - 1));
      isShown = true;
    });
  } finally {
    if (isShown) stderr.write(CLEAR_LINE);
  }
}

function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}
