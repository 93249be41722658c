import { memoize } from '../../../support/memoize.js';
import { buildLogicOf } from './build-logic.js';
import type { GradleBuild, GradleProject } from './build.js';
import { appliedPlugin, requestedPlugin, type PluginRequest } from './plugins.js';
import { quotedIn, type Statement } from './script.js';
import { Values } from './values.js';

/** A statement that configures the project, with the heads of the blocks around it. */
export interface Line extends Omit<Statement, 'body'> {
  enclosing: string[];
}

interface Place {
  /** The project whose script is being read. */
  owner: GradleProject;
  /** Whether statements here configure the project in question. */
  applies: boolean;
  enclosing: string[];
}

/** A root script is read once for every project below it, and most of it sets up other tools. */
const RELEVANT =
  /plugins|pluginManager|apply|\bdependencies\b|^(classpath|mavenBom|def|va[lr]|String)\b|\bext(ra)?\b|^\w*[vV]ersion\w*\s*=|encoding|allOpen|freeCompilerArgs|languageVersion|iajc|javaagent/i;
const isRelevant: (statement: Statement) => boolean = memoize(
  ({ head, body }) => RELEVANT.test(head) || body.some(isRelevant),
);
const READ_WHOLE =
  /(^|\.)(plugins|dependencies|ext|extra)$|^extra\.|^apply$|pluginManager|allOpen|freeCompilerArgs/i;
