import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  type ParseError,
  getNodeValue,
} from 'jsonc-parser';
import * as z from 'zod';
import { didYouMean } from '../support/did-you-mean.js';
import { Lines } from '../support/lines.js';
import { UserError } from '../support/user-error.js';
import type { Config } from './config.js';
import { CONFIG_SCHEMA } from './schema.js';

type Path = (string | number)[];

/** Throws every mistake at once, each with its place in the file called `name`. */
export function parseConfig(name: string, text: string): Partial<Config> {
  const place = (offset = 0) => {
    const { line, column } = new Lines(text).positionAt(offset);
    return `${name}:${line}:${column}`;
  };
  const errors: ParseError[] = [];
  const tree = treeOf(name, text, errors);
  if (errors[0]) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new UserError(`${place(errors[0].offset)}: not valid JSON: ${cause}.`);
  }
  if (!tree) return {};

  const result = CONFIG_SCHEMA.safeParse(getNodeValue(tree), { reportInput: true });
  if (result.success) return result.data as Partial<Config>;
  const mistakes = result.error.issues.flatMap(mistakesOf).map(([path, message]) => {
    const node = findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, -1));
    return `${place((node?.parent?.type === 'property' ? node.parent : node)?.offset)}: ${message}`;
  });
  throw new UserError(mistakes.join('\n'));
}

function treeOf(name: string, text: string, errors: ParseError[]) {
  try {
    return parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (cause) {
    // The parser is recursive, and reports every other fault in `errors`.
    throw new UserError(`${name}: nested too deeply to be a config.`, { cause });
  }
}

function mistakesOf(issue: z.core.$ZodIssue): [Path, string][] {
  const path = issue.path as Path;
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => [[...path, key], unknownKey(key, path)]);
  return [[path, `${path.length > 0 ? `"${z.core.toDotPath(path)}"` : 'The config'} ${faultOf(issue)}`]];
}

function faultOf(issue: z.core.$ZodIssue): string {
  if (issue.input === undefined) return 'is missing.';
  const given = JSON.stringify(issue.input);
  switch (issue.code) {
    case 'invalid_value': {
      const values = issue.values.map(String);
      return `must be one of ${values.join(', ')}, not ${given}.${didYouMean(String(issue.input), values)}`;
    }
    case 'invalid_type':
      return `must be ${/^[aeiou]/.test(issue.expected) ? 'an' : 'a'} ${issue.expected}, not ${given}.`;
    case 'too_small':
      return 'must not be empty.';
    default:
      return `${issue.message}, not ${given}.`;
  }
}

function unknownKey(key: string, path: Path): string {
  const known = keysAt(path);
  const hint = didYouMean(key, known) || ` Choose from ${known.join(', ')}.`;
  if (path[0] === 'rules') return `There is no rule "${key}".${hint}`;
  if (path.length === 0 && keysAt(['frameworks']).includes(key))
    return `"${key}" belongs inside "frameworks".`;
  return `There is no key "${key}"${path.length > 0 ? ` in "${z.core.toDotPath(path)}"` : ''}.${hint}`;
}

function keysAt(path: Path): string[] {
  type Schema = z.core.JSONSchema.JSONSchema;
  const inside = (schema: Schema, step: string | number) =>
    (typeof step === 'number' ? schema.items : schema.properties?.[step]) as Schema;
  return Object.keys(path.reduce(inside, z.toJSONSchema(CONFIG_SCHEMA) as Schema).properties ?? {});
}
