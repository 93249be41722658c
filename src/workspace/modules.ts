import { uniqueBy } from '../support/collections.js';
import { memoize, once } from '../support/memoize.js';
import { coordinatesOf } from './builds/frameworks.js';
import type { Frameworks, Project } from './builds/project.js';
import type { Disk } from './files/disk.js';
import { reachable } from './reachable.js';
import { descriptorsAmong, setsUpWeaving, typesRegisteredIn } from './resources/descriptors.js';
import { Settings } from './resources/settings.js';
import type { Dependency, JvmBuild, Module } from './workspace.js';

/** Links projects into modules. No build file or resource is evaluated until a fact of it is asked for. */
export function moduleFactory(
  disk: Disk,
  resourcesOf: (project: Project) => string[],
): (project: Project) => Module {
  const moduleOf = memoize((project: Project): Module => {
    const dependsOn = once(() => visibleFrom(project).slice(1).map(moduleOf));
    const dependencies = once(() => dependenciesOf(project));
    return {
      root: project.root,
      build: project.build,
      buildFile: project.buildFile,
      get dependsOn() {
        return dependsOn();
      },
      get dependencies() {
        return dependencies();
      },
      get dependenciesComplete() {
        return visibleFrom(project).every((it) => it.facts().dependenciesComplete);
      },
      jvm: jvmBuildOf(disk, project, () => resourcesOf(project)),
    };
  });
  return moduleOf;
}

function jvmBuildOf(disk: Disk, project: Project, resources: () => string[]): JvmBuild {
  const frameworks = once(() => frameworksOf(project));
  const settings = once(() => new Settings(disk, project, resources()));
  const xml = once(() => descriptorsAmong(disk, resources()));
  const weaves = once(() => project.facts().weaves || setsUpWeaving(xml()));
  return {
    get bootVersion() {
      return frameworks().bootVersion;
    },
    get springVersion() {
      return frameworks().springVersion;
    },
    get platform() {
      return frameworks().platform;
    },
    get plugins() {
      return project.facts().plugins;
    },
    get weaves() {
      return weaves();
    },
    get kotlin() {
      return project.facts().kotlin;
    },
    settings: (key) => settings().get(key),
    xml,
    registeredTypes: once(() => typesRegisteredIn(disk, resources())),
  };
}

/** The project itself comes first. */
const visibleFrom = memoize((project: Project) => reachable([project], (it) => it.facts().uses));

function dependenciesOf(project: Project): Dependency[] {
  return uniqueBy(
    visibleFrom(project).flatMap((it) => it.facts().dependencies),
    coordinatesOf,
  );
}

/** A library runs on the framework of the applications that use it, else on that of the rest of its build. */
function frameworksOf(project: Project): Frameworks {
  const own = project.facts().frameworks;
  if (namesFramework(own)) return own;
  const others = project.members().filter((it) => namesFramework(it.facts().frameworks));
  const mayUseSpring = () =>
    !project.facts().dependenciesComplete ||
    dependenciesOf(project).some((it) => it.group.startsWith('org.springframework'));
  return (
    agreedBy(others.filter((it) => visibleFrom(it).includes(project))) ??
    agreedBy(others.filter((it) => visibleFrom(project).includes(it))) ??
    (mayUseSpring() ? agreedBy(others) : undefined) ??
    own
  );
}

function namesFramework({ bootVersion, springVersion, platform }: Frameworks): boolean {
  return !!(bootVersion ?? springVersion ?? platform);
}

/** Undefined when the projects are on different platforms or minor versions. */
function agreedBy(projects: Project[]): Frameworks | undefined {
  const all = projects.map((it) => it.facts().frameworks);
  const withBoot = all.filter((it) => it.bootVersion ?? it.platform);
  const candidates = withBoot.length > 0 ? withBoot : all;
  const generations = candidates.map(
    (it) => it.platform?.name ?? (it.bootVersion ?? it.springVersion)?.split('.', 2).join('.'),
  );
  return new Set(generations).size === 1 ? candidates[0] : undefined;
}
