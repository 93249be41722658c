import fastGlob from 'fast-glob';
import { getOrCompute, memoize, once } from '../../support/memoize.js';
import type { Disk } from '../files/disk.js';
import { absolute, childOf, dirname } from '../files/paths.js';
import { parseJson, recordOf, stringsOf } from '../formats/json.js';
import { readYaml } from '../formats/yaml.js';
import type { Dependency } from '../workspace.js';
import { NO_FACTS, type Project, type ProjectFacts } from './project.js';

/** Bundled applications list what they ship under devDependencies too. */
const SECTIONS = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies'];
const NX_FOLDERS = ['apps/**', 'libs/**', 'packages/**'];

export class NpmProjects {
  private readonly byFolder = new Map<string, Project>();

  constructor(private readonly disk: Disk) {}

  at(root: string): Project {
    return getOrCompute(this.byFolder, root, () => {
      const project: Project = {
        root,
        build: 'npm',
        buildFile: childOf(root, 'package.json'),
        members: once(() => this.workspaceUnder(this.topOf(project))),
        facts: once(() => this.factsOf(project)),
      };
      return project;
    });
  }

  private readonly manifestOf = memoize(({ root }: Project) => {
    const file = childOf(root, 'package.json');
    const manifest = parseJson(this.disk.textOf(file));
    if (manifest.problem) this.disk.skip(file, manifest.problem);
    return manifest;
  });

  /** The package, then those that it lists as its workspaces. */
  private readonly workspaceUnder = memoize((top: Project): Project[] => {
    const patterns = this.workspaceGlobs(top).map((glob) => `${glob.replace(/\/+$/, '')}/package.json`);
    const options = {
      cwd: top.root,
      ignore: ['**/{node_modules,dist}/**'],
      followSymbolicLinks: false,
      suppressErrors: true,
    };
    const folders = fastGlob.sync(patterns, options).map((file) => dirname(absolute(top.root, file)));
    const members = folders.sort().filter((folder) => this.disk.mayReach(top.root, folder));
    return [...new Set([top, ...members.map((folder) => this.at(folder))])];
  });

  private readonly byName = memoize(
    (members: Project[]) => new Map(members.map((it) => [this.manifestOf(it).value.name, it])),
  );

  private topOf(project: Project): Project {
    const above = this.disk
      .ancestry(project.root)
      .filter((folder) => this.disk.find(folder, ['package.json']));
    return (
      above.map((folder) => this.at(folder)).findLast((it) => this.workspaceUnder(it).includes(project)) ??
      project
    );
  }

  private workspaceGlobs(top: Project): string[] {
    const { workspaces } = this.manifestOf(top).value;
    const [pnpm, lerna, nx] = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json'].map((it) =>
      this.disk.find(top.root, [it]),
    );
    const pnpmPackages = pnpm && readYaml(this.disk, pnpm)[0]?.find((it) => it.key === 'packages');
    return [
      ...stringsOf(workspaces),
      ...stringsOf(recordOf(workspaces).packages),
      ...(pnpmPackages ? pnpmPackages.value.split(/,(?![^{]*\})/) : []),
      ...(lerna ? stringsOf(parseJson(this.disk.textOf(lerna)).value.packages ?? 'packages/*') : []),
      ...(nx ? NX_FOLDERS : []),
    ].filter((glob) => glob !== '' && !glob.startsWith('/'));
  }

  private factsOf(project: Project): ProjectFacts {
    const members = project.members();
    const [top = project] = members;
    // What the workspace root installs is hoisted, so every package can import it.
    const manifests = [...new Set([project, top])].map(this.manifestOf);
    const declared = manifests.flatMap((it) => dependenciesIn(it.value));
    const local = this.byName(members);
    // Nx links its projects by tsconfig paths, without naming them in package.json.
    const isNx = !!this.disk.find(top.root, ['nx.json']);
    return {
      ...NO_FACTS,
      uses: isNx ? members : declared.flatMap((it) => local.get(it.name) ?? []),
      dependencies: declared.filter((it) => !local.has(it.name)),
      dependenciesComplete: manifests.every((it) => !it.problem),
    };
  }
}

function dependenciesIn(manifest: Record<string, unknown>): Dependency[] {
  return SECTIONS.flatMap((section) => Object.entries(recordOf(manifest[section]))).map(([name, range]) => ({
    group: '',
    name,
    version: stringsOf(range)[0],
  }));
}
