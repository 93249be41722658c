// Each kind of bug is found by a pattern in the text, with no help from proxylint. No edit moves a line of a class.
const JVM = /\.(java|kt)$/;
const TYPESCRIPT = /\.ts$/;

const ADVICE = '(?:Transactional|Async|Cacheable|CacheEvict|CachePut|Retry|Retryable|PreAuthorize)';
const ARGUMENTS = String.raw`(?:\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))?`;
const ANNOTATIONS = String.raw`(?:\s*@(?!Override)[\w:.]+${ARGUMENTS})*`;
/** Reaches the first word of what is annotated. */
const DECLARATION = String.raw`(?=${ANNOTATIONS}\s*(?<last>\S))`;

const blank = (text) => text.replace(/[^\r\n]/g, ' ');
const pattern = (source) => new RegExp(source, 'gd');
const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;
const helperName = ({ line }) => `plantedForLine${line}`;

const placesIn = (finding, file) => [finding, ...finding.related].filter((place) => place.file === file);
const standsAt = (finding, { file, firstLine, lastLine }) =>
  placesIn(finding, file).some(({ line }) => line >= firstLine && line <= lastLine);
const standsInHelper = ({ file, symbol }, site) => file === site.file && symbol.endsWith(helperName(site));

/**
 * The group named `site` is what changes. A finding is about a plant if it is of one of the `rules` and passes
 * `isAbout`. A kind that `isWide` switches off what other plants rely on, so it is never planted beside them.
 */