const PROJECT_CONDITION = /^(else )?if\b[^"']*(?<![\w.])((it|\w*[pP]roject)\.)?(name|path)\b/;

/** Gathers what configures one project: its script, its ancestors' blocks, and the scripts they apply. */
export class Configuration {
  readonly values: Values;
  readonly lines: Line[] = [];
  /** Also those requested for other projects, which fix the version for all. */
  readonly plugins: PluginRequest[] = [];
  /** The `classpath` lines of `buildscript` blocks. */
  readonly classpath: Statement[] = [];
  isComplete = true;
  private readonly visited = new Set<string>();

  constructor(
    private readonly build: GradleBuild,
    private readonly project: GradleProject,
  ) {
    this.values = new Values(build.catalog());
    for (const { head, body } of buildLogicOf(build).objects) {
      for (const statement of body) this.values.learn(statement, head.split(' ').at(-1));
    }
    const lineage = lineageOf(build, project);
    for (const { folder } of lineage) build.defineProperties(this.values, folder);
    this.readSettings();
    for (const owner of lineage) {
      if (owner.script) this.readFile(owner.script, { owner, applies: owner === project, enclosing: [] });
    }
  }

  private readSettings(): void {
    const settings = this.build.settings();
    for (const statement of settings) this.values.learn(statement);
    for (const { head } of settings.flatMap((it) => (it.head === 'plugins' ? it.body : []))) {
      this.plugins.push({ ...requestedPlugin(head, this.values), applied: false });
    }
    if (settings.some((it) => /\b(beforeProject|allprojects)\b/.test(it.head))) this.isComplete = false;
  }

  private readFile(file: string, place: Place): void {
    const visit = `${place.applies}:${file}`;
    if (this.visited.has(visit)) return;
    this.visited.add(visit);
    const { statements, isWhole } = this.build.script(file);
    if (!isWhole) this.isComplete = false;
    for (const statement of statements) this.read(statement, { ...place, enclosing: [] });
  }

  private read(statement: Statement, place: Place): void {
    const { head, body } = statement;
    const { applies, enclosing } = place;
    const isBuildscript = enclosing.includes('buildscript');
    this.values.learn(statement);
    if (isBuildscript && /^classpath\b/.test(head)) this.classpath.push(statement);
    if (applies && !isBuildscript) this.lines.push({ head, span: statement.span, enclosing });

    if (body.length === 0) return this.readApplication(head, place);
    if (head === 'dependencies' && enclosing.at(-1) === 'dependencyManagement') return;
    const targeted = this.targets(head, place);
    // A block for other projects sets none of this one's variables either.
    if (targeted === false && !/^(sub|all)projects/.test(head)) return;
    const inside = { ...place, applies: targeted ?? applies, enclosing: [...enclosing, head] };
    const isReadWhole = inside.enclosing.some((it) => READ_WHOLE.test(it));
    for (const inner of body) if (isReadWhole || isRelevant(inner)) this.read(inner, inside);
  }

  /** Follows a statement that applies a plugin or another script. */
  private readApplication(head: string, place: Place): void {
    const { applies, enclosing } = place;
    const isRequest = enclosing[0] === 'plugins' && !head.includes('=');
    if (!isRequest && !head.includes('apply') && !/apply|pluginManager/.test(enclosing.at(-1) ?? '')) return;
    const plugin = isRequest
      ? requestedPlugin(head, this.values)
      : appliedPlugin(head, enclosing, this.values);
    if (plugin) this.addPlugin({ ...plugin, applied: plugin.applied && applies }, place);
    else if (/^(apply[\s(]+)?from\b/.test(head)) this.applyScript(head, place);
  }

  private addPlugin(plugin: PluginRequest, place: Place): void {
    const convention = buildLogicOf(this.build).plugins.get(plugin.id);
    this.plugins.push(plugin);
    if (!convention || !plugin.applied) return;
    // A plugin class is read like a script, but can do much that this does not recognise.
    if (!/\.gradle(\.kts)?$/.test(convention)) this.isComplete = false;
    this.readFile(convention, place);
  }

  private applyScript(head: string, place: Place): void {
    const [written = ''] = quotedIn(head);
    const own = place.applies ? [this.project.folder, place.owner.folder] : [place.owner.folder];
    const file = (/\brootProject\.file\b|\brootDir\s*[,+]/.test(head) ? [this.build.root] : own)
      .map((folder) => this.build.fileAt(folder, written.replace(/^\//, '')))
      .find((it) => it && /\.(gradle|kts|groovy)$/.test(it) && this.build.disk.exists(it));
    if (file) this.readFile(file, place);
    else this.isComplete = false;
  }

  /** Whether a block that picks projects picks this one; undefined for any other block. */
  private targets(head: string, { owner, applies }: Place): boolean | undefined {
    const isDescendant = owner !== this.project;
    if (/^(rootProject\.)?allprojects\b/.test(head)) return true;
    if (/^(rootProject\.)?subprojects\b/.test(head)) return isDescendant && (this.isSelected(head) ?? true);
    if (/^project\s*\([^()]*\)$/.test(head)) return this.isSelected(head) ?? this.assumeSelected(false);
    if (applies && PROJECT_CONDITION.test(head)) return this.isSelected(head);
    const selector = /^configure\s*\(([^]*)\)$/.exec(head)?.[1]?.trim();
    if (selector === undefined) return undefined;
    const expression = this.values.expressionOf(selector) ?? selector;
    const isPossible = isDescendant || /\b(allprojects|rootProject)\b/.test(expression);
    if (/^(sub|all)projects$/.test(expression) || !isPossible) return isPossible;
    return this.isSelected(expression) ?? this.assumeSelected(expression !== '[]');
  }

  /** Judges a filter by the project names that it quotes; undefined when it quotes none. */
  private isSelected(filter: string): boolean | undefined {
    const names = quotedIn(filter).filter((it) => !it.includes('$'));
    if (names.length === 0) return undefined;
    const { path } = this.project;
    const isPartial = /(startsWith|endsWith|(name|path)\.contains)\(/.test(filter);
    const isNamed = names.some((it) =>
      isPartial ? path.includes(it) : path === it || path.endsWith(`:${it}`),
    );
    return isNamed !== /!|\s-\s|\b(minus|filterNot)\b/.test(filter);
  }

  private assumeSelected(isSelected: boolean): boolean {
    this.isComplete = false;
    return isSelected;
  }
}

/** From the root down to the project. */
function lineageOf(build: GradleBuild, project: GradleProject): GradleProject[] {
  const names = project.path.split(':').filter(Boolean);
  return [[], ...names.map((_, index) => names.slice(0, index + 1))].flatMap(
    (it) => build.projects().get(`:${it.join(':')}`) ?? [],
  );
}
