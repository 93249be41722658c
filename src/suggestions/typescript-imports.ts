import { posix } from 'node:path';
import type { Node } from '../model/code.js';
import type { Import, SourceFile, TypeDecl } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import type { Span } from '../model/span.js';
import { descendantsOf } from '../model/walk.js';
import { declaredIn, lookUp } from '../semantics/typescript/code/scopes.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import {
  indentationAt,
  insertAfter,
  insertBefore,
  insertLinesAfter,
  lineEndOf,
  matchAt,
  startsLine,
} from './text.js';

/** How to write a name in a file, and the edits that make it usable there as a value. */
export interface Spelling {
  text: string;
  edits: Edit[];
}

type Place = { span: Span };

/** A package's export. An existing import is reused; a name that is taken gets an alias. */
export function spellExport(program: TypeScriptProgram, at: Place, from: string, name: string): Spelling {
  const file = program.fileOf(at);
  const imports = file.imports.filter((each) => each.from === from);
  const named = imports.find((each) => each.name === name);
  if (named) return { text: named.localName, edits: importAsValue(program, named) };
  const whole = imports.find((each) => each.name === '*' && !each.typeKeyword);
  if (whole) return { text: `${whole.localName}.${name}`, edits: [] };
  let text = name;
  for (let n = 2; isTaken(file, text); n++) text = `${name}${n}`;
  return { text, edits: [addImport(file, from, text === name ? name : `${name} as ${text}`)] };
}

/** One of the project's classes; undefined when another file declares it and does not export it by name. */
export function spellClass(program: TypeScriptProgram, at: Place, type: TypeDecl): Spelling | undefined {
  const file = program.fileOf(at);
  if (type.file === file) return { text: type.name, edits: [] };
  const imported = file.imports.find(({ name, localName }) => {
    if (name !== type.name && name !== 'default') return false;
    const value = program.resolveType({
      kind: 'named',
      name: localName,
      args: [],
      annotations: [],
      span: at.span,
    });
    return value.kind === 'type' && value.decl === type;
  });
  if (imported) return { text: imported.localName, edits: importAsValue(program, imported) };
  return spellDeclared(program, at, type.file, type.name);
}

function spellDeclared(
  program: TypeScriptProgram,
  at: Place,
  home: SourceFile,
  name: string,
): Spelling | undefined {
  const exported = home.exports.find(
    (each) => each.name === name && !each.from && each.exportedName !== 'default',
  );
  const specifier = exported && specifierFor(program, program.fileOf(at), home);
  return specifier ? spellExport(program, at, specifier, exported.exportedName) : undefined;
}

/** A relative path does not lead into another package. */
function specifierFor(program: TypeScriptProgram, file: SourceFile, target: SourceFile): string | undefined {
  const [here, there] = [file, target].map(({ path }) =>
    program.moduleOf({ span: { file: path, start: 0, end: 0 } }),
  );
  const stem = posix.relative(posix.dirname(file.path), target.path).replace(/(\.d)?\.[cm]?tsx?$/, '');
  const ending = file.imports.map(({ from }) => /^\..*(\.[cm]?[jt]s)$/.exec(from)?.[1]).find(Boolean) ?? '';
  return here === there ? `${stem.startsWith('../') ? '' : './'}${stem}${ending}` : undefined;
}

/** The imports with which code keeps its meaning when its text is copied to another file; undefined if none do. */
export function importsForCopy(program: TypeScriptProgram, code: Node, at: Place): Edit[] | undefined {
  const home = program.fileOf(code);
  const written = descendantsOf(code).flatMap((node) => {
    if (node.kind === 'name') return lookUp(node.name, node) ? [] : [node.name];
    return node.kind === 'new' ? node.type.name.split('.').slice(0, 1) : [];
  });
  if (home === program.fileOf(at)) return [];
  const edits: Edit[] = [];
  for (const name of new Set(written.filter((each) => isTaken(home, each)))) {
    const spelling = spellAsIn(program, home, name, at);
    if (spelling?.text !== name) return undefined;
    edits.push(...spelling.edits);
  }
  return edits;
}

