import type { CheckRequest, Outcome } from '../engine/check.js';
import { planFixes } from '../fix/plan.js';
import { writeChanges } from '../fix/write.js';
import { paintedPatch, patchOf } from '../report/patch.js';
import { Places } from '../report/places.js';
import { counted } from '../support/count.js';
import type { Flags } from './flags.js';
import { notify, stdoutStyle, withProgress } from './terminal.js';

/** Writes or previews the fixes, and returns the findings of the files as they then are on disk. */
export async function fix(request: CheckRequest, flags: Flags): Promise<Outcome> {
  const { before, after, changes, fixed, declined } = await withProgress((onProgress) =>
    planFixes({ ...request, onProgress }, flags.unsafeFixes ?? false),
  );
  const places = new Places(after.workspace, request.cwd);
  if (flags.diff) {
    const patch = patchOf(changes, before.workspace, places);
    process.stdout.write(process.stdout.isTTY ? paintedPatch(patch, stdoutStyle(flags)) : patch);
  } else {
    writeChanges(changes, before.workspace);
  }

  for (const { finding, reason } of declined) {
    notify(`Not fixed: ${finding.rule} at ${places.labelOf(finding.span)}, because ${reason}.`);
  }
  const extent = `${counted(fixed.length, 'finding')} in ${counted(changes.length, 'file')}`;
  if (changes.length === 0) notify('No fix to apply.');
  else if (flags.diff) notify(`Would fix ${extent}.`);
  else
    notify(
      `Fixed ${extent}. This switches on behaviour that was off: review the changes and run your tests.`,
    );
  return flags.diff ? before : after;
}
