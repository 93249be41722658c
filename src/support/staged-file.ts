import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from './system-error.js';
import { UserError } from './user-error.js';

/** New content, written beside the file that it will replace in one step. */
export interface StagedFile {
  commit(): void;
  /** Does nothing after `commit`. */
  discard(): void;
}

/** Keeps the mode and owner of an existing file, and writes through a symbolic link. */
export function stageFile(path: string, content: Buffer | string): StagedFile {
  const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.proxylint-${randomUUID()}.tmp`);
  const discard = () => fs.rmSync(temporary, { force: true });
  const attempt = (step: () => void) => {
    try {
      step();
    } catch (error) {
      discard();
      throw new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
    }
  };
  attempt(() => {
    const old = fs.statSync(target, { throwIfNoEntry: false });
    fs.writeFileSync(temporary, content, { flag: 'wx', mode: old?.mode, flush: true });
    if (!old) return;
    // Only root may give a file away, and only root's files would be a surprise, as after a run in a container.
    if (process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
    fs.chmodSync(temporary, old.mode);
  });
  return { commit: () => attempt(() => fs.renameSync(temporary, target)), discard };
}
