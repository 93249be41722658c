import { getOrCompute, memoize, once } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { Source } from '../../workspace/workspace.js';

const COMMENT = String.raw`/\*[^]*?\*/|//.*`;
const NAME = String.raw`[\w$.\u0080-\uffff]+`;
const GAP = String.raw`(?:\s|${COMMENT})`;

const COMMENTS_AND_SPACE = new RegExp(`${COMMENT}|[\\s\`]`, 'g');
const HEAD = new RegExp(String.raw`${COMMENT}|\bpackage${GAP}+|\b(?:import|class|interface|fun)\b`, 'g');
const JAVA_PACKAGE_NAME = new RegExp(`(?:${COMMENT}|[^;/])*`, 'y');
const KOTLIN_PACKAGE_NAME = /[^\s;/]*/y;
const DECLARED = new RegExp(
  String.raw`\b(?:class|interface|enum|record|object|typealias)(?=${GAP}+(${NAME}))`,
  'g',
);
const JAVA_ANNOTATION = new RegExp(`@${GAP}*(${NAME})`, 'g');
const KOTLIN_ANNOTATION = new RegExp(String.raw`@(?:\w+\s*:\s*)?(?:\[([^\]]*)|(${NAME}))`, 'g');
const JAVA_SUPERTYPES = new RegExp(String.raw`\b(?:extends|implements)\b((?:${COMMENT}|[^{;/])*)`, 'g');
const KOTLIN_SUPERTYPES = new RegExp(`[:,]${GAP}*(${NAME})`, 'g');
const KOTLIN_RENAMED = new RegExp(
  String.raw`\bimport\s+(${NAME})\s+as\b|\btypealias\b[^=]*=\s*(${NAME})`,
  'g',
);
const KOTLIN_ALIAS = new RegExp(String.raw`\btypealias\s+(${NAME})`, 'g');
const NAMES = new RegExp(NAME, 'g');

/** Which files could matter, answered from their text alone. Each table is built when first asked. */
export class SourceIndex {
  private readonly declaredByPackage = new Map<string, Map<string, Source[]>>();

  constructor(private readonly sources: readonly Source[]) {}

  private readonly byPackage = once(() => group(this.sources, (source) => [packageOf(source)]));

  private readonly packagePrefixes = once(() => {
    const prefixesOf = (name: string) =>
      name.split('.').map((_, i, parts) => parts.slice(0, i + 1).join('.'));
    return new Set([...this.byPackage().keys()].flatMap(prefixesOf));
  });

  private readonly byAnnotation = once(() =>
    group(this.sources, (source) => namesIn(source, JAVA_ANNOTATION, KOTLIN_ANNOTATION)),
  );

  private readonly bySupertype = once(() =>
    group(this.sources, (source) => namesIn(source, JAVA_SUPERTYPES, KOTLIN_SUPERTYPES)),
  );

  private readonly aliases = once(
    () =>
      new Set(
        this.sources.flatMap(({ language, text }) =>
          language === 'kotlin' ? captured(text, KOTLIN_ALIAS) : [],
        ),
      ),
  );

  inPackage(packageName: string): Source[] {
    return this.byPackage().get(packageName) ?? [];
  }

  hasPackageUnder(packageName: string): boolean {
    return this.packagePrefixes().has(packageName);
  }

  /** Files of the package that seem to declare a type of this name, at any depth. */
  declaring(packageName: string, name: string): Source[] {
    const sources = this.inPackage(packageName);
    if (sources.length === 0) return [];
    const declared = getOrCompute(this.declaredByPackage, packageName, () =>
      group(sources, (source) => captured(source.text, DECLARED)),
    );
    return declared.get(name) ?? [];
  }

  annotatedWith(name: string): Source[] {
    return this.byAnnotation().get(name) ?? [];
  }

  extending(name: string): Source[] {
    return this.bySupertype().get(name) ?? [];
  }

  isAlias(name: string): boolean {
    return this.aliases().has(name);
  }
}

export const mayDefineAnnotation = memoize(({ language, text }: Source) =>
  language === 'java'
    ? text.includes('interface') && /@\s*interface\b/.test(text)
    : /\b(?:annotation|typealias)\s/.test(text),
);

function group(sources: readonly Source[], keysOf: (source: Source) => string[]): Map<string, Source[]> {
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    for (const key of keysOf(source)) {
      const members = getOrCompute(groups, key, () => []);
      if (members.at(-1) !== source) members.push(source);
    }
  }
  return groups;
}

function captured(text: string, pattern: RegExp): string[] {
  const found: string[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    found.push(match[1] ?? match[2] ?? '');
  return found;
}

/** A Kotlin file may use a type under another name, so whatever it renames counts as used. */
function namesIn({ language, text }: Source, java: RegExp, kotlin: RegExp): string[] {
  const stretches =
    language === 'java'
      ? captured(text, java)
      : [...captured(text, kotlin), ...captured(text, KOTLIN_RENAMED)];
  return (stretches.join(' ').match(NAMES) ?? []).map(simpleName);
}

function packageOf({ language, text }: Source): string {
  HEAD.lastIndex = 0;
  let match = HEAD.exec(text);
  while (match?.[0].startsWith('/')) match = HEAD.exec(text);
  if (!match?.[0].startsWith('package')) return '';
  const name = language === 'java' ? JAVA_PACKAGE_NAME : KOTLIN_PACKAGE_NAME;
  name.lastIndex = HEAD.lastIndex;
  return (name.exec(text)?.[0] ?? '').replace(COMMENTS_AND_SPACE, '');
}
