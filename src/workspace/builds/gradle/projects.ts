import { getOrCompute, once } from '../../../support/memoize.js';
import { GRADLE_SETTINGS } from '../../files/conventions.js';
import type { Disk } from '../../files/disk.js';
import type { Project, ProjectFacts } from '../project.js';
import { GradleBuild, type GradleProject } from './build.js';
import { gradleFactsOf } from './facts.js';

export class GradleProjects {
  private readonly builds = new Map<string, Map<string, Project>>();

  constructor(private readonly disk: Disk) {}

  /** The project that holds `folder`, given the nearest folder above it with a script or settings file. */
  holding(folder: string, nearest: string): Project | undefined {
    // Gradle ignores a settings file left behind in a project that an outer one includes.
    const settingsRoot = this.disk
      .ancestry(nearest)
      .findLast((it) => this.disk.find(it, GRADLE_SETTINGS) && this.projectsOf(it).has(nearest));
    const projects = this.projectsOf(settingsRoot ?? nearest);
    // An included project needs no script of its own, so it can lie below `nearest`.
    return projects.get(this.disk.ancestry(folder).find((it) => projects.has(it)) ?? nearest);
  }

  /** By folder. */
  private projectsOf(root: string): Map<string, Project> {
    return getOrCompute(
      this.builds,
      root,
      () => new Map(linkProjects(new GradleBuild(this.disk, root)).map((it) => [it.root, it])),
    );
  }
}

function linkProjects(build: GradleBuild): Project[] {
  const byReference = new Map<string, Project>();
  const projects = [...build.projects().values()].map((declared) => {
    const project: Project = {
      root: declared.folder,
      build: 'gradle',
      buildFile: declared.script,
      members: () => projects,
      facts: once(() => factsOf(declared)),
    };
    byReference.set(normalised(declared.path), project);
    return project;
  });

  /** A settings file that renames projects in code mostly names them after their folders. */
  function resolve(reference: string, from: GradleProject): Project | undefined {
    const key = normalised(reference);
    return (
      byReference.get(key) ??
      byReference.get(normalised(`${from.path}:${reference}`)) ??
      projects.find((it) => normalised(it.root).endsWith(key))
    );
  }

  function factsOf(declared: GradleProject): ProjectFacts {
    const facts = gradleFactsOf(build, declared);
    const uses = facts.uses.flatMap((reference) => resolve(reference, declared) ?? []);
    return {
      ...facts,
      uses,
      dependenciesComplete: facts.dependenciesComplete && uses.length === facts.uses.length,
    };
  }

  return projects;
}

/** One spelling for `:shop:order-api` and the accessor `shop.orderApi`. */
function normalised(reference: string): string {
  return `:${reference}`
    .replace(/[:./]+/g, ':')
    .replace(/[-_]/g, '')
    .toLowerCase();
}
