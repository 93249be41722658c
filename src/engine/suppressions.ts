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
  /^(?:\/\/+|\/\*+|<!--)[\s*]*(proxylint(?:[-_:]\s?| )(?:ig|disable|suppress)[\w-]*):?(.*?)(?::|\s-|\*\/|-->|$)/im;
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
  if (match?.index !== 0) return [];
  const [, directive = '', names = ''] = match;
  const span = spanOf(token, scanned);
  const scope = scopeOfComment(span, scanned);
  const owner = scanned.file && declarationAt(scanned.file, span);
  // Rules are separated by commas; other words are a reason that lacks its colon.
  const rules = names.split(',').map((name) => name.trim().split(/\s/)[0] ?? '');
  return rules.map((rule) => ({ directive, rule, span, scope, owner }));
}

/** The comment's own line if code precedes it, else the next line of code, or the whole header that starts there. */
function scopeOfComment(comment: Span, { path, code, lines, file }: Scanned): Span {
  const lineStart = lines.startOf(lines.positionAt(comment.start).line);
  const anchor = nextCode(code, lineStart);
  const { line } = lines.positionAt(anchor);
  const scope = { file: path, start: lines.startOf(line), end: lines.startOf(line + 1) };
  const declaration = file && declarationAt(file, { file: path, start: anchor, end: anchor + 1 });
  if (!declaration || anchor < comment.start || anchor > declaration.nameSpan.start) return scope;
  const header = (declaration.declares === 'method' && declaration.parametersSpan) || declaration.nameSpan;
  return { ...scope, end: Math.max(scope.end, header.end) };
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
  const scope = wholeFile ?? (owner && isOnOwner ? owner.span : statementAfter(span, scanned));
  return [{ directive: DIRECTIVE, rule, span, scope, owner }];
}

/** What an annotation on a local variable or an expression covers: up to the end of a line with no bracket open. */
function statementAfter(name: Span, { code, lines }: Scanned): Span {
  const start = nextCode(code, code.indexOf(')', name.end) + 1);
  let { line } = lines.positionAt(start);
  const textSoFar = () => code.slice(start, lines.startOf(line + 1));
  while (line < lines.count && isUnfinished(textSoFar())) line++;
  return { file: name.file, start, end: lines.startOf(line + 1) };
}

function isUnfinished(code: string): boolean {
  return code.split(/[({]/).length > code.split(/[)}]/).length || /[=.+?:]\s*$/.test(code);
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