function spellAsIn(
  program: TypeScriptProgram,
  home: SourceFile,
  name: string,
  at: Place,
): Spelling | undefined {
  const imported = program.importOf(name, home);
  if (!imported) return spellDeclared(program, at, home, name);
  const file = program.fileOf(at);
  const target = program.resolveModule(imported.from, home);
  const known = program.importOf(name, file);
  if (target === file) return { text: imported.name, edits: [] };
  if (known?.name === imported.name && program.resolveModule(known.from, file) === target) {
    return target || known.from === imported.from
      ? { text: name, edits: importAsValue(program, known) }
      : undefined;
  }
  const specifier = imported.from.startsWith('.')
    ? target && specifierFor(program, file, target)
    : imported.from;
  const isNamed = imported.name !== '*' && imported.name !== 'default';
  return specifier && isNamed ? spellExport(program, at, specifier, imported.name) : undefined;
}

/** Drops the `type` that erases an import. The other names of an `import type { ... }` stay erased. */
export function importAsValue(program: TypeScriptProgram, imported: Import): Edit[] {
  const { typeKeyword, span } = imported;
  if (!typeKeyword) return [];
  const { text, imports } = program.fileOf(imported);
  const keywordEnd = typeKeyword.end + matchAt(text, typeKeyword.end, /\s*/y).length;
  const others = imports.filter((each) => each !== imported && each.typeKeyword?.start === typeKeyword.start);
  if (others.length === 0) return [{ span: { ...typeKeyword, end: keywordEnd }, text: '' }];
  const rest = text
    .slice(keywordEnd, span.end)
    .replace(
      /\/\/.*|\/\*[^]*?\*\/|\}[^]*|([\p{ID_Continue}$]+)(?:\s+as\s+([\p{ID_Continue}$]+))?/gu,
      (part, name, alias) => (name && (alias ?? name) !== imported.localName ? `type ${part}` : part),
    );
  return [{ span: { ...span, start: typeKeyword.start }, text: rest }];
}

function isTaken(file: SourceFile, name: string): boolean {
  const isDeclared = !!file.topLevel && declaredIn(file.topLevel.root).has(name);
  return isDeclared || file.imports.some(({ localName }) => localName === name);
}

function addImport(file: SourceFile, from: string, specifier: string): Edit {
  const { text, imports } = file;
  const statementOf = ({ span }: Import) => text.slice(span.start, span.end);
  const listed = imports.find(
    (each) => each.from === from && /^import\s*(\w+\s*,\s*)?\{/.test(statementOf(each)),
  );
  const added = listed && addToList(text, listed.span, specifier);
  if (added) return added;
  const last = imports.at(-1);
  const sample = last ? statementOf(last) : "'';";
  const quote = sample.includes('"') ? '"' : "'";
  const statement = `import { ${specifier} } from ${quote}${from}${quote}${sample.endsWith(';') ? ';' : ''}`;
  if (last) return insertLinesAfter(text, last.span, [statement]);
  const header = matchAt(text, 0, /(?:(?:#!|\/\/\/).*(?:\r\n?|\n))*/y);
  return insertAfter(
    { file: file.path, start: 0, end: header.length },
    statement + lineEndOf(text).repeat(2),
  );
}

const LIST_ITEM =
  /\/\/.*|\/\*[^]*?\*\/|\}[^]*|(?:type\s+)?([\p{ID_Continue}$]+)(?:\s+as\s+[\p{ID_Continue}$]+)?/gu;

/** In its alphabetical place. The edit is complete alone, so several fixes can add to one list. */
function addToList(text: string, statement: Span, specifier: string): Edit | undefined {
  const brace = text.indexOf('{', statement.start);
  const items = [...text.slice(brace, statement.end).matchAll(LIST_ITEM)].flatMap(
    ({ 0: item, 1: name, index }) =>
      name ? [{ name, span: { ...statement, start: brace + index, end: brace + index + item.length } }] : [],
  );
  const next = items.find(({ name }) => name.toLowerCase() > specifier.toLowerCase());
  const neighbour = (next ?? items.at(-1))?.span;
  if (!neighbour) return undefined;
  const separator = startsLine(text, neighbour.start)
    ? lineEndOf(text) + indentationAt(text, neighbour.start)
    : ' ';
  return next
    ? insertBefore(neighbour, `${specifier},${separator}`)
    : insertAfter(neighbour, `,${separator}${specifier}`);
}
