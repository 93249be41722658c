import { defaultConfig } from '../../src/config/config.js';
import { loadPrograms } from '../../src/engine/programs.js';
import { loadWorkspace } from '../../src/workspace/load.js';
import { temporaryFolder } from './temporary.js';

/** The program over the given files, with a way to name its types. */
export async function jvmProgram(files) {
  const cwd = temporaryFolder(files);
  const workspace = await loadWorkspace({
    cwd,
    paths: ['.'],
    config: defaultConfig(cwd),
    includeTests: false,
  });
  const { jvm: program } = await loadPrograms(workspace, false);
  return { program, type: (name) => program.typeNamed(name, workspace.sources[0].module) };
}
