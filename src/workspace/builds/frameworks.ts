import {
  ALL_OPEN_PRESETS,
  BOOT_ARTIFACT,
  BOOT_IMPLIERS,
  BOOT_PLUGIN,
  BOOT_PROPERTIES,
  PLATFORMS,
  SPRING_ARTIFACT,
} from '../../frameworks/build-platforms.js';
import type { Dependency } from '../workspace.js';
import type { Frameworks } from './project.js';

export interface Plugin {
  id: string;
  version?: string;
}

/** What Maven and Gradle builds both declare. */
interface Declarations {
  /** Parents and BOMs, the one that takes precedence first. */
  platforms: Dependency[];
  dependencies: Dependency[];
  plugins: Plugin[];
  property(name: string): string | undefined;
}

export function coordinatesOf({ group, name }: Dependency): string {
  return `${group}:${name}`;
}

export function frameworksOf(declared: Declarations): Frameworks {
  const bootVersion = bootVersionOf(declared);
  const override = bootVersion && numbered(declared.property('spring-framework.version'));
  // Under Boot, one pinned Spring artifact does not move the rest.
  const pins = bootVersion ? declared.platforms : [...declared.dependencies, ...declared.platforms];
  const springVersion = override ?? versionOf(pins, SPRING_ARTIFACT);
  return { bootVersion, springVersion, platform: platformOf(declared) };
}

export function allOpenAnnotations(presets: string[], annotations: string[]): string[] {
  return [...new Set([...presets.flatMap((preset) => ALL_OPEN_PRESETS.get(preset) ?? []), ...annotations])];
}

/** The version, or the lower end of a range; undefined for `latest.release` or an unresolved name. */
export function numbered(version: string | undefined): string | undefined {
  return /^[[(]?(\d+(?:[.-]\w+)*)/.exec(version ?? '')?.[1];
}

function bootVersionOf({ platforms, dependencies, plugins, property }: Declarations): string | undefined {
  const artifacts = [...platforms, ...dependencies];
  const usesBoot = artifacts.some((it) => BOOT_ARTIFACT.test(coordinatesOf(it)));
  return (
    versionOf(platforms, BOOT_ARTIFACT) ??
    numbered(plugins.find((it) => BOOT_PLUGIN.test(it.id) && it.version)?.version) ??
    versionOf(dependencies, BOOT_ARTIFACT) ??
    (usesBoot ? firstNumbered(BOOT_PROPERTIES.map(property)) : undefined) ??
    firstNumbered(artifacts.map(impliedBootVersion))
  );
}

function impliedBootVersion(artifact: Dependency): string | undefined {
  const implier = BOOT_IMPLIERS.find((it) => it.artifact.test(coordinatesOf(artifact)));
  return implier?.boot.find(([prefix]) => prefix.test(artifact.version ?? ''))?.[1];
}

function platformOf({ platforms, dependencies, plugins, property }: Declarations): Frameworks['platform'] {
  const artifacts = [...platforms, ...dependencies];
  const platform = PLATFORMS.find(
    ({ artifact, plugin }) =>
      artifacts.some((it) => artifact.test(coordinatesOf(it))) || plugins.some((it) => plugin.test(it.id)),
  );
  if (!platform) return undefined;
  const version = versionOf(artifacts, platform.artifact) ?? firstNumbered(platform.properties.map(property));
  return { name: platform.name, version };
}

function versionOf(artifacts: Dependency[], coordinates: RegExp): string | undefined {
  return firstNumbered(artifacts.filter((it) => coordinates.test(coordinatesOf(it))).map((it) => it.version));
}

function firstNumbered(versions: (string | undefined)[]): string | undefined {
  return versions.map(numbered).find(Boolean);
}
