import {
  BOOT_ARTIFACT,
  PLUGINS_WITHOUT_DEPENDENCIES,
  WEAVING_AGENT,
  WEAVING_PLUGIN,
} from '../../../frameworks/build-platforms.js';
import type { JvmBuild } from '../../workspace.js';
import { allOpenAnnotations, coordinatesOf, frameworksOf, numbered } from '../frameworks.js';
import type { ProjectFacts } from '../project.js';
import { buildLogicOf } from './build-logic.js';
import type { GradleBuild, GradleProject } from './build.js';
import { Configuration, type Line } from './configuration.js';
import { DeclaredDependencies, toolsIn } from './dependencies.js';
import { quotedIn, type Statement } from './script.js';

const BOOT = 'org.springframework.boot';
const KOTLIN = 'org.jetbrains.kotlin';
const COMPILER_SETTING = /allOpen|freeCompilerArgs|languageVersion|encoding|iajc|javaagent/i;

/** `uses` holds project references as the script writes them. */
export function gradleFactsOf(
  build: GradleBuild,
  project: GradleProject,
): Omit<ProjectFacts, 'uses'> & { uses: string[] } {
  const configuration = new Configuration(build, project);
  const { values, lines } = configuration;
  const declared = new DeclaredDependencies(lines, values);
  const logic = buildLogicOf(build);
  const ids = [...new Set(configuration.plugins.filter((it) => it.applied).map((it) => it.id))];
  // A library takes Boot's version from the plugin that the root declares without applying it.
  const usesBoot =
    ids.includes(BOOT) ||
    [...declared.platforms, ...declared.external].some((it) => BOOT_ARTIFACT.test(coordinatesOf(it)));
  const versionOf = (id: string) => pluginVersion(id, configuration, logic.statements);
  const plugins = [
    ...ids.map((id) => ({ id })),
    ...(usesBoot ? [{ id: BOOT, version: versionOf(BOOT) }] : []),
  ];
  const kotlinVersion = ids.some((id) => isUnder(id, KOTLIN)) ? versionOf(KOTLIN) : undefined;
  const property = (name: string) => values.property(name);
  const mainLines = lines.filter(
    (line) => COMPILER_SETTING.test(line.head + line.enclosing.at(-1)) && !isAboutTests(line),
  );
  return {
    frameworks: frameworksOf({
      platforms: declared.platforms.toReversed(),
      dependencies: declared.external,
      plugins,
      property,
    }),
    uses: declared.projects,
    dependencies: declared.external,
    dependenciesComplete:
      configuration.isComplete &&
      declared.isComplete &&
      ids.every((id) => logic.plugins.has(id) || addsNoDependencies(id)),
    plugins: ids,
    weaves:
      ids.some((id) => WEAVING_PLUGIN.test(id)) ||
      mainLines.some(({ head }) => /\biajc\b/.test(head) || WEAVING_AGENT.test(head)),
    kotlin: kotlinOf(mainLines, ids, kotlinVersion),
    charset: values.stringOf(
      mainLines.map((it) => /\bencoding\s*=\s*(.+)/.exec(it.head)?.[1]).find(Boolean) ?? '',
    ),
    property,
  };
}

/** A plugin's version is given where it is requested, or by its artifact on the build's class path. */
function pluginVersion(
  id: string,
  { plugins, classpath, values }: Configuration,
  logic: Statement[],
): string | undefined {
  return (
    plugins.findLast((it) => it.version && isUnder(it.id, id))?.version ??
    toolsIn([...classpath, ...logic], values).find((it) => it.version && isUnder(it.group, id))?.version
  );
}

function kotlinOf(lines: Line[], plugins: string[], compilerVersion: string | undefined): JvmBuild['kotlin'] {
  const hasSpring = plugins.includes(`${KOTLIN}.plugin.spring`);
  const hasAllOpen = hasSpring || plugins.includes(`${KOTLIN}.plugin.allopen`);
  const allOpenLines = hasAllOpen
    ? lines.filter((it) => /allOpen/i.test([...it.enclosing, it.head].join()))
    : [];
  const given = (call: RegExp) => allOpenLines.flatMap(({ head }) => (call.test(head) ? quotedIn(head) : []));
  const presets = [
    ...given(/\bpreset\b/),
    ...(hasSpring ? ['spring'] : []),
    // Micronaut's plugin configures all-open itself.
    ...(hasAllOpen && plugins.some((id) => isUnder(id, 'io.micronaut')) ? ['micronaut'] : []),
  ];
  const language = lines
    .map(({ head }) => /\blanguageVersion\b.*?(?:KOTLIN_|["'])(\d)[._](\d+)/.exec(head)?.slice(1).join('.'))
    .find(Boolean);
  return {
    version: language ?? numbered(compilerVersion),
    compilerArguments: lines
      .filter((it) => /\bfreeCompilerArgs\b/.test([...it.enclosing, it.head].join()))
      .flatMap((it) => quotedIn(it.head)),
    allOpen: allOpenAnnotations(presets, given(/\bannotations?\b/)),
  };
}

function isAboutTests({ head, enclosing }: Line): boolean {
  const names = [...enclosing, head.split(/\s/)[0] ?? ''];
  return names.some((it) => /\btest\b|Test/.test(it) && !/^(configure|if|project|class)\b/.test(it));
}

function addsNoDependencies(id: string): boolean {
  return !id.includes('.') || PLUGINS_WITHOUT_DEPENDENCIES.some((known) => isUnder(id, known));
}

function isUnder(name: string, prefix: string): boolean {
  return name === prefix || name.startsWith(`${prefix}.`);
}
