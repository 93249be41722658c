import { existsSync } from 'node:fs';
import { baselineText, readBaseline, updatedBaseline } from '../engine/baseline.js';
import { runCheck, narrow, type CheckRequest, type Outcome } from '../engine/check.js';
import { requestFor } from '../engine/request.js';
import { counted } from '../support/count.js';
import { didYouMean } from '../support/did-you-mean.js';
import { UserError } from '../support/user-error.js';
import { absolute } from '../workspace/files/paths.js';
import type { Flags } from './flags.js';
import { printReport, saveFile } from './output.js';
import { notify, withProgress } from './terminal.js';
import { tuneForShortRun } from './tuning.js';

/** Returns the exit code. */
export async function check(paths: string[], flags: Flags): Promise<number> {
  checkUsage(paths, flags);
  tuneForShortRun();
  const baseline = flags.updateBaseline ? undefined : flags.baseline;
  const request = await requestFor({ ...flags, paths, rules: flags.rule, baseline });
  const outcome = await outcomeOf(request, flags);
  printReport(outcome, request.cwd, flags);
  const failing = { error: ['error'], warning: ['error', 'warning'], never: [] as string[] }[flags.failOn];
  return outcome.reported.some(({ severity }) => failing.includes(severity)) ? 1 : 0;
}

function checkUsage([first]: string[], flags: Flags): void {
  const refuse = (message: string) => {
    throw new UserError(message);
  };
  const fixes = flags.fix || flags.diff;
  if (flags.unsafeFixes && !fixes)
    refuse('--unsafe-fixes needs --fix to apply them, or --diff to preview them.');
  if (flags.updateBaseline && !flags.baseline) refuse('--update-baseline needs --baseline FILE.');
  if (flags.updateBaseline && fixes)
    refuse('--update-baseline cannot be combined with --fix or --diff: fix first.');
  if (flags.diff && flags.format !== 'pretty' && !flags.output) {
    refuse(
      `--diff and --format ${flags.format} both print to stdout. Send the report to a file with --output.`,
    );
  }
  const command = first && !existsSync(first) && didYouMean(first, ['rules', 'explain']);
  if (command) refuse(`There is no command, file or folder "${first}".${command}`);
}

async function outcomeOf(request: CheckRequest, flags: Flags): Promise<Outcome> {
  if (flags.fix || flags.diff) return (await import('./fix.js')).fix(request, flags);
  if (flags.updateBaseline && flags.baseline) return updateBaseline(request, flags.baseline);
  return withProgress((onProgress) => runCheck({ ...request, onProgress }));
}

async function updateBaseline(request: CheckRequest, name: string): Promise<Outcome> {
  const path = absolute(request.cwd, name);
  const old = existsSync(path) ? readBaseline(path) : { path, entries: [] };
  const outcome = await withProgress((onProgress) => runCheck({ ...request, baseline: old, onProgress }));
  const baseline = updatedBaseline(old, outcome);
  saveFile(name, baselineText(baseline));
  const added = baseline.entries.length - old.entries.length + outcome.stale;
  notify(
    `Recorded ${counted(baseline.entries.length, 'finding')} in ${name}: ${added} new, ${outcome.stale} stale pruned.`,
  );
  return narrow(outcome, { ...request, baseline });
}