export const PLANTS = [
  {
    kind: 'remove @Valid',
    files: JVM,
    pattern: pattern(String.raw`(?<site>@(?:field:|get:)?Valid)\b(?!\.)${DECLARATION}`),
    replace: blank,
    rules: ['validation-not-triggered', 'missing-cascade', 'misplaced-binding-result'],
    isAbout: standsAt,
  },
  {
    kind: 'remove @Validated',
    files: JVM,
    pattern: pattern(String.raw`(?<site>@Validated\b${ARGUMENTS})${DECLARATION}`),
    replace: blank,
    rules: ['validation-not-triggered'],
    isAbout: (finding, site) =>
      site.startsLine ? placesIn(finding, site.file).length > 0 : standsAt(finding, site),
    isWide: true,
  },
  {
    kind: 'self to this',
    files: JVM,
    pattern: pattern(String.raw`(?<![\w.])(?<site>self|getSelf\(\))\s*(?:\.\w+\(|::)`),
    requires:
      /@(?:Lazy|Autowired|Resource|Inject)\b[^;{]*\bself\b|getSelf\(\)\s*\{[^}]*(?:getBean|currentProxy)/,
    replace: () => 'this',
    rules: ['self-invocation'],
    isAbout: standsAt,
  },
  {
    // What turning `self.` into `this.` leaves behind, for projects that have no `self`.
    kind: 'add a this call',
    files: /\.java$/,
    pattern: pattern(
      String.raw`(?<=\n(?: {4}|\t))@${ADVICE}\b${ARGUMENTS}(?:\s*@\w+${ARGUMENTS})*\s+public \w[^(){};=]* (?<site>\w+\([^()]*\))`,
    ),
    replace: (signature) => signature,
    member: (site) => {
      const [name, parameters] = site.text.replace(/@[\w.]+/g, '').split(/[()]/);
      const names =
        parameters.replace(/<[^()]*?>(?=[\s\w[\].]*(?:,|$))/g, '').match(/\w+(?=\s*(?:,|$))/g) ?? [];
      return `public void ${helperName(site)}(${parameters}) throws Exception { this.${name}(${names.join()}); }`;
    },
    rules: ['self-invocation'],
    isAbout: standsInHelper,
  },
  {
    kind: 'make private',
    files: /\.java$/,
    pattern: pattern(
      String.raw`(?<!@Override\s+)@${ADVICE}\b${ARGUMENTS}${ANNOTATIONS}\s+(?<site>public|protected)\s+(?!(?:final |abstract )?(?:class|interface))`,
    ),
    replace: () => 'private',
    rules: ['unproxyable-method'],
    isAbout: standsAt,
  },
  {
    // All uses of one annotation go together: any that is left would do the work of the others.
    kind: 'drop @Enable',
    files: JVM,
    pattern: pattern(
      String.raw`(?<site>@Enable(?<switch>Async|Caching|Scheduling|Retry|(?:Global|Reactive)?MethodSecurity)\b${ARGUMENTS})`,
    ),
    replace: blank,
    rules: ['advice-not-enabled'],
    isAbout: ({ message }, site) => message.includes(site.switch.replace(/Global|Reactive/, '')),
    isWide: true,
  },
  {
    // Only beside `@ValidateNested`: elsewhere it converts a value, and validation does not depend on it.
    kind: 'drop @Type',
    files: TYPESCRIPT,
    pattern: pattern(
      String.raw`(?=@Type\()(?:(?<=@ValidateNested${ARGUMENTS}${ANNOTATIONS}\s*)|(?=@Type${ARGUMENTS}${ANNOTATIONS}\s*@ValidateNested))(?<site>@Type\(\(\) => \w+\))${DECLARATION}`,
    ),
    replace: blank,
    rules: ['missing-cascade'],
    isAbout: standsAt,
  },
  {
    kind: 'drop @ValidateNested',
    files: TYPESCRIPT,
    pattern: pattern(String.raw`(?<site>@ValidateNested${ARGUMENTS})${DECLARATION}`),
    replace: blank,
    rules: ['missing-cascade'],
    isAbout: standsAt,
  },
  {
    // The guard goes down to a helper, as when a handler's body is extracted together with its decorators.
    kind: 'move a decorator',
    files: /\.controller\.ts$/,
    pattern: pattern(String.raw`(?<=\n {2})(?<site>@Use(?:Guards|Interceptors|Pipes)${ARGUMENTS})`),
    replace: blank,
    member: (site) => `  ${site.text.replace(/\s+/g, ' ')} private ${helperName(site)}() {}`,
    rules: ['ignored-annotation'],
    isAbout: standsInHelper,
  },
];

/** Where in a file this kind of bug can be planted, comments aside. */
export function sitesIn(plant, file, text) {
  if (!plant.files.test(file) || plant.requires?.test(text) === false) return [];
  return [...text.matchAll(plant.pattern)].flatMap((match) => {
    const { site, last = site } = match.indices.groups;
    const [start, end] = site;
    const lineBefore = text.slice(text.lastIndexOf('\n', start) + 1, start);
    if (/^\s*(\*|\/\/|\/\*)/.test(lineBefore)) return [];
    return {
      plant,
      file,
      start,
      end,
      text: match.groups.site,
      switch: match.groups.switch,
      startsLine: lineBefore === '',
      line: lineAt(text, start),
      firstLine: lineAt(text, openingOf(text, match.index)),
      lastLine: lineAt(text, last[1]),
    };
  });
}

/** For a site among type arguments, which may run over several lines, their `<`. */
function openingOf(text, offset) {
  const before = text.slice(0, offset);
  const opening = before.lastIndexOf('<');
  return opening >= 0 && /^(?:[^>;{}()]|\([^()]*\))*$/.test(before.slice(opening)) ? opening : offset;
}

/** The text with a bug at each site. Edits run from the end, so that the offsets before them hold. */
export function planted(text, sites) {
  return sites.toSorted((a, b) => b.start - a.start).reduce(plantOne, text);
}

function plantOne(text, site) {
  const { plant, start, end } = site;
  const changed = text.slice(0, start) + plant.replace(site.text) + text.slice(end);
  if (!plant.member) return changed;
  const classEnd = changed.indexOf('\n}', end) + 1;
  return `${changed.slice(0, classEnd)}${plant.member(site)}\n${changed.slice(classEnd)}`;
}
