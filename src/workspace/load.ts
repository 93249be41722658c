import { compareText } from '../support/collections.js';
import { UserError } from '../support/user-error.js';
import { listed } from '../support/words.js';
import type { Project } from './builds/project.js';
import { takeInventory } from './context.js';
import { isDeclarationFile, isMarkedGenerated, isResource, languageOf } from './files/conventions.js';
import { Disk } from './files/disk.js';
import { findTargets, type Target } from './files/selection.js';
import { moduleFactory } from './modules.js';
import type { Module, Source, Workspace, WorkspaceRequest } from './workspace.js';

export async function loadWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const disk = new Disk(request.overlay);
  const targets = findTargets(disk, request);
  const inventory = takeInventory(disk, targets, request.includeTests);
  const moduleOf = moduleFactory(disk, (project) => inventory.resourcesOf(project));
  const sources = readSources(disk, inventory.sources, moduleOf);
  const requested = requestedFiles(disk, targets);
  if (![...requested].some(languageOf)) throw noSourceError(request, targets);
  const excluded = new Set(targets.flatMap((it) => it.files).filter((file) => !requested.has(file)));
  disk.forgetSkipped((file) => excluded.has(file) && !!languageOf(file));
  const builds = new Set([...new Set(inventory.sources.values())].map((project) => project.members()));
  return {
    config: request.config,
    sources,
    modules: [...new Set([...[...builds].flat().map(moduleOf), ...sources.map((it) => it.module)])],
    isRequested: (path) => requested.has(path),
    textOf: (path) => disk.textOf(path),
    bytesFor: (path, text) => disk.bytesFor(path, text),
    skipped: disk.skipped,
  };
}

function readSources(
  disk: Disk,
  files: Map<string, Project>,
  moduleOf: (project: Project) => Module,
): Source[] {
  return [...files]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([path, project]) => {
      const language = languageOf(path);
      const text = disk.textOf(path, () => project.facts().charset);
      return language && text ? { path, language, text, module: moduleOf(project) } : [];
    });
}

/** Declaration files and generated code that a scan finds serve as context only. */
function requestedFiles(disk: Disk, targets: Target[]): Set<string> {
  const requested = new Set<string>();
  for (const { files, isFolder, selects } of targets) {
    for (const file of files.filter(selects)) {
      const text = languageOf(file) && disk.textOf(file);
      if (isFolder && (isDeclarationFile(file) || (text && isMarkedGenerated(text)))) continue;
      if (text === '') disk.skip(file, 'the file is empty');
      if (!languageOf(file) && !isResource(file))
        disk.skip(file, 'not a TypeScript, Java or Kotlin source file');
      requested.add(file);
    }
  }
  return requested;
}

function noSourceError({ paths, includeTests }: WorkspaceRequest, targets: Target[]): UserError {
  const place = paths.every((it) => it === '.') ? 'the current folder' : listed(paths);
  const isFiltered = targets.some((target) =>
    target.files.some((it) => languageOf(it) && !target.selects(it)),
  );
  const leftOut = `${includeTests ? 'Generated' : 'Tests (see --include-tests), generated'} code, build output and git-ignored files`;
  const hint = isFiltered
    ? ' The "include" and "exclude" settings of the config leave none.'
    : targets.some((it) => it.isFolder)
      ? ` ${leftOut} are left out unless named.`
      : '';
  return new UserError(`No source file (TypeScript, Java or Kotlin) found in ${place}.${hint}`);
}
