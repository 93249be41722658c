import { getOrCompute } from '../../support/memoize.js';
import { isOutputName, JVM_BUILD_FILES } from '../files/conventions.js';
import type { Disk } from '../files/disk.js';
import { basename, below, dirname, isWithin } from '../files/paths.js';
import { GradleProjects } from './gradle/projects.js';
import { MavenProjects } from './maven/projects.js';
import { NpmProjects } from './npm.js';
import { projectWithoutBuild, type Project } from './project.js';
import { Tsconfigs } from './tsconfig.js';

export type Family = 'jvm' | 'typescript';

/** Finds the project that a folder's files belong to. */
export class Projects {
  readonly tsconfigs: Tsconfigs;
  private readonly maven: MavenProjects;
  private readonly gradle: GradleProjects;
  private readonly npm: NpmProjects;
  private readonly byFolder = new Map<string, Project>();
  private readonly withoutBuild = new Map<string, Project>();

  constructor(private readonly disk: Disk) {
    this.tsconfigs = new Tsconfigs(disk);
    this.maven = new MavenProjects(disk);
    this.gradle = new GradleProjects(disk);
    this.npm = new NpmProjects(disk);
  }

  /**
   * `start` is the folder whose scan led here. A build file above it must show that the folder is its own:
   * a sample or a scratch folder that merely lies inside a repository is analysed by itself.
   */
  of(family: Family, folder: string, start: string): Project {
    return getOrCompute(this.byFolder, `${family}:${folder}`, () => {
      const project = family === 'jvm' ? this.jvmProject(folder, start) : this.npmProject(folder, start);
      if (project) return project;
      const root = this.rootWithoutBuild(family, folder, start);
      return getOrCompute(this.withoutBuild, `${family}:${root}`, () => projectWithoutBuild(root));
    });
  }

  private jvmProject(folder: string, start: string): Project | undefined {
    const root = this.disk.ancestry(folder).find((it) => this.disk.find(it, JVM_BUILD_FILES));
    if (!root) return undefined;
    const pom = this.disk.find(root, ['pom.xml']);
    const project = pom ? this.maven.at(pom) : this.gradle.holding(folder, root);
    if (!project || isWithin(project.root, start)) return project;
    const [first = ''] = below(project.root, folder).split('/');
    const isDeclared = () => {
      const text = (project.buildFile && this.disk.textOf(project.buildFile)) ?? '';
      return text.split('\n').some((line) => /source|srcDir/i.test(line) && line.includes(first));
    };
    return first === 'src' || isOutputName(first) || isDeclared() ? project : undefined;
  }

  private npmProject(folder: string, start: string): Project | undefined {
    const root = this.disk.ancestry(folder).find((it) => this.disk.find(it, ['package.json']));
    return root && (isWithin(root, start) || this.isPartOfPackage(folder, root))
      ? this.npm.at(root)
      : undefined;
  }

  private isPartOfPackage(folder: string, root: string): boolean {
    const own = this.tsconfigs.filesIn(root);
    if (own.length === 0)
      return !!this.disk.gitRootOf(root) || /^(src|lib|apps?|libs|packages)(\/|$)/.test(below(root, folder));
    const nested = this.disk.ancestry(folder).filter((it) => it !== root && isWithin(it, root));
    const bases = nested
      .flatMap((it) => this.tsconfigs.filesIn(it))
      .flatMap((it) => this.tsconfigs.lineageOf(it));
    return own.some((file) => this.tsconfigs.covers(file, folder) || bases.includes(file));
  }

  private rootWithoutBuild(family: Family, folder: string, start: string): string {
    const ancestry = this.disk.ancestry(folder);
    if (family === 'typescript') {
      const configured = ancestry.find((it) => this.disk.find(it, ['tsconfig.json']));
      const covers = (root: string) =>
        this.tsconfigs.filesIn(root).some((it) => this.tsconfigs.covers(it, folder));
      if (configured && (isWithin(configured, start) || covers(configured))) return configured;
    }
    const main = family === 'jvm' && ancestry.find((it) => it.endsWith('/src/main'));
    const sources = main
      ? dirname(main)
      : ancestry.findLast((it) => basename(it) === 'src' && it !== start && isWithin(it, start));
    return sources ? dirname(sources) : start;
  }
}
