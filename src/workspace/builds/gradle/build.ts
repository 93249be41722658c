import { getOrCompute, once } from '../../../support/memoize.js';
import { GRADLE_SCRIPTS, GRADLE_SETTINGS, isLeftOutFolder } from '../../files/conventions.js';
import type { Disk } from '../../files/disk.js';
import { absolute, basename, below, childOf } from '../../files/paths.js';
import { parseProperties } from '../../formats/properties.js';
import { reachable } from '../../reachable.js';
import { readCatalog, type Catalog } from './catalog.js';
import { callIn, quotedIn, readScript, wholeText, type Script, type Statement } from './script.js';
import { UNKNOWN, Values } from './values.js';

export interface GradleProject {
  /** Such as `:shop:api`; `:` for the root. */
  path: string;
  folder: string;
  script?: string;
}

/** One Gradle build: its settings file, projects and version catalogs. */
export class GradleBuild {
  private readonly scripts = new Map<string, Script>();

  constructor(
    readonly disk: Disk,
    readonly root: string,
  ) {}

  script(file: string): Script {
    return getOrCompute(this.scripts, file, () => readScript(this.disk, file));
  }

  /** Every statement of a script, at any depth. */
  statementsIn(file: string | undefined): Statement[] {
    return file ? reachable(this.script(file).statements, (it) => it.body) : [];
  }

  readonly settings = once(() => this.statementsIn(this.disk.find(this.root, GRADLE_SETTINGS)));

  /** By path, a parent before its children. */
  readonly projects = once(() => {
    const folders = new Map([[':', this.root], ...this.includedFolders()]);
    const reachableFolders = [...folders].filter(([, folder]) => this.disk.mayReach(this.root, folder));
    return new Map(
      reachableFolders.map(([path, folder]): [string, GradleProject] => {
        const names = [basename(folder), path.slice(path.lastIndexOf(':') + 1)];
        return [path, { path, folder, script: this.scriptIn(folder, names) }];
      }),
    );
  });

  /** buildSrc and the included builds: where convention plugins live. */
  readonly logicFolders = once(() =>
    [
      'buildSrc',
      ...this.settings().flatMap((it) => (/^includeBuild\b/.test(it.head) ? quotedIn(it.head) : [])),
    ]
      .map((path) => absolute(this.root, path))
      .filter(
        (folder) => folder !== this.root && this.disk.mayReach(this.root, folder) && this.disk.exists(folder),
      ),
  );

  readonly catalog = once((): Catalog => {
    const files = new Map([['libs', childOf(this.root, 'gradle/libs.versions.toml')]]);
    for (const declaration of this.settings().flatMap((it) =>
      it.head === 'versionCatalogs' ? it.body : [],
    )) {
      const path = quotedIn(wholeText(declaration)).find((it) => it.endsWith('.toml'));
      const file = path && this.fileAt(this.root, path);
      if (file) files.set(quotedIn(declaration.head)[0] ?? declaration.head, file);
    }
    return new Map(
      [...files].flatMap(([name, file]) =>
        this.disk.exists(file) ? [...readCatalog(this.disk, name, file)] : [],
      ),
    );
  });

  /** Resolves a path as written in a script of `folder`. */
  fileAt(folder: string, written: string): string | undefined {
    const fromRoot = written.replace(/^\$\{?(\w+\.)?(rootDir|settingsDir|rootProject\.projectDir)\}?\/?/, '');
    const path =
      fromRoot === written
        ? absolute(folder, written.replace(/^\$\{?(\w+\.)?projectDir\}?/, '.'))
        : absolute(this.root, fromRoot);
    return this.disk.mayReach(this.root, path) ? path : undefined;
  }

  defineProperties(values: Values, folder: string): void {
    const text = this.disk.textOf(childOf(folder, 'gradle.properties')) ?? '';
    for (const { key, value } of parseProperties(text).flat()) values.define(key, `'${value}'`);
  }

  private includedFolders(): Map<string, string> {
    const values = new Values();
    for (const statement of this.settings()) values.learn(statement);
    const included = this.settings()
      .flatMap(({ head }) => {
        const call = callIn(head);
        return call && /^(settings\.)?include$/.test(call.name) ? call.args : [];
      })
      .flatMap((argument) => values.evaluate(argument) ?? UNKNOWN);
    const folders = new Map<string, string>();
    const isComputed =
      included.some((it) => it.includes(UNKNOWN)) ||
      this.settings().some((it) => /^apply\b.*\bfrom\b/.test(it.head));
    for (const path of [
      ...included.filter((it) => !it.includes(UNKNOWN)),
      ...(isComputed ? this.pathsOnDisk() : []),
    ]) {
      const names = path.split(/[:/]/).filter(Boolean);
      for (let count = 1; count <= names.length; count++) {
        folders.set(
          `:${names.slice(0, count).join(':')}`,
          absolute(this.root, names.slice(0, count).join('/')),
        );
      }
    }
    for (const { head } of this.settings()) {
      const [path, written] = /^(findP|p)roject\(.*\.projectDir\s*=/.test(head) ? quotedIn(head) : [];
      const folder = written && this.fileAt(this.root, written);
      if (path && folder && folders.has(path)) folders.set(path, folder);
    }
    return folders;
  }

  /** Stands in for includes that the settings file computes. */
  private pathsOnDisk(): string[] {
    const subfolders = (folder: string) =>
      this.disk
        .subfoldersOf(folder)
        .filter((it) => !['src', 'buildSrc'].includes(basename(it)) && !this.disk.find(it, GRADLE_SETTINGS))
        .filter((it) => !isLeftOutFolder(this.disk, folder, basename(it), true));
    return reachable(subfolders(this.root), subfolders)
      .filter(
        (folder) =>
          this.scriptIn(folder, [basename(folder)]) ?? this.disk.exists(childOf(folder, 'src/main')),
      )
      .map((folder) => below(this.root, folder));
  }

  /** Large builds often name each script after its project. */
  private scriptIn(folder: string, names: string[]): string | undefined {
    return this.disk.find(folder, [
      ...GRADLE_SCRIPTS,
      ...names.flatMap((it) => [`${it}.gradle.kts`, `${it}.gradle`]),
    ]);
  }
}
