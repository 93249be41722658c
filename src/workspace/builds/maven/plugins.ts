import { elementsAt, textAt } from '../../formats/xml.js';
import type { JvmBuild, XmlElement } from '../../workspace.js';
import { allOpenAnnotations, numbered, type Plugin } from '../frameworks.js';
import type { EffectivePom } from './effective-pom.js';

export interface MavenPlugin extends Plugin {
  /** Its own, inherited, managed and per-execution `configuration` elements. */
  configuration: XmlElement[];
}

export function pluginsOf(pom: EffectivePom): MavenPlugin[] {
  const idOf = (element: XmlElement) => pom.valueAt(element, 'artifactId') ?? '';
  const applied = pom
    .elements('build/plugins/plugin')
    .filter((it) => it.span.file === pom.pom.file || textAt(it, 'inherited') !== 'false');
  const all = [...applied, ...pom.elements('build/pluginManagement/plugins/plugin')];
  return [...new Set(applied.map(idOf))].map((id) => {
    const declarations = all.filter((it) => idOf(it) === id);
    const executions = elementsAt(declarations, 'executions/execution').filter((it) => !isForTests(it));
    return {
      id,
      version: numbered(pom.valueAt(declarations, 'version')),
      configuration: elementsAt([...declarations, ...executions], 'configuration'),
    };
  });
}

export function kotlinOf(pom: EffectivePom, plugins: MavenPlugin[]): JvmBuild['kotlin'] {
  const plugin = plugins.find((it) => it.id === 'kotlin-maven-plugin');
  const values = (path: string) =>
    elementsAt(plugin?.configuration ?? [], path).map((it) => pom.expand(it.text));
  const compilerPlugins = values('compilerPlugins/*');
  const options = (kind: string) =>
    compilerPlugins.includes('all-open')
      ? values('pluginOptions/*').flatMap((it) => new RegExp(`^all-open:${kind}=(.+)`).exec(it)?.[1] ?? [])
      : [];
  const language = values('languageVersion')[0] ?? pom.property('kotlin.compiler.languageVersion');
  return {
    version: numbered(language) ?? plugin?.version ?? numbered(pom.property('kotlin.version')),
    compilerArguments: values('args/*'),
    allOpen: allOpenAnnotations([...compilerPlugins, ...options('preset')], options('annotation')),
  };
}

export function charsetOf(pom: EffectivePom): string | undefined {
  const compilers = ['build/plugins/plugin', 'build/pluginManagement/plugins/plugin']
    .flatMap((path) => pom.elements(path))
    .filter((it) => textAt(it, 'artifactId') === 'maven-compiler-plugin');
  return pom.valueAt(compilers, 'configuration/encoding') ?? pom.property('project.build.sourceEncoding');
}

function isForTests(execution: XmlElement): boolean {
  const goals = elementsAt(execution, 'goals/goal');
  return goals.length > 0 && goals.every((goal) => goal.text.startsWith('test'));
}
