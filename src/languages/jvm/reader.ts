import type { Node, Shape } from '../../model/code.js';
import type { Body, Declaration, Member, SourceFile, TypeDecl, TypeRef } from '../../model/declarations.js';
import { contains, type Span } from '../../model/span.js';
import { linkParents } from '../../model/walk.js';
import { isBalanced } from '../../support/brackets.js';
import type { Range } from './excerpt.js';
import type { Syntax } from './syntax.js';

/** Real code stays far below this, and the stack is safe up to it. Chains do not count as nesting. */
export const DEEPEST_NESTING = 250;

export function tooDeep(): Error {
  return new Error(`it is nested more than ${DEEPEST_NESTING} levels deep`);
}

export function emptyFile(path: string, language: 'java' | 'kotlin', text: string): SourceFile {
  return { path, language, text, packageName: '', imports: [], exports: [], types: [], damaged: [] };
}

export type Declared = Pick<Declaration, 'name' | 'nameSpan' | 'span' | 'annotations' | 'modifiers'>;

export function says({ modifiers }: Declared, keyword: string): boolean {
  return modifiers.some((modifier) => modifier.name === keyword);
}

export function emptyType(
  reader: Reader,
  kind: TypeDecl['kind'],
  head: Declared,
  outer?: TypeDecl,
): TypeDecl {
  const prefix = outer?.qualifiedName ?? reader.file.packageName;
  const name = kind === 'anonymous' ? '<anonymous>' : head.name;
  return {
    declares: 'type',
    kind,
    qualifiedName: prefix ? `${prefix}.${name}` : name,
    file: reader.file,
    outer,
    visibility: 'public',
    isStatic: false,
    isFinal: false,
    isAbstract: false,
    typeParameters: [],
    implements: [],
    fields: [],
    methods: [],
    nested: [],
    ...head,
  };
}

export function arrayOf(element: TypeRef): TypeRef {
  return { kind: 'array', name: '', args: [element], annotations: [], span: element.span };
}

/** Where a piece of code stands: what the local and anonymous classes in it need to know. */
export interface Place {
  owner?: TypeDecl;
  isStatic: boolean;
}

/** What turning one file's syntax into the model takes, in either language. */
export class Reader {
  private depth = 0;

  constructor(readonly file: SourceFile) {}

  span({ start, end }: Range): Span {
    return { file: this.file.path, start, end };
  }

  text({ start, end }: Range): string {
    return this.file.text.slice(start, end);
  }

  other(range: Range, children: Node[], construct: 'loop' | 'switch' | 'other' = 'other'): Node {
    return { kind: 'other', construct, children, span: this.span(range) };
  }

  /** Records a stretch that did not parse, and gives the empty node that stands for it. */
  damage(range: Range): Node {
    const span = this.span(range);
    if (!this.file.damaged.some((known) => contains(known, span))) {
      this.file.damaged.push(span);
      this.file.damaged.sort((a, b) => a.start - b.start);
    }
    return this.other(range, []);
  }

  body(range: Range, member: Member | undefined, statements: () => Node[]): Body {
    return new LazyBody(this.span(range), member, statements);
  }

  /**
   * The statements of a block, with an empty node for each that did not parse. Errors inside nested
   * `blocks` spoil only their own statement.
   */
  statements(block: Syntax, blocks: ReadonlySet<string>, read: (statement: Syntax) => Node[]): Node[] {
    if (!block.hasError) return block.children.flatMap(read);
    // A stray bracket moves what follows into or out of a lambda, so none of that can be trusted.
    const derailed = block.children.findIndex((each) => each.hasError && !isBalanced(this.text(each)));
    const sound = derailed < 0 ? block.children : block.children.slice(0, derailed);
    const nodes = sound.flatMap((each) => (hasErrorOutside(each, blocks) ? this.damage(each) : read(each)));
    const rest = block.children[derailed];
    return rest ? [...nodes, this.damage({ start: rest.start, end: block.end })] : nodes;
  }

  /** In `a += b` the value is a `unary` around `b`, so that nothing takes `a` for an alias of `b`. */
  assignment(target: Node, operator: string, value: Node): Shape {
    const compound: Node = { kind: 'unary', operator, value, span: value.span };
    return { kind: 'assign', target, value: operator === '=' ? value : compound };
  }

  /** The one statement of an expression body or initialiser. */
  returning(value: Node): Node[] {
    return [{ kind: 'return', value, span: value.span }];
  }

  /**
   * Builds a node whose `link` child may be of its own sort, thousands deep (`a.b().c()`, `a + b + c`,
   * `else if`), from the innermost link outwards and without recursion.
   */
  chain(
    syntax: Syntax,
    link: (syntax: Syntax) => Syntax | undefined,
    build: (syntax: Syntax, linked: Node | undefined) => Node,
  ): Node {
    if (this.depth > DEEPEST_NESTING * 2) {
      this.file.isTooDeep = true;
      return this.damage(syntax);
    }
    const links: Syntax[] = [];
    for (let at: Syntax | undefined = syntax; at; at = link(at)) links.push(at);
    this.depth++;
    const node = links.reduceRight<Node | undefined>((linked, each) => build(each, linked), undefined);
    this.depth--;
    return node as Node;
  }
}

function hasErrorOutside(statement: Syntax, blocks: ReadonlySet<string>): boolean {
  const pending = statement.hasError ? [statement] : [];
  for (const syntax of pending) {
    const failing = syntax.children.filter((child) => child.hasError);
    if (syntax.type === 'ERROR' || failing.length === 0) return true;
    if (!blocks.has(syntax.type)) pending.push(...failing);
  }
  return false;
}

class LazyBody implements Body {
  #root: Node | undefined;

  constructor(
    readonly span: Span,
    private readonly member: Member | undefined,
    private readonly statements: () => Node[],
  ) {}

  get root(): Node {
    const { span, member } = this;
    return (this.#root ??= linkParents<Node>({ kind: 'block', statements: this.statements(), member, span }));
  }
}
