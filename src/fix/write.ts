import { accessSync, constants, readFileSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { stageFile, type StagedFile } from '../support/staged-file.js';
import { causeOf } from '../support/system-error.js';
import { UserError } from '../support/user-error.js';
import type { Workspace } from '../workspace/workspace.js';

export interface Change {
  file: string;
  before: string;
  after: string;
}

/** Why the file must be left alone, worded to follow its name. */
export function obstacleToWriting(file: string, workspace: Workspace): string | undefined {
  try {
    accessSync(file, constants.W_OK);
    accessSync(dirname(realpathSync(file)), constants.W_OK);
    if (isAsRead(file, workspace)) return undefined;
    return 'changed since it was read, or has bytes that are not valid in its encoding';
  } catch (error) {
    return `cannot be written: ${causeOf(error)}`;
  }
}

/** A fix can span files, so none is replaced until all are staged and known to be as they were read. */
export function writeChanges(changes: Change[], workspace: Workspace): void {
  const staged: StagedFile[] = [];
  const giveUp = (file: string, cause: string) => new UserError(`No fix was written: ${file} ${cause}.`);
  try {
    for (const { file, after } of changes) {
      const bytes = workspace.bytesFor(file, after);
      if (!bytes) throw giveUp(file, 'has an encoding that cannot hold the new text');
      staged.push(stageFile(file, bytes));
    }
    for (const { file } of changes) {
      const obstacle = obstacleToWriting(file, workspace);
      if (obstacle) throw giveUp(file, obstacle);
    }
    for (const file of staged) file.commit();
  } finally {
    for (const file of staged) file.discard();
  }
}

function isAsRead(file: string, workspace: Workspace): boolean {
  return workspace.bytesFor(file, workspace.textOf(file) ?? '')?.equals(readFileSync(file)) ?? false;
}
