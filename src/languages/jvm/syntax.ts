import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { packageFile } from '../../support/package-file.js';
import type { Excerpt, Range } from './excerpt.js';
import { startTreeSitter } from './runtime.js';

/** A tree-sitter node copied out of WASM memory, where every question would cost a call. Offsets are the file's. */
export interface Syntax extends Range {
  type: string;
  field: string | undefined;
  /** Named nodes, without comments. */
  children: Syntax[];
  /** Keywords and operators. */
  tokens: Syntax[];
  /** Whether it is or holds an error or a missing token. */
  hasError: boolean;
}

export type ParseExcerpt = (excerpt: Excerpt) => Syntax;

/** Read from the source text, so a look inside them would be wasted. */
const LEAVES = /^(?:(?:type_)?identifier|(?:string|character)_literal|(?:integral|floating_point)_type)$/;

const NO_FIELD = 0;

/** Nodes whose type is `ignored` are not copied. */
export async function loadGrammar(name: 'java' | 'kotlin', ignored: string[]): Promise<ParseExcerpt> {
  await startTreeSitter();
  const language = await Language.load(packageFile(`grammars/${name}.wasm`));
  const parser = new Parser().setLanguage(language);
  const grammar: Grammar = {
    types: language.types,
    fields: language.fields,
    roles: language.types.map((type, id) => {
      if (ignored.includes(type)) return 'ignored';
      if (!language.nodeTypeIsNamed(id)) return 'token';
      return LEAVES.test(type) ? 'leaf' : 'named';
    }),
  };
  return (excerpt) => {
    // Error recovery can go round for ever. The callback comes every 100 steps, and sound code
    // takes far fewer than 25 a character; unlike a time limit, this gives the same result on every run.
    let budget = 50 + excerpt.text.length / 4;
    const progressCallback = () => budget-- < 0;
    const tree = parser.parse(excerpt.text, null, { progressCallback });
    if (!tree) {
      parser.reset();
      const [start, end] = [excerpt.startOf(0), excerpt.endOf(excerpt.text.length)];
      return { type: 'ERROR', field: undefined, start, end, children: [], tokens: [], hasError: true };
    }
    const cursor = tree.walk();
    try {
      return copyTree(cursor, grammar, excerpt, tree.rootNode.hasError);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

interface Grammar {
  types: string[];
  fields: (string | null)[];
  roles: ('named' | 'leaf' | 'token' | 'ignored')[];
}

function copyTree(cursor: TreeCursor, grammar: Grammar, excerpt: Excerpt, hasErrors: boolean): Syntax {
  const copy = (typeId: number, fieldId = cursor.currentFieldId): Syntax => {
    const start = excerpt.startOf(cursor.startIndex);
    return {
      type: grammar.types[typeId] ?? 'ERROR',
      field: grammar.fields[fieldId] ?? undefined,
      start,
      end: Math.max(start, excerpt.endOf(cursor.endIndex)),
      children: [],
      tokens: [],
      hasError: hasErrors && cursor.currentNode.hasError,
    };
  };
  const root = copy(cursor.nodeTypeId);
  const parents: Syntax[] = [];
  let parent = cursor.gotoFirstChild() ? root : undefined;
  while (parent) {
    const typeId = cursor.nodeTypeId;
    const role = grammar.roles[typeId] ?? 'named';
    if (role === 'token') parent.tokens.push(copy(typeId, NO_FIELD));
    else if (role === 'leaf') parent.children.push(copy(typeId));
    else if (role === 'named') {
      const node = copy(typeId);
      parent.children.push(node);
      if (cursor.gotoFirstChild()) {
        parents.push(parent);
        parent = node;
        continue;
      }
    }
    while (parent && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      parent = parents.pop();
    }
  }
  return root;
}

export function fieldOf(syntax: Syntax, field: string): Syntax | undefined {
  return syntax.children.find((child) => child.field === field);
}

export function childOf(syntax: Syntax | undefined, type: string): Syntax | undefined {
  return syntax?.children.find((child) => child.type === type);
}

export function childrenOfType(syntax: Syntax | undefined, ...types: string[]): Syntax[] {
  return syntax?.children.filter((child) => types.includes(child.type)) ?? [];
}

export function tokenOf(syntax: Syntax, type: string): Syntax | undefined {
  return syntax.tokens.find((token) => token.type === type);
}
