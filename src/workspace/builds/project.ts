import type { Dependency, JvmBuild, Module } from '../workspace.js';

/** A module as its build files describe it, before it is linked with the others. */
export interface Project {
  root: string;
  build: Module['build'];
  buildFile?: string;
  /** Every project of its reactor, settings file or workspace, itself included. One array for them all. */
  members(): Project[];
  facts(): ProjectFacts;
}

export type Frameworks = Pick<JvmBuild, 'bootVersion' | 'springVersion' | 'platform'>;

export interface ProjectFacts extends Pick<JvmBuild, 'plugins' | 'weaves' | 'kotlin'> {
  frameworks: Frameworks;
  /** Projects of the same build that it depends on directly. */
  uses: Project[];
  dependencies: Dependency[];
  dependenciesComplete: boolean;
  /** The declared encoding of its sources. */
  charset?: string;
  /** A build property, as resource filtering would insert it. */
  property(name: string): string | undefined;
}

export const NO_FACTS: ProjectFacts = {
  frameworks: {},
  uses: [],
  dependencies: [],
  dependenciesComplete: false,
  plugins: [],
  weaves: false,
  kotlin: { compilerArguments: [], allOpen: [] },
  property: () => undefined,
};

export function projectWithoutBuild(root: string): Project {
  const project: Project = { root, build: 'none', members: () => members, facts: () => NO_FACTS };
  const members = [project];
  return project;
}
