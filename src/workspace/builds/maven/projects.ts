import {
  PARENT_WITHOUT_DEPENDENCIES,
  WEAVING_AGENT,
  WEAVING_PLUGIN,
} from '../../../frameworks/build-platforms.js';
import { memoize, once } from '../../../support/memoize.js';
import type { Disk } from '../../files/disk.js';
import { elementsAt, textAt } from '../../formats/xml.js';
import { reachable } from '../../reachable.js';
import type { Dependency } from '../../workspace.js';
import { coordinatesOf, frameworksOf } from '../frameworks.js';
import type { Project, ProjectFacts } from '../project.js';
import { EffectivePom } from './effective-pom.js';
import { charsetOf, kotlinOf, pluginsOf, type MavenPlugin } from './plugins.js';
import { Poms, type Pom } from './poms.js';

const MANAGED = 'dependencyManagement/dependencies/dependency';

export class MavenProjects {
  private readonly poms: Poms;

  constructor(disk: Disk) {
    this.poms = new Poms(disk);
  }

  at(file: string): Project {
    return this.projectOf(this.poms.at(file));
  }

  private readonly projectOf = memoize((pom: Pom): Project => ({
    root: pom.folder,
    build: 'maven',
    buildFile: pom.file,
    members: () => this.projectsOf(this.poms.reactorOf(pom)),
    facts: once(() => this.factsOf(this.effective(pom))),
  }));

  private readonly projectsOf = memoize((reactor: Pom[]) => reactor.map(this.projectOf));

  private readonly effective = memoize((pom: Pom) => new EffectivePom(pom, this.poms.lineageOf(pom)));

  private factsOf(pom: EffectivePom): ProjectFacts {
    const managers = reachable([pom], (it) =>
      importsOf(it).flatMap((bom) => this.localPoms(pom, bom).map(this.effective)),
    );
    const declared = dependenciesOf(pom, managers);
    const dependencies = declared.filter((it) => this.localPoms(pom, it).length === 0);
    const platforms = managers.flatMap((it) => [...importsOf(it), it.externalParent() ?? []].flat());
    const plugins = pluginsOf(pom);
    const property = (name: string) => pom.property(name);
    return {
      frameworks: frameworksOf({ platforms, dependencies, plugins, property }),
      uses: declared.flatMap((it) => this.localPoms(pom, it).map(this.projectOf)),
      dependencies,
      dependenciesComplete: isFullySeen(pom) && !dependencies.some((it) => coordinatesOf(it).includes('${')),
      plugins: plugins.map((it) => it.id),
      weaves: plugins.some(weaves),
      kotlin: kotlinOf(pom, plugins),
      charset: charsetOf(pom),
      property,
    };
  }

  private localPoms({ pom }: EffectivePom, { group, name }: Dependency): Pom[] {
    const found = this.poms.find(pom, group, name);
    return found ? [found] : [];
  }
}

const importsOf = memoize((pom: EffectivePom) =>
  pom
    .elements(MANAGED)
    .filter((it) => textAt(it, 'scope') === 'import')
    .map((it) => pom.artifactOf(it)),
);

const managedBy = memoize(
  (pom: EffectivePom) =>
    new Map(
      pom
        .elements(MANAGED)
        .toReversed()
        .map((element) => [coordinatesOf(pom.artifactOf(element)), element]),
    ),
);

function dependenciesOf(pom: EffectivePom, managers: EffectivePom[]): Dependency[] {
  return pom.elements('dependencies/dependency').flatMap((element) => {
    const artifact = pom.artifactOf(element);
    const manager = managers.find((it) => managedBy(it).has(coordinatesOf(artifact))) ?? pom;
    const managed = managedBy(manager).get(coordinatesOf(artifact));
    // A managed test-jar or classifier is another artifact, whose scope says nothing about this one.
    const isSame =
      managed && ['type', 'classifier'].every((it) => textAt(managed, it) === textAt(element, it));
    const scope = pom.valueAt(element, 'scope') ?? (isSame ? manager.valueAt(managed, 'scope') : undefined);
    if (scope === 'test') return [];
    return { ...artifact, version: artifact.version ?? (managed && manager.artifactOf(managed).version) };
  });
}

function isFullySeen(pom: EffectivePom): boolean {
  const parent = pom.externalParent();
  return (
    pom.lineage.every((it) => it.isWhole) &&
    (!parent || PARENT_WITHOUT_DEPENDENCIES.test(coordinatesOf(parent)))
  );
}

function weaves({ id, configuration }: MavenPlugin): boolean {
  if (WEAVING_PLUGIN.test(id)) return true;
  if (/surefire|failsafe/.test(id)) return false;
  const agents = elementsAt(configuration, 'agents/*').map((it) => `-javaagent:${it.text}`);
  const texts = reachable(configuration, (it) => it.children).map((it) => it.text);
  return [...agents, ...texts].some((text) => WEAVING_AGENT.test(text));
}
