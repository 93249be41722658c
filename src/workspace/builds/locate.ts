import { getOrCompute, once } from '../../support/memoize.js';
import { JVM_BUILD_FILES } from '../files/conventions.js';
import type { Disk } from '../files/disk.js';
import { isWithin } from '../files/paths.js';
import { noFacts, projectWithoutBuild, type Project } from './project.js';

export type Family = 'jvm' | 'typescript';

/** Finds the project that a folder's files belong to. */
export class Projects {
  private readonly known = new Map<string, Project>();

  constructor(private readonly disk: Disk) {}

  /** `named` is the folder of the command-line path that led here. */
  of(family: Family, folder: string, named: string): Project {
    for (const root of this.disk.ancestry(folder)) {
      if (family === 'typescript' && !isWithin(root, named)) break;
      const buildFile = this.disk.find(root, family === 'jvm' ? JVM_BUILD_FILES : ['package.json']);
      if (buildFile) return getOrCompute(this.known, buildFile, () => this.read(root, buildFile));
    }
    return getOrCompute(this.known, `${family}:${named}`, () => projectWithoutBuild(named));
  }

  private read(root: string, buildFile: string): Project {
    const build = buildFile.endsWith('.xml') ? 'maven' : buildFile.endsWith('.json') ? 'npm' : 'gradle';
    const facts = once(() => {
      const text = this.disk.textOf(buildFile) ?? '';
      const bootVersion =
        /(?:spring-boot-starter-parent<\/artifactId>\s*<version>|org\.springframework\.boot["']\)? version ["'])(\d[\w.-]*)/.exec(
          text,
        )?.[1];
      return { ...noFacts(), bootVersion };
    });
    return { ...projectWithoutBuild(root), build, buildFile, facts };
  }
}
