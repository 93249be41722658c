import type { SourceFile } from '../../model/declarations.js';
import { contains } from '../../model/span.js';
import { Excerpt, type Range } from '../jvm/excerpt.js';
import { Reader } from '../jvm/reader.js';
import { childOf, type ParseExcerpt, type Syntax } from '../jvm/syntax.js';
import { isWord, type Token } from './lexer.js';
import { endsValue, masksOf, type Hidden, type Setting } from './masks.js';
import { DECLARATION_KEYWORDS, prefixAt, unquoted } from './prefixes.js';

interface Frame {
  /** What is put around the tokens to make a file of them. */
  before: string;
  after: string;
  setting: Setting;
  /** The way from the file's first node down to the one whose children are wanted. */
  path: string[];
}

const FRAMES = {
  block: { before: '{', after: '\n}', setting: 'statements', path: ['lambda_literal'] },
  members: {
    before: 'class X{',
    after: '\n}',
    setting: 'statements',
    path: ['class_declaration', 'class_body'],
  },
  enum: {
    before: 'class X{X,',
    after: '\n}',
    setting: 'statements',
    path: ['class_declaration', 'enum_class_body'],
  },
  when: { before: 'when{', after: '\n}', setting: 'when', path: ['when_expression'] },
  arguments: { before: 'x(', after: ')', setting: 'list', path: ['call_expression', 'value_arguments'] },
  typeArguments: {
    before: 'typealias X=X',
    after: '',
    setting: 'list',
    path: ['type_alias', 'user_type', 'type_arguments'],
  },
} satisfies Record<string, Frame>;

export type FrameName = keyof typeof FRAMES;

const CONTINUES = /^(?:else|catch|finally|get|set|by|where|as|while)$/;

export class KotlinReader extends Reader {
  readonly hidden: Hidden = {
    groups: new Map(),
    prefixes: new Map(),
    typeArguments: new Map(),
    delegations: new Set(),
  };

  /** `source` is the file's text without merge conflicts. */
  constructor(
    file: SourceFile,
    private readonly source: string,
    private readonly parseExcerpt: ParseExcerpt,
  ) {
    super(file);
  }

  name(range: Range): string {
    return unquoted(this.text(range));
  }

  /** What stands between the braces that end the node, which the parser saw as `{}`. */
  inside(braces: Range, frame: FrameName): Syntax[] {
    const span = this.span(braces);
    const isCode = frame === 'block' || frame === 'when';
    if (isCode && this.file.damaged.some((damaged) => contains(damaged, span))) return [];
    return this.parse(this.hidden.groups.get(braces.end)?.inner ?? [], frame);
  }

  /** The statements, members or arguments that parse. The others are recorded as damaged. */
  parse(tokens: Token[], frame: FrameName): Syntax[] {
    const whole = this.tryParse(tokens, FRAMES[frame]);
    if (whole) return whole;
    const pieces = FRAMES[frame].setting === 'list' ? [tokens] : splitStatements(tokens);
    return pieces.flatMap((piece, index) => {
      const parsed = this.tryParse(piece, FRAMES[frame === 'enum' && index > 0 ? 'members' : frame]);
      if (!parsed) this.damage(rangeOf(piece));
      return parsed ?? [];
    });
  }

  private tryParse(tokens: Token[], { before, after, setting, path }: Frame): Syntax[] | undefined {
    if (tokens.length === 0) return [];
    const { start, end } = rangeOf(tokens);
    const masks = masksOf(tokens, setting, this.hidden, [{ start, end: start, text: before }]);
    // Without the last line break, the grammar's scanner can run past the end of its input for ever.
    masks.push({ start: end, end, text: `${after}\n` });
    const root = this.parseExcerpt(new Excerpt(this.source, { start, end }, masks));
    if (root.hasError) return undefined;
    return path
      .reduce<Syntax | undefined>(childOf, root)
      ?.children.filter((child) => child.end > child.start);
  }
}

function rangeOf(tokens: Token[]): Range {
  return { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
}

/** Cuts at the line breaks that plainly end a statement or declaration. */
function splitStatements(tokens: Token[]): Token[][] {
  const starts = [0];
  for (let index = 0; index < tokens.length; index++) {
    const [before, token] = [tokens[index - 1], tokens[index]];
    const next = prefixAt(tokens, index)?.next ?? index;
    const subject = tokens[next];
    if (before && token?.indentation !== undefined && subject && isWord(subject)) {
      const isDeclaration =
        DECLARATION_KEYWORDS.has(subject.text) && (subject.text !== 'object' || before.text !== '=');
      const isBranch = before.text === '(' && /^(?:if|for|while)$/.test(tokens[index - 2]?.text ?? '');
      const isStatement =
        !isBranch && (endsValue(before) || before.text === ';') && !CONTINUES.test(subject.text);
      if (isDeclaration || isStatement) starts.push(index);
    }
    index = next;
  }
  return starts.map((start, index) => tokens.slice(start, starts[index + 1]));
}
