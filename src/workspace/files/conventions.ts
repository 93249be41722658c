import type { Language } from '../../model/declarations.js';
import type { Disk } from './disk.js';
import { basename, childOf } from './paths.js';

export const GRADLE_SCRIPTS = ['build.gradle.kts', 'build.gradle'];
export const GRADLE_SETTINGS = ['settings.gradle.kts', 'settings.gradle'];
export const JVM_BUILD_FILES = ['pom.xml', ...GRADLE_SCRIPTS, ...GRADLE_SETTINGS];

const PROJECT_MARKERS = [...JVM_BUILD_FILES, 'package.json', 'tsconfig.json', 'src'];
const INSTALLED_FOLDER = /^(\..*|node_modules|bower_components)$/;
const PACKAGE_PATH = /\/(com|org|net|io)(\/|$)/;
const OUTPUT_FOLDER = /^(target|build|out|dist|coverage)$/;
const GENERATED_FOLDER = /^(generated([-_](test-)?(sources?|src))?|src-gen)$/;
const TEST_FOLDER = /^(tests?|e2e|.+-e2e|cypress)$/;
const TEST_TOOL_FOLDER = /^__(tests?|mocks|fixtures)__$/;
const TEST_SOURCE_SET = /^(it|test(Fixtures|-fixtures)|[a-z]\w*Tests?|[a-z]+-tests?)$/;
const TEST_FILE = /[.-]spec\.[mc]?tsx?$|\.(test|e2e|cy)\.[mc]?tsx?$/;
const RESOURCE =
  /\.(xml|properties|ya?ml|factories|imports|gradle|gradle\.kts|toml)$|\/(META-INF\/services\/[^/]+|(package|tsconfig[^/]*)\.json)$/;
const GENERATED_FILE = /\.(generated|gen)\.[mc]?tsx?$/;
const GENERATED_COMMENT = /^\s*(\/\/|\/?\*+).*(@generated\b|generated\b.*\bdo not (edit|modify)\b)/im;
const GENERATED_TYPE = /^@(ja(vax|karta)\.annotation\.(processing\.)?Generated\b|Generated\(\s*(value|"))/m;
const HEADER_LENGTH = 600;

export function languageOf(path: string): Language | undefined {
  if (path.endsWith('.java')) return 'java';
  if (path.endsWith('.kt')) return 'kotlin';
  return /\.([mc]?ts|tsx)$/.test(path) ? 'typescript' : undefined;
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[mc]?ts$/.test(path);
}

/** A file that may configure a build or an application. */
export function isResource(path: string): boolean {
  return RESOURCE.test(path);
}

/** Whether the folder's subfolders are packages or resources of production code, whatever their names. */
export function holdsPackages(folder: string): boolean {
  return /\/src\/(main|\w+Main)\/(java|kotlin|resources)(\/|$)/.test(folder);
}

export function isOutputName(name: string): boolean {
  return OUTPUT_FOLDER.test(name);
}

export function isLeftOutFolder(disk: Disk, parent: string, name: string, includeTests: boolean): boolean {
  if (INSTALLED_FOLDER.test(name) || name === '__generated__') return true;
  if (holdsPackages(parent)) return false;
  if (GENERATED_FOLDER.test(name)) return true;
  if (isOutputName(name)) {
    return isProjectFolder(disk, parent) && !isModule(disk, childOf(parent, name));
  }
  return !includeTests && isTestFolder(disk, parent, name);
}

export function isLeftOutFile(name: string, includeTests: boolean): boolean {
  return name.startsWith('.') || GENERATED_FILE.test(name) || (!includeTests && TEST_FILE.test(name));
}

export function isMarkedGenerated(text: string): boolean {
  const header = text.slice(0, HEADER_LENGTH);
  if (/generated/i.test(header) && GENERATED_COMMENT.test(header)) return true;
  return text.includes('Generated(') && GENERATED_TYPE.test(text);
}

function isTestFolder(disk: Disk, parent: string, name: string): boolean {
  if (TEST_TOOL_FOLDER.test(name)) return true;
  if (TEST_FOLDER.test(name))
    return !/\/src\/main(\/|$)/.test(parent) && !PACKAGE_PATH.test(belowProject(disk, parent));
  return (
    basename(parent) === 'src' &&
    TEST_SOURCE_SET.test(name) &&
    !!disk.find(childOf(parent, name), ['java', 'kotlin', 'resources'])
  );
}

/** Output lies beside a build file or the sources. With no project in sight, only a package is spared. */
function isProjectFolder(disk: Disk, folder: string): boolean {
  const path = belowProject(disk, folder);
  return path === '' || (path === folder && !PACKAGE_PATH.test(path));
}

function belowProject(disk: Disk, folder: string): string {
  const project = disk.ancestry(folder).find((it) => disk.find(it, PROJECT_MARKERS));
  return folder.slice(project?.length ?? 0);
}

/** Build output often holds a copied package.json, so a package counts only with its sources. */
function isModule(disk: Disk, folder: string): boolean {
  return !!disk.find(folder, ['src']) && !!disk.find(folder, [...JVM_BUILD_FILES, 'package.json']);
}
