// Each kind of bug is found by a pattern in the text, with no help from proxylint. An edit never moves a line.
const JVM = /\.(java|kt)$/;
const TYPESCRIPT = /\.ts$/;

const ADVICE = '(?:Transactional|Async|Cacheable|CacheEvict|CachePut|Retry|Retryable|PreAuthorize)';
const ARGUMENTS = String.raw`(?:\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))?`;
const MORE_ANNOTATIONS = String.raw`(?:\s*@(?!Override)\w+${ARGUMENTS})*`;

const blank = (text) => text.replace(/[^\n]/g, ' ');
const pattern = (source) => new RegExp(source, 'gd');

/** The group named `site` is what changes. */
export const PLANTS = [
  {
    kind: 'remove @Valid',
    files: JVM,
    pattern: pattern(String.raw`(?<site>@(?:field:|get:)?Valid)\b(?!\.)`),
    replace: blank,
  },
  {
    kind: 'remove @Validated',
    files: JVM,
    pattern: pattern(String.raw`(?<site>@Validated\b${ARGUMENTS})`),
    replace: blank,
  },
  {
    kind: 'self to this',
    files: JVM,
    pattern: pattern(String.raw`(?<![\w.])(?<site>self|getSelf\(\)|\w+Self)\s*(?:\.\w+\(|::)`),
    replace: () => 'this',
  },
  {
    kind: 'make private',
    files: /\.java$/,
    pattern: pattern(
      String.raw`(?<!@Override\s+)@${ADVICE}\b${ARGUMENTS}${MORE_ANNOTATIONS}\s+(?<site>public|protected)\s+(?!(?:final |abstract )?(?:class|interface))`,
    ),
    replace: () => 'private',
  },
  {
    kind: 'drop @Enable',
    files: JVM,
    pattern: pattern(
      String.raw`(?<site>@Enable(?:Async|Caching|Scheduling|Retry|(?:Global|Reactive)?MethodSecurity)\b${ARGUMENTS})`,
    ),
    replace: blank,
  },
  {
    kind: 'drop @Type',
    files: TYPESCRIPT,
    pattern: pattern(String.raw`(?<site>@Type\(\(\) => (?!Number|Date|String|Boolean)\w+\))`),
    replace: blank,
  },
  {
    kind: 'drop @ValidateNested',
    files: TYPESCRIPT,
    pattern: pattern(String.raw`(?<site>@ValidateNested${ARGUMENTS})`),
    replace: blank,
  },
  {
    // The guard goes down to a helper, as when a handler's body is extracted together with its decorators.
    kind: 'move a decorator',
    files: /\.controller\.ts$/,
    pattern: pattern(String.raw`(?<=\n {2})(?<site>@Use(?:Guards|Interceptors|Pipes)${ARGUMENTS})`),
    replace: blank,
    append: (decorator, index) => `  ${decorator.replace(/\s+/g, ' ')} private extracted${index}() {}`,
  },
];

/** Where in a file this kind of bug can be planted, comments aside. */
export function sitesIn(plant, file, text) {
  if (!plant.files.test(file)) return [];
  return [...text.matchAll(plant.pattern)]
    .map((match) => match.indices.groups.site)
    .filter(([start]) => !/^\s*(\*|\/\/|\/\*)/.test(text.slice(text.lastIndexOf('\n', start) + 1, start)))
    .map(([start, end]) => ({ plant, file, start, end, line: text.slice(0, start).split('\n').length }));
}

export function planted({ plant, start, end }, text) {
  const site = text.slice(start, end);
  const changed = text.slice(0, start) + plant.replace(site) + text.slice(end);
  if (!plant.append) return changed;
  const classEnd = changed.indexOf('\n}', end) + 1;
  return changed.slice(0, classEnd) + plant.append(site, start) + changed.slice(classEnd);
}
