import { getOrCompute, memoize } from '../../../support/memoize.js';
import { simpleName } from '../../../support/words.js';
import { accessorOf, type Catalog } from './catalog.js';
import { splitAt, wholeText, type Statement } from './script.js';

/** Stands in a string for a part that could not be worked out. */
export const UNKNOWN = '\ufffd';

const MAX_LENGTH = 20_000;
const MAX_DEPTH = 50;
const OWNER = /^((rootProject|project|parent|settings|providers|gradle|ext|extra)\.)+/;
const CONVERSION = /(\.(get|toString|asProvider|trim)\(\)|\.(orNull|requiredVersion)|!!| as String\??)$/;
const LOOKUP =
  /^(?:(?:ext|extra|properties)\[|(?:property|findProperty|gradleProperty|get)\()\s*["']([^"']+)["']\s*[\])]$/;
const CATALOG_LOOKUP = /^(\w+)\.find(Library|Bundle|Version|Plugin)\(["']([^"']+)["']\)$/;
const ASSIGNMENTS = [
  /^(?:(?:const|private|internal|final|static|def|va[lr]|String) )*([\w.]+)(?:\s?: ?[\w<>?]+)?\s*=(?!=)\s*([^]+)$/,
  /^va[lr] (\w+)(?:\s?: ?\w+)? by extra\(([^]+)\)$/,
  /^(?:\w+\.)?(?:ext|extra)\[["']([^"']+)["']\]\s*=\s*([^]+)$/,
  /^(?:[\w.]+\.)?set\(\s*["']([^"']+)["']\s*,\s*([^]+)\)$/,
];

const assignmentIn = memoize((statement: Statement) => {
  const [, name, value] = ASSIGNMENTS.map((it) => it.exec(statement.head)).find(Boolean) ?? [];
  return name && value
    ? { name: name.replace(OWNER, ''), expression: wholeText({ ...statement, head: value }) }
    : undefined;
});

/** The constants of a build: its properties, variables and version catalogs. Nothing is executed. */
export class Values {
  private readonly expressions = new Map<string, string>();
  private readonly results = new Map<string, string[] | undefined>();
  private depth = 0;

  constructor(private readonly catalog: Catalog = new Map()) {}

  define(name: string, expression: string): void {
    if (this.results.size > 0) this.results.clear();
    this.expressions.set(name, expression);
    const map = /^(?:\[|mapOf\()([^]*)[\])]$/.exec(expression)?.[1];
    if (!map) return;
    for (const entry of splitAt(',', map)) {
      const [, key, value] = /^["']?([\w.-]+)["']?\s*(?::\s*(?=["'\w[])|\sto\s+)([^]+)$/.exec(entry) ?? [];
      if (key && value) this.expressions.set(`${name}.${key}`, value);
    }
  }

  /** Takes note of the statement if it assigns a variable. `owner` is the Kotlin object around it. */
  learn(statement: Statement, owner?: string): void {
    const assignment = assignmentIn(statement);
    if (assignment)
      this.define(owner ? `${owner}.${assignment.name}` : assignment.name, assignment.expression);
  }

  expressionOf(name: string): string | undefined {
    return this.expressions.get(name.replace(OWNER, ''));
  }

  /** The string, if all of it is known. */
  stringOf(expression: string): string | undefined {
    const [value] = this.evaluate(expression) ?? [];
    return value?.includes(UNKNOWN) ? undefined : value;
  }

  property(name: string): string | undefined {
    return this.stringOf(`property('${name}')`);
  }

  /** The strings that an expression stands for: several for a list or a bundle. */
  evaluate(expression: string): string[] | undefined {
    if (this.depth > MAX_DEPTH) return undefined;
    return getOrCompute(this.results, expression, () => {
      // An expression that leads back to itself finds this, and ends as unknown.
      this.results.set(expression, undefined);
      this.depth++;
      const values = this.compute(expression.trim());
      this.depth--;
      return values && values.join('').length <= MAX_LENGTH ? values : undefined;
    });
  }

  private compute(expression: string): string[] | undefined {
    const terms = splitAt('+', expression);
    if (terms.length > 1) return [terms.map((term) => this.stringOf(term) ?? UNKNOWN).join('')];
    if (CONVERSION.test(expression)) return this.evaluate(expression.replace(CONVERSION, ''));
    const [, quote, content = ''] = /^(["'])(.*)\1$/.exec(expression) ?? [];
    if (quote) return [quote === '"' ? this.interpolate(content) : content];
    const [optional = '', fallback] = expression.split('?:');
    if (fallback) return this.evaluate(optional) ?? this.evaluate(fallback);
    const list = /^(?:\[|\(|listOf\(|setOf\(|arrayOf\()([^]*)[\])]$/.exec(expression)?.[1];
    if (list !== undefined) return splitAt(',', list).flatMap((item) => this.evaluate(item) ?? UNKNOWN);
    return this.lookUp(expression.replace(OWNER, ''));
  }

  private interpolate(content: string): string {
    return content.replace(
      /\$\{([^{}]*)\}|\$(\w+(?:\.\w+)*)/g,
      (_, braced: string | undefined, bare: string) => this.stringOf(braced ?? bare) ?? UNKNOWN,
    );
  }

  private lookUp(reference: string): string[] | undefined {
    const [, catalog, kind = '', alias = ''] = CATALOG_LOOKUP.exec(reference) ?? [];
    if (catalog) {
      const table = kind === 'Library' ? '' : `${kind.toLowerCase()}s.`;
      return this.catalog.get(`libs.${table}${accessorOf(alias)}`);
    }
    const property = LOOKUP.exec(reference)?.[1];
    const name = property ?? reference.replace(/\[["']([^"']+)["']\]/g, '.$1');
    const expression = this.expressions.get(name) ?? (property ? undefined : this.memberOfObject(name));
    return expression === undefined ? this.catalog.get(name) : this.evaluate(expression);
  }

  /** `Deps.Spring.web` is known by its innermost object, and inside that object by its bare name. */
  private memberOfObject(name: string): string | undefined {
    if (name !== simpleName(name)) return this.expressions.get(name.split('.').slice(-2).join('.'));
    const owned = [...this.expressions].filter(([key]) => /^[A-Z]/.test(key) && simpleName(key) === name);
    return owned.length === 1 ? owned[0]?.[1] : undefined;
  }
}
