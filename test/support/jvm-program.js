import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { defaultConfig } from '../../src/config/config.js';
import { loadPrograms } from '../../src/engine/programs.js';
import { loadWorkspace } from '../../src/workspace/load.js';

/** The program over the given files, with a way to name its types. */
export async function jvmProgram(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'proxylint-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const workspace = await loadWorkspace({
    cwd,
    paths: ['.'],
    config: defaultConfig(cwd),
    includeTests: false,
  });
  const { jvm: program } = await loadPrograms(workspace, false);
  return { program, type: (name) => program.typeNamed(name, workspace.sources[0].module) };
}
