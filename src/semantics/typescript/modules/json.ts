import { type Node as JsonNode, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';

export type JsonResult = { tree: JsonNode } | { problem: string };

/** JSON with comments and trailing commas, as tsconfig allows. An empty file is an empty object. */
export function parseJson(text: string): JsonResult {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const line = text.slice(0, error.offset).split(/\r\n?|\n/).length;
    return { problem: `invalid JSON on line ${line} (${printParseErrorCode(error.error)})` };
  }
  if (tree && tree.type !== 'object') return { problem: 'not a JSON object' };
  return { tree: tree ?? { type: 'object', offset: 0, length: 0, children: [] } };
}

export function entriesOf(object: JsonNode | undefined): [string, JsonNode][] {
  if (object?.type !== 'object') return [];
  return (object.children ?? []).flatMap(({ children: [key, value] = [] }): [string, JsonNode][] =>
    key && value ? [[String(key.value), value]] : [],
  );
}

export function entryOf(object: JsonNode | undefined, key: string): JsonNode | undefined {
  return entriesOf(object).findLast(([name]) => name === key)?.[1];
}

/** Every string among the values, at any depth. */
export function stringsIn(node: JsonNode | undefined): string[] {
  if (node?.type === 'string') return [String(node.value)];
  const values = node?.type === 'object' ? entriesOf(node).map(([, value]) => value) : node?.children;
  return (values ?? []).flatMap(stringsIn);
}

/** The targets of the best entry of a `paths`, `exports` or `imports` map, with its `*` filled in. */
export function mappedBy(map: JsonNode | undefined, specifier: string): string[] {
  const matches = entriesOf(map).flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return pattern === specifier ? [{ rank: Infinity, targets, star: '' }] : [];
    if (!specifier.startsWith(prefix) || !specifier.slice(prefix.length).endsWith(suffix)) return [];
    return [
      {
        rank: prefix.length,
        targets,
        star: specifier.slice(prefix.length, specifier.length - suffix.length),
      },
    ];
  });
  const [best] = matches.sort((a, b) => b.rank - a.rank);
  return best ? stringsIn(best.targets).map((target) => target.replace('*', () => best.star)) : [];
}
