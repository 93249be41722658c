import type { Import, SourceFile } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import type { Span } from '../model/span.js';
import { typesOf } from '../model/walk.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { getOrCompute, memoize } from '../support/memoize.js';
import { literally, simpleName } from '../support/words.js';
import {
  insertAfter,
  insertBefore,
  insertLinesAfter,
  insertLinesBefore,
  lineEndOf,
  matchAt,
} from './text.js';

/** How to write something in a file, and the edits that make it mean that. */
export interface Spelling {
  text: string;
  edits: Edit[];
}

/** The simple name, imported if need be; the qualified name where the simple one means something else. */
export function spellType(program: JvmProgram, at: { span: Span }, qualifiedName: string): Spelling {
  const file = program.fileOf(at);
  const name = simpleName(qualifiedName);
  const from = qualifiedName.slice(0, -name.length - 1);
  const asWritten = (text: string) => ({ text, edits: [] });
  const declared = typesByName(file).get(name);
  if (declared) {
    const isInScope = declared.qualifiedName === qualifiedName && encloses(declared.outer, at.span);
    return asWritten(isInScope ? name : qualifiedName);
  }
  const imported = file.imports.find((each) => each.from === from && each.name === name);
  if (imported) return asWritten(imported.localName);
  if (file.imports.some((each) => each.localName === name)) return asWritten(qualifiedName);
  if (from === file.packageName || from === '') return asWritten(name);
  const neighbour = file.packageName ? `${file.packageName}.${name}` : name;
  if (program.typeNamed(neighbour, program.moduleOf(at))) return asWritten(qualifiedName);
  const wildcards = file.imports.filter((each) => each.name === '*').map((each) => each.from);
  if (from === 'java.lang' || wildcards.includes(from)) return asWritten(name);
  // An import would take over the uses that a wildcard serves today.
  if (wildcards.length > 0 && usesName(file, name)) return asWritten(qualifiedName);
  return { text: name, edits: addImport(file, qualifiedName) };
}

const typesByName = memoize(
  (file: SourceFile) =>
    new Map(
      typesOf(file)
        .reverse()
        .map((type) => [type.name, type]),
    ),
);

function encloses(outer: { span: Span } | undefined, span: Span): boolean {
  return !outer || (outer.span.start < span.start && span.end <= outer.span.end);
}

const usedNames = memoize<SourceFile, Map<string, boolean>>(() => new Map());

function usesName(file: SourceFile, name: string): boolean {
  return getOrCompute(usedNames(file), name, () => isInCode(file, name));
}

function isInCode(file: SourceFile, name: string): boolean {
  const word = literally(name);
  return new RegExp(String.raw`^(?![ \t]*(?:\*|/[/*]))(?:(?!//).)*?(?<![\w$."])${word}(?![\w$])`, 'm').test(
    file.text,
  );
}

/** Each edit is an insertion that is complete alone, so any number of fixes can add imports at one place. */
function addImport(file: SourceFile, qualifiedName: string): Edit[] {
  const line = [`import ${qualifiedName}${file.language === 'java' ? ';' : ''}`];
  const plain = file.imports.filter((each) => !each.isStatic);
  const kin = closestKin(plain, qualifiedName);
  const next = kin.find((each) => pathOf(each) > qualifiedName);
  const last = kin.at(-1) ?? file.imports.at(-1);
  if (next) return [insertLinesBefore(file.text, next.span, line)];
  if (last) return [insertLinesAfter(file.text, last.span, line)];
  const lineEnd = lineEndOf(file.text);
  if (file.packageSpan) {
    const edit = insertLinesAfter(file.text, file.packageSpan, line);
    const isBareLine = matchAt(file.text, file.packageSpan.end, /[\r\n]/y) !== '';
    return isBareLine ? [insertAfter(file.packageSpan, lineEnd), edit] : [edit];
  }
  const start = matchAt(file.text, 0, /(?:#!.*\s*)?(?:[^]*@file:.*\s*)?/y).length;
  return [insertBefore({ file: file.path, start, end: start }, line.join('') + lineEnd)];
}

/** Files group their imports in many ways, but always keep those of one top-level package together. */
function closestKin(imports: Import[], qualifiedName: string): Import[] {
  const root = qualifiedName.slice(0, qualifiedName.indexOf('.') + 1);
  const kin = imports.filter((each) => pathOf(each).startsWith(root));
  return kin.length > 0 ? kin : imports;
}

function pathOf({ from, name }: Import): string {
  return `${from}.${name}`;
}

/** Points an import at another package, as from `javax.validation` to `jakarta.validation`. */
export function moveImport(program: JvmProgram, imported: Import, from: string): Edit[] {
  return [{ span: imported.span, text: program.textOf(imported.span).replace(imported.from, () => from) }];
}

export function spellClassLiteral(program: JvmProgram, at: { span: Span }, qualifiedName: string): Spelling {
  const { text, edits } = spellType(program, at, qualifiedName);
  return { text: text + (program.fileOf(at).language === 'java' ? '.class' : '::class'), edits };
}
