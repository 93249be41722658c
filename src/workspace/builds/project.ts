import type { Dependency, JvmBuild, Module } from '../workspace.js';

/** A module as its build files describe it, before it is linked with the others. */
export interface Project {
  root: string;
  build: Module['build'];
  buildFile?: string;
  /** The top project of its reactor, settings file or workspace; itself when it stands alone. */
  top(): Project;
  /** For a top project: every project of the build. */
  members(): Project[];
  facts(): ProjectFacts;
}

export interface ProjectFacts extends Pick<
  JvmBuild,
  'bootVersion' | 'springVersion' | 'platform' | 'plugins' | 'weaves' | 'kotlin'
> {
  /** Projects of the same build that it depends on directly. */
  uses: Project[];
  dependencies: Dependency[];
  dependenciesComplete: boolean;
  /** The declared encoding of its sources. */
  charset?: string;
}

export function noFacts(): ProjectFacts {
  return {
    uses: [],
    dependencies: [],
    dependenciesComplete: false,
    plugins: [],
    weaves: false,
    kotlin: { compilerArguments: [], allOpen: [] },
  };
}

export function projectWithoutBuild(root: string): Project {
  const facts = noFacts();
  const project: Project = {
    root,
    build: 'none',
    top: () => project,
    members: () => [project],
    facts: () => facts,
  };
  return project;
}
