import { getOrCompute } from '../support/memoize.js';
import { Projects, type Family } from './builds/locate.js';
import type { Project } from './builds/project.js';
import type { Disk } from './files/disk.js';
import { languageOf } from './files/conventions.js';
import { topPackageFolderOf } from './files/packages.js';
import { absolute, childOf, dirname, isWithin } from './files/paths.js';
import { scan } from './files/scan.js';
import type { Target } from './files/selection.js';
import { familyOf, Inventory } from './inventory.js';

const RELATIVE_IMPORT = /\b(?:from|import)[\s(]*["'](\.\.?(?:\/[^"'\r\n]*)?)["']/g;
const IMPORT_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '/index.ts', '/index.tsx'];

/** The files asked for, and those that they must be read together with. */
export function takeInventory(disk: Disk, targets: Target[], includeTests: boolean): Inventory {
  const context = new Context(disk, targets, includeTests);
  // Outer folders go first, so that the order of the paths does not decide which project a file is in.
  for (const target of targets.toSorted((a, b) => a.path.length - b.path.length)) context.addTarget(target);
  context.addImportedFiles();
  return context.inventory;
}

class Context {
  readonly inventory: Inventory;
  private readonly projects: Projects;
  private readonly scans: Map<string, string[]>;
  private readonly builds = new Set<Project[]>();

  constructor(
    private readonly disk: Disk,
    targets: Target[],
    private readonly includeTests: boolean,
  ) {
    this.projects = new Projects(disk);
    this.inventory = new Inventory(this.projects);
    this.scans = new Map(targets.filter((it) => it.isFolder).map((it) => [it.path, it.files]));
  }

  addTarget({ files, folder }: Target): void {
    const firstJvmFile = files.find((it) => languageOf(it) && familyOf(it) === 'jvm');
    const packages = firstJvmFile && topPackageFolderOf(this.disk, firstJvmFile);
    // A path inside a package tree stands for part of that tree, whose source root is the project.
    const enclosing = packages && isWithin(folder, packages) ? packages : undefined;
    const startOf = (file: string) => (enclosing && familyOf(file) === 'jvm' ? dirname(enclosing) : folder);
    for (const file of files) this.inventory.add(file, startOf(file));
    for (const file of files) {
      const project = this.inventory.sources.get(file);
      if (!project) continue;
      if (this.isWholeProject(project, familyOf(file))) this.addBuildOf(project, familyOf(file));
      else if (enclosing && familyOf(file) === 'jvm') this.addPackages(project, enclosing);
    }
  }

  /** Without a build, only a tsconfig or the `src/main` layout shows that a folder is one project. */
  private isWholeProject({ build, root }: Project, family: Family): boolean {
    return (
      build !== 'none' || this.disk.exists(childOf(root, family === 'jvm' ? 'src/main' : 'tsconfig.json'))
    );
  }

  private addBuildOf(project: Project, family: Family): void {
    const members = project.members();
    if (this.builds.has(members)) return;
    this.builds.add(members);
    const roots = members.map((it) => it.root);
    const linked =
      family === 'typescript' ? outermost(roots.flatMap((it) => this.projects.tsconfigs.linkedFrom(it))) : [];
    const wanted = new Set(members);
    for (const folder of outermost([...roots, ...linked])) {
      for (const file of this.filesUnder(folder).filter((it) => familyOf(it) === family)) {
        this.inventory.add(
          file,
          folder,
          (it) => wanted.has(it) || linked.some((other) => isWithin(file, other)),
        );
      }
    }
  }

  private addPackages(project: Project, folder: string): void {
    if (this.scans.has(folder)) return;
    for (const file of this.filesUnder(folder).filter((it) => familyOf(it) === 'jvm')) {
      this.inventory.add(file, project.root, (it) => it === project);
    }
  }

  /** Follows relative imports to files that no scan took in, such as those of a lone file. */
  addImportedFiles(): void {
    for (const [file, project] of this.inventory.sources) {
      if (familyOf(file) !== 'typescript') continue;
      const folder = dirname(file);
      for (const [, specifier = ''] of this.disk.textOf(file)?.matchAll(RELATIVE_IMPORT) ?? []) {
        const stem = absolute(folder, specifier.replace(/\.[mc]?[jt]sx?$/, ''));
        if (this.inventory.sources.has(`${stem}.ts`) || stem.includes('/node_modules/')) continue;
        const imported = IMPORT_ENDINGS.map((ending) => stem + ending).find((it) => this.disk.exists(it));
        if (imported && this.disk.mayReach(folder, imported)) this.inventory.add(imported, project.root);
      }
    }
  }

  private filesUnder(folder: string): string[] {
    return getOrCompute(this.scans, folder, () =>
      this.disk.list(folder).problem ? [] : scan(this.disk, folder, this.includeTests),
    );
  }
}

function outermost(folders: string[]): string[] {
  const kept: string[] = [];
  for (const folder of folders.toSorted((a, b) => a.length - b.length)) {
    if (!kept.some((it) => isWithin(folder, it))) kept.push(folder);
  }
  return kept;
}
