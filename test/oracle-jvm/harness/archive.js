import { cpSync } from 'node:fs';
import { basename } from 'node:path';

const isResources = (folder) => basename(folder) === 'resources';

/** Copies a program's resources among its classes: CDI looks for beans only beside a beans.xml. */
export function asArchive(program) {
  const [output] = program.classes;
  for (const folder of program.classes.filter(isResources)) cpSync(folder, output, { recursive: true });
  return { ...program, classes: program.classes.filter((folder) => !isResources(folder)) };
}
