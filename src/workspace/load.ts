import { memoize } from '../support/memoize.js';
import { UserError } from '../support/user-error.js';
import { Projects } from './builds/locate.js';
import type { Project } from './builds/project.js';
import { isDeclarationFile, languageOf } from './files/conventions.js';
import { Disk } from './files/disk.js';
import { dirname } from './files/paths.js';
import { findTargets } from './files/selection.js';
import type { Module, Source, Workspace, WorkspaceRequest } from './workspace.js';

export async function loadWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const disk = new Disk(request.overlay);
  const projects = new Projects(disk);
  const moduleOf = memoize((project: Project): Module => ({
    ...project,
    ...project.facts(),
    dependsOn: [],
    jvm: { ...project.facts(), settings: () => [], xml: () => [], registeredTypes: () => [] },
  }));
  const requested = new Set<string>();
  const sources = new Map<string, Source>();
  for (const target of findTargets(disk, request)) {
    for (const path of target.files) {
      if (target.selects(path) && !isDeclarationFile(path)) requested.add(path);
      const language = languageOf(path);
      const text = language && disk.textOf(path);
      if (!language || !text) continue;
      const project = projects.of(language === 'typescript' ? language : 'jvm', dirname(path), target.folder);
      sources.set(path, { path, language, text, module: moduleOf(project) });
    }
  }
  if (sources.size === 0) throw new UserError(`No source file found in ${request.paths.join(', ')}.`);
  return {
    config: request.config,
    sources: [...sources.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
    modules: [...new Set([...sources.values()].map((source) => source.module))],
    isRequested: (path) => requested.has(path),
    textOf: (path) => disk.textOf(path),
    bytesFor: (path, text) => disk.bytesFor(path, text),
    skipped: disk.skipped,
  };
}
