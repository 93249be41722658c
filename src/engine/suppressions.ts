import type { Declaration, SourceFile } from '../model/declarations.js';
import { contains, type Span } from '../model/span.js';
import { Lines } from '../support/lines.js';
import { declarationAt } from './declaration-at.js';
import { codeOf, tokensOf, type Syntax, type Token } from './lexer.js';

export const DIRECTIVE = 'proxylint-ignore';

/** One rule named in a comment or an annotation. */
export interface Suppression {
  /** As written: `proxylint-ignore`, or a mistake for it. */
  directive: string;
  /** As written; empty when none is named. */
  rule: string;
  /** The comment or the string. */
  span: Span;
  /** It holds for the findings that start in here. */
  scope: Span;
  owner?: Declaration;
}

const COMMENT =
  /^(?:\/\/+|\/\*+|<!--)[\s*]*(proxylint(?:[-_]|:? ?(?=ignore|disable))[\w-]+)(?![\w.-]):?(.*?)(?::|\s-|\*\/|-->|[\r\n]|$)/i;
const WARNING_NAME = /^"proxylint:\s*(.*)"$/i;
const OPEN_ANNOTATION = /@(file:)?(?:\w+\.)*Suppress(?:Warnings)?\s*\([^)]*$/;
/** How far before a string its annotation is looked for. */
const ANNOTATION_REACH = 2000;

interface Scanned {
  path: string;
  code: string;
  lines: Lines;
  file?: SourceFile;
}

export function suppressionsIn(path: string, text: string, syntax: Syntax, file?: SourceFile): Suppression[] {
  const scanned = { path, code: codeOf(text, syntax), lines: new Lines(text), file };
  return tokensOf(text, syntax).flatMap((token) =>
    token.isComment ? fromComment(token, scanned) : fromAnnotation(token, scanned),
  );
}

function fromComment(token: Token, scanned: Scanned): Suppression[] {
  const match = COMMENT.exec(token.text);
  if (!match) return [];
  const [, directive = '', names = ''] = match;
  const span = spanOf(token, scanned);
  const scope = scopeOfComment(span, scanned);
  const owner = scanned.file && declarationAt(scanned.file, span);
  // Rules are separated by commas; any words after them are a reason that lacks its colon.
  const rules = (/^\s*[^\s,]+(\s*,\s*[^\s,]+)*/.exec(names)?.[0] ?? '').split(',').map((name) => name.trim());
  return rules.map((rule) => ({ directive, rule, span, scope, owner }));
}

/** The comment's own line if code precedes it, else the statement or the declaration's header that follows. */
function scopeOfComment(comment: Span, scanned: Scanned): Span {
  const { path, code, lines, file } = scanned;
  const { line } = lines.positionAt(comment.start);
  const start = nextCode(code, lines.startOf(line));
  if (start < comment.start) return { file: path, start, end: lines.startOf(line + 1) };
  const statement = statementAt(start, scanned, { hasBlocks: false });
  const declaration = file && declarationAt(file, { file: path, start, end: start + 1 });
  if (!declaration || start > declaration.nameSpan.start) return statement;
  const header = (declaration.declares === 'method' && declaration.parametersSpan) || declaration.nameSpan;
  return { file: path, start, end: lines.startOf(lines.positionAt(header.end).line + 1) };
}

function nextCode(code: string, from: number): number {
  return from + Math.max(0, code.slice(from).search(/\S/));
}

function fromAnnotation(token: Token, scanned: Scanned): Suppression[] {
  const rule = WARNING_NAME.exec(token.text)?.[1];
  if (rule === undefined) return [];
  const { path, code, file } = scanned;
  const annotation = OPEN_ANNOTATION.exec(
    code.slice(Math.max(0, token.start - ANNOTATION_REACH), token.start),
  );
  if (!annotation) return [];
  const span = spanOf(token, scanned);
  const owner = file && declarationAt(file, span);
  const isOnOwner = owner?.annotations.some((each) => contains(each.span, span));
  const wholeFile = annotation[1] ? { file: path, start: 0, end: code.length } : undefined;
  const annotated = () =>
    statementAt(nextCode(code, code.indexOf(')', span.end) + 1), scanned, { hasBlocks: true });
  const scope = wholeFile ?? (owner && isOnOwner ? owner.span : annotated());
  return [{ directive: DIRECTIVE, rule, span, scope, owner }];
}

/** Ends with the first line that leaves no bracket open and is not continued. The model has no statements to ask. */
function statementAt(
  start: number,
  { path, code, lines }: Scanned,
  { hasBlocks }: { hasBlocks: boolean },
): Span {
  const codeIn = (line: number) =>
    code.slice(Math.max(start, lines.startOf(line)), lines.startOf(line + 1)).trim();
  let { line } = lines.positionAt(start);
  for (let open = 0; line < lines.count; line++) {
    const text = codeIn(line);
    open += text.split(/[({]/).length - text.split(/[)}]/).length;
    const goesOn = open > 0 || /([=.+?&|]|[-=]>)$/.test(text) || /^[.+?:&|]/.test(codeIn(line + 1));
    if (!goesOn || (!hasBlocks && text.endsWith('{'))) break;
  }
  return { file: path, start, end: lines.startOf(line + 1) };
}

function spanOf({ start, text }: Token, { path }: Scanned): Span {
  return { file: path, start, end: start + text.length };
}

export function suppresses(
  { directive, rule, scope }: Suppression,
  finding: { rule: string; span: Span },
): boolean {
  const { file, start } = finding.span;
  return directive === DIRECTIVE && rule === finding.rule && contains(scope, { file, start, end: start + 1 });
}
