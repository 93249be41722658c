import type { Span } from '../../../model/span.js';
import type { Dependency } from '../../workspace.js';
import type { Line } from './configuration.js';
import { callIn, quotedIn, type Statement } from './script.js';
import { UNKNOWN, type Values } from './values.js';

const MAIN_CONFIGURATION =
  /^(api|implementation|compile(Only(Api)?)?|runtime(Only)?|provided(Compile|Runtime)?|optional|developmentOnly|annotationProcessor|kapt|ksp|aspect|inpath|\w+Main(Api|Implementation))$/;
const QUALIFIED_ADD = /^(\w+\.)?dependencies\.add\b/;
const BOOT_BOM = 'org.springframework.boot:spring-boot-dependencies';

/** Reads the `dependencies` and `dependencyManagement` blocks that configure a project. */
export class DeclaredDependencies {
  readonly external: Dependency[] = [];
  readonly platforms: Dependency[] = [];
  /** Project paths (`:shop:order-api`) and type-safe accessors (`shop.orderApi`). */
  readonly projects: string[] = [];
  isComplete = true;

  constructor(
    lines: Line[],
    private readonly values: Values,
  ) {
    for (const line of lines) this.read(line);
  }

  private read({ head, enclosing, span }: Line): void {
    const isBom = /^mavenBom\b/.test(head);
    const call =
      isBom || isDeclaration(head, enclosing) ? callIn(head.replace(QUALIFIED_ADD, 'add')) : undefined;
    if (!call) return;
    if (isBom) return this.add(call.args.slice(0, 1), span, this.platforms);
    const [configuration, ...notations] =
      call.name === 'add'
        ? [this.values.stringOf(call.args[0] ?? ''), ...call.args.slice(1)]
        : [call.name, ...call.args];
    if (configuration !== undefined && MAIN_CONFIGURATION.test(configuration))
      this.add(notations, span, this.external);
    else if (configuration === undefined || isHelperCall(configuration, notations)) this.isComplete = false;
  }

  private add(notations: string[], span: Span, into: Dependency[]): void {
    const named = namedArguments(notations);
    if (named.has('name')) {
      const part = (key: string) => this.values.stringOf(named.get(key) ?? '') ?? UNKNOWN;
      return this.addCoordinates(['group', 'name', 'version'].map(part).join(':'), span, into);
    }
    for (const notation of notations.filter((it) => !it.startsWith('{')))
      this.addNotation(notation, span, into);
  }

  private addNotation(notation: string, span: Span, into: Dependency[]): void {
    const wrapper = /^\w+\s*\(/.test(notation) ? callIn(notation.replace(/\)\s*\{[^]*\}$/, ')')) : undefined;
    const [quoted] = quotedIn(notation);
    if (wrapper && /^(enforcedP|p)latform$/.test(wrapper.name) && into !== this.platforms) {
      this.add(wrapper.args, span, this.platforms);
    } else if (wrapper?.name === 'project' && quoted) this.projects.push(quoted);
    else if (notation.startsWith('projects.')) this.projects.push(notation.slice('projects.'.length));
    else if (wrapper?.name === 'kotlin')
      this.addCoordinates(`org.jetbrains.kotlin:kotlin-${quoted}`, span, into);
    else if (notation.endsWith('BOM_COORDINATES')) this.addCoordinates(BOOT_BOM, span, into);
    else for (const it of this.values.evaluate(notation) ?? [UNKNOWN]) this.addCoordinates(it, span, into);
  }

  private addCoordinates(coordinates: string, span: Span, into: Dependency[]): void {
    const dependency = dependencyOf(coordinates, span);
    if (dependency) into.push(dependency);
    else if (into === this.external) this.isComplete = false;
  }
}

/** The artifacts on the class path of the build itself. */
export function toolsIn(statements: Statement[], values: Values): Dependency[] {
  return statements.flatMap(({ head, span }) => {
    const lines = [
      { head: head.replace(/^classpath\b/, 'implementation'), span, enclosing: ['dependencies'] },
    ];
    return new DeclaredDependencies(lines, values).external;
  });
}

function isDeclaration(head: string, enclosing: string[]): boolean {
  if (enclosing.some((it) => /^(constraints|testing)$|^\w+Test\b/.test(it))) return false;
  return QUALIFIED_ADD.test(head) || enclosing.some((it) => it.endsWith('dependencies'));
}

function dependencyOf(coordinates: string, span: Span): Dependency | undefined {
  const [group, name, version] = coordinates.replace(/@\w+$/, '').split(':');
  if (!group || !name || (group + name).includes(UNKNOWN)) return undefined;
  return { group, name, version: version && !version.includes(UNKNOWN) ? version : undefined, span };
}

function namedArguments(args: string[]): Map<string, string> {
  return new Map(
    args.flatMap((argument): [string, string][] => {
      const [, key, value] = /^(\w+)\s*[:=]\s*([^]+)$/.exec(argument) ?? [];
      return key && value ? [[key, value]] : [];
    }),
  );
}

/** Such as `springStarters()`: a function of the build that declares dependencies out of sight. */
function isHelperCall(name: string, args: string[]): boolean {
  return (
    args.length === 0 &&
    !/^(else|try|finally|constraints|modules|components|version|capabilities|attributes|artifact)$/.test(name)
  );
}
