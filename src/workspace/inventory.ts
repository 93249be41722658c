import { getOrCompute } from '../support/memoize.js';
import type { Family, Projects } from './builds/locate.js';
import type { Project } from './builds/project.js';
import { isResource, languageOf } from './files/conventions.js';
import { below, dirname } from './files/paths.js';

export function familyOf(file: string): Family {
  return languageOf(file) === 'typescript' ? 'typescript' : 'jvm';
}

/** The files of a run, by project. */
export class Inventory {
  /** Each source file with its project. */
  readonly sources = new Map<string, Project>();
  /** Each resource with the folder whose scan found it. */
  private readonly resources = new Map<string, string>();
  private resourcesByProject?: Map<Project, string[]>;

  constructor(private readonly projects: Projects) {}

  /** Adds a file that a scan of `start` found, if its project is wanted. */
  add(file: string, start: string, isWanted: (project: Project) => boolean = () => true): void {
    if (!languageOf(file)) {
      if (isResource(file)) getOrCompute(this.resources, file, () => start);
    } else if (!this.sources.has(file)) {
      const project = this.projects.of(familyOf(file), dirname(file), start);
      if (isWanted(project)) this.sources.set(file, project);
    }
  }

  /** Those of production code, sorted. To be asked only once every file is added. */
  resourcesOf(project: Project): string[] {
    this.resourcesByProject ??= this.groupResources();
    return this.resourcesByProject.get(project)?.sort() ?? [];
  }

  private groupResources(): Map<Project, string[]> {
    const groups = new Map<Project, string[]>();
    for (const [file, start] of this.resources) {
      const project = this.projects.of('jvm', dirname(file), start);
      if (!/^src\/(it|test\w*|\w+Test)\//.test(below(project.root, file)))
        getOrCompute(groups, project, () => []).push(file);
    }
    return groups;
  }
}
