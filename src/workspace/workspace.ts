import type { Config } from '../config/config.js';
import type { Language } from '../model/declarations.js';
import type { Skipped } from '../model/finding.js';
import type { Span } from '../model/span.js';

export interface WorkspaceRequest {
  cwd: string;
  paths: string[];
  config: Config;
  includeTests: boolean;
  /** Text to use in place of what is on disk, by absolute path: how a fix is tried before it is written. */
  overlay?: ReadonlyMap<string, string>;
}

/** The files asked for, and the rest of their builds as context. Paths are absolute, with forward slashes. */
export interface Workspace {
  config: Config;
  /** Sorted by path. */
  sources: Source[];
  modules: Module[];
  /** Whether findings in this file (source, XML or build file) were asked for. */
  isRequested(path: string): boolean;
  /** The decoded text of any file, read once; undefined when it cannot be read. */
  textOf(path: string): string | undefined;
  /**
   * `text` in the encoding and with the BOM that the file was read in; undefined when that encoding cannot
   * hold it. A file is safe to replace only while its bytes equal `bytesFor(path, textOf(path))`.
   */
  bytesFor(path: string, text: string): Buffer | undefined;
  /** Grows as build files and resources are read on demand. */
  skipped: Skipped[];
}

export interface Source {
  path: string;
  language: Language;
  text: string;
  module: Module;
}

/** A Maven or Gradle module, an npm package, or the files that no build claims. */
export interface Module {
  root: string;
  build: 'maven' | 'gradle' | 'npm' | 'none';
  buildFile?: string;
  /** The other modules of the build that it sees, transitively. */
  dependsOn: Module[];
  /** External ones outside test scope: its own, inherited ones and those of `dependsOn`. */
  dependencies: Dependency[];
  /** False when an unseen parent, plugin or computed entry may add more. What a library brings along is never listed. */
  dependenciesComplete: boolean;
  jvm: JvmBuild;
}

export interface Dependency {
  /** Empty for npm. */
  group: string;
  name: string;
  version?: string;
  span?: Span;
}

/** What the build files and resources show. Nothing here is guessed or taken from proxylint's config. */
export interface JvmBuild {
  bootVersion?: string;
  /** Only when the build names it; otherwise it follows from Boot's. */
  springVersion?: string;
  /** The Quarkus or Micronaut platform, from a BOM, parent or plugin. */
  platform?: { name: 'quarkus' | 'micronaut'; version?: string };
  /** Gradle plugin ids and Maven plugin artifact ids. */
  plugins: string[];
  /** Whether the build or its resources set up AspectJ's compile-time or load-time weaving. */
  weaves: boolean;
  kotlin: {
    /** The language version where the build sets one, else the compiler's. */
    version?: string;
    compilerArguments: string[];
    /** The annotations that the all-open plugin is given, with its presets expanded. */
    allOpen: string[];
  };
  /**
   * The key's value in each profile of this module's application.properties or .yml and their kin, the
   * default profile's first. The key binds in relaxed form; placeholders that can be resolved are.
   */
  settings(key: string): Setting[];
  /** The root elements of this module's Spring bean files, beans.xml, ejb-jar.xml, web.xml and aop.xml. */
  xml(): XmlElement[];
  /** Types named in spring.factories, `*.imports` and META-INF/services. */
  registeredTypes(): string[];
}

export interface Setting {
  value: string;
  /** Undefined for the default profile. */
  profile?: string;
  span: Span;
}

export interface XmlElement {
  /** The local name. */
  name: string;
  namespace: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
  /** The start tag. */
  span: Span;
}
