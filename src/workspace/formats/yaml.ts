import type { Document, Node, Pair, YAMLMap } from 'yaml';
import type { Disk } from '../files/disk.js';
import { yaml } from '../libraries.js';
import { partlyRead } from './damage.js';
import type { Entry } from './properties.js';

const MAX_DEPTH = 100;
const MAX_NODES = 200_000;

/** Each document flattened to dotted keys. A list of scalars is one comma-separated value. */
export function readYaml(disk: Disk, file: string): Entry[][] {
  // Both keep every offset: the parser knows no bare CR, and Maven replaces `@name@` before YAML sees it.
  const text = (disk.textOf(file) ?? '')
    .replace(/\r(?!\n)/g, '\n')
    .replace(/(?<=[:-] {1,8})@([\w.-]+)@/g, '\ue000$1@');
  const budget = { nodes: MAX_NODES };
  try {
    return yaml()
      .parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false })
      .map((document) => {
        // Gradle's resource filtering removes the backslash of `\$`, which YAML itself would reject.
        const error = document.errors.find((it) => it.code !== 'BAD_DQ_ESCAPE');
        if (!error) return flatten(document, budget);
        disk.skip(file, partlyRead(text, error.pos[0], `invalid YAML (${error.message})`));
        return flatten(document, budget).filter((entry) => entry.end <= error.pos[0]);
      });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    disk.skip(file, 'its nesting or aliases expand past the limit');
    return [];
  }
}

function flatten(document: Document, budget: { nodes: number }): Entry[] {
  const { isAlias, isMap, isScalar, isSeq, visit } = yaml();
  const anchors = new Map<string, Node>();
  const aliased = new Map<unknown, Node | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) aliased.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  const resolved = (node: unknown) => (isAlias(node) ? aliased.get(node) : node);
  const textOf = (node: unknown) => (isScalar(node) ? String(node.value ?? '').replace('\ue000', '@') : '');
  const entries = new Map<string, Entry>();

  function addMap(map: YAMLMap, prefix: string, depth: number): void {
    const isMerge = (pair: Pair) => textOf(pair.key) === '<<';
    for (const merge of map.items.filter(isMerge)) {
      for (const base of isSeq(merge.value) ? merge.value.items.toReversed() : [merge.value]) {
        add(base, prefix, merge.key, depth + 1);
      }
    }
    for (const { key, value } of map.items.filter((pair) => !isMerge(pair))) {
      add(value, prefix ? `${prefix}.${textOf(key)}` : textOf(key), key, depth + 1);
    }
  }

  function add(written: unknown, key: string, keyNode: unknown, depth: number): void {
    const node = resolved(written);
    budget.nodes -= isSeq(node) ? node.items.length + 1 : 1;
    if (depth > MAX_DEPTH || budget.nodes < 0) throw new RangeError();
    if (isMap(node)) return addMap(node, key, depth);
    const items = isSeq(node) ? node.items.map(resolved) : [node];
    if (isSeq(node) && !items.every(isScalar)) {
      return items.forEach((item, index) => add(item, `${key}[${index}]`, item, depth + 1));
    }
    const [start = 0, keyEnd = 0] = (keyNode as Node | null)?.range ?? [];
    const end = (written as Node | null)?.range?.[1] ?? keyEnd;
    entries.set(key, { key, value: items.map(textOf).join(','), start, end });
  }

  if (isMap(document.contents)) addMap(document.contents, '', 0);
  return [...entries.values()];
}
