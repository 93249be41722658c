import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { printable, printableLine } from '../support/printable.js';
import type { Change } from '../fix/write.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Places } from './places.js';
import type { Style } from './terminal/style.js';

/** A unified diff that `git apply` and `patch -p1` take, for files in UTF-8. */
export function patchOf(changes: Change[], workspace: Workspace, places: Places): string {
  return changes
    .map(({ file, before, after }) => {
      const name = printableLine(places.nameOf(file));
      const mark = workspace.bytesFor(file, '')?.toString() === '\ufeff' ? '\ufeff' : '';
      return createTwoFilesPatch(
        `a/${name}`,
        `b/${name}`,
        mark + before,
        mark + after,
        undefined,
        undefined,
        {
          context: 3,
          headerOptions: FILE_HEADERS_ONLY,
        },
      );
    })
    .join('');
}

export function paintedPatch(patch: string, { paint }: Style): string {
  return printable(patch)
    .replace(/^(---|\+\+\+|@@) .*/gm, (line) => paint.bold(line))
    .replace(/^\+.*/gm, (line) => paint.green(line))
    .replace(/^-.*/gm, (line) => paint.red(line));
}
