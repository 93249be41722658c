import { groupBy } from '../../../support/collections.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
import type { Disk } from '../../files/disk.js';
import { absolute, childOf, dirname } from '../../files/paths.js';
import { elementsAt, readXml, textAt } from '../../formats/xml.js';
import { reachable } from '../../reachable.js';
import type { XmlElement } from '../../workspace.js';

export interface Pom {
  file: string;
  folder: string;
  isWhole: boolean;
  /** The `project` element; none when the file is unreadable. */
  project: XmlElement[];
  /** Its active-by-default profiles, the project, then its other profiles: in falling precedence. */
  sections: XmlElement[];
  group?: string;
  name?: string;
}

/** The POMs of a run, and how they aggregate and inherit one another. */
export class Poms {
  private readonly byFile = new Map<string, Pom>();

  constructor(private readonly disk: Disk) {}

  at(file: string): Pom {
    return getOrCompute(this.byFile, file, () => readPom(this.disk, file));
  }

  /** Every POM of the outermost reactor that builds this one. */
  reactorOf(pom: Pom): Pom[] {
    return this.aggregatedBy(this.topOf(pom));
  }

  /** A POM by its coordinates: of the same reactor or, for a module that is left out of the list, of a parent's. */
  find(from: Pom, group: string | undefined, name: string | undefined): Pom | undefined {
    return this.reactorsAround(from)
      .flatMap((reactor) => this.byName(reactor).get(name ?? '') ?? [])
      .find((it) => hasCoordinates(it, group, name));
  }

  /** The POM, then those of its parents that are on disk. */
  lineageOf(pom: Pom): Pom[] {
    return reachable([pom], (child) => {
      const parent = this.parentByPath(child) ?? this.find(pom, ...parentCoordinatesOf(child));
      return parent ? [parent] : [];
    });
  }

  private readonly topOf = memoize(
    (pom: Pom): Pom => reachable([pom], (it) => this.aggregatorsOf(it).slice(0, 1)).at(-1) ?? pom,
  );

  private readonly reactorsAround = memoize((pom: Pom): Pom[][] => {
    const lineage = reachable([pom], (it) => [this.parentByPath(it) ?? []].flat());
    return [...new Set(lineage.map((it) => this.reactorOf(it)))];
  });

  private readonly aggregatedBy = memoize((top: Pom) => reachable([top], this.modulesOf));

  private readonly byName = memoize((reactor: Pom[]) => groupBy(reactor, (pom) => pom.name ?? pom.file));

  private readonly modulesOf = memoize((pom: Pom): Set<Pom> => {
    const listed = ['modules/module', 'subprojects/subproject'].flatMap((it) => elementsAt(pom.sections, it));
    // Maven 4 finds unlisted modules itself, and a damaged POM may have lost its list.
    const isImplicit =
      !pom.isWhole || (listed.length === 0 && textAt(pom.project, 'modelVersion') === '4.1.0');
    const subfolders = isImplicit ? this.disk.namesIn(pom.folder).filter((it) => it !== 'target') : [];
    return new Set(
      [...listed.map((it) => it.text), ...subfolders].flatMap((path) => this.pomAt(pom, path) ?? []),
    );
  });

  private aggregatorsOf(pom: Pom): Pom[] {
    const above = this.disk.ancestry(pom.folder).flatMap((folder) => this.pomAt(pom, folder) ?? []);
    return [...above, this.parentByPath(pom) ?? []]
      .flat()
      .filter((it) => it !== pom && this.modulesOf(it).has(pom));
  }

  private parentByPath(pom: Pom): Pom | undefined {
    const [parent] = elementsAt(pom.project, 'parent');
    const path = parent && (textAt(parent, 'relativePath') ?? '..');
    const found = path ? this.pomAt(pom, path) : undefined;
    const [group, name] = parentCoordinatesOf(pom);
    return found && (!name || !found.name || hasCoordinates(found, group, name)) ? found : undefined;
  }

  private pomAt(from: Pom, relativePath: string): Pom | undefined {
    const path = absolute(from.folder, relativePath.replaceAll('\\', '/'));
    const file = path.endsWith('.xml') ? path : childOf(path, 'pom.xml');
    return this.disk.mayReach(from.folder, file) && this.disk.exists(file) ? this.at(file) : undefined;
  }
}

function readPom(disk: Disk, file: string): Pom {
  const { root, isWhole } = readXml(disk, file);
  const project = root ? [root] : [];
  const profiles = elementsAt(project, 'profiles/profile');
  const isActive = (profile: XmlElement) => textAt(profile, 'activation/activeByDefault') === 'true';
  return {
    file,
    folder: dirname(file),
    isWhole,
    project,
    sections: [...profiles.filter(isActive), ...project, ...profiles.filter((it) => !isActive(it))],
    group: textAt(project, 'groupId') ?? textAt(project, 'parent/groupId'),
    name: textAt(project, 'artifactId'),
  };
}

function parentCoordinatesOf({ project }: Pom): [group: string | undefined, name: string | undefined] {
  return [textAt(project, 'parent/groupId'), textAt(project, 'parent/artifactId')];
}

function hasCoordinates(pom: Pom, group: string | undefined, name: string | undefined): boolean {
  const isKnown = (it: string | undefined) => it !== undefined && !it.includes('${');
  return pom.name === name && (pom.group === group || !isKnown(pom.group) || !isKnown(group));
}
