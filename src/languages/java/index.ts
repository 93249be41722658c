import type { Parse } from '../front-end.js';
import { withoutConflicts } from '../jvm/conflicts.js';
import type { Mask, Range } from '../jvm/excerpt.js';
import { emptyFile } from '../jvm/reader.js';
import { loadGrammar, type Syntax } from '../jvm/syntax.js';
import { readTopLevel } from './declarations.js';
import { readHeader } from './header.js';
import { JavaReader } from './java-reader.js';
import { outlineOf, type Chunk } from './outline.js';

const IGNORED = ['line_comment', 'block_comment', ...'(){}[],;.@'];

export async function loadJava(): Promise<Parse> {
  const parseExcerpt = await loadGrammar('java', IGNORED);
  return (path, text) => {
    const { text: source, conflicts } = withoutConflicts(text);
    const reader = new JavaReader(emptyFile(path, 'java', text), source, parseExcerpt);
    conflicts.forEach((conflict) => reader.damage(conflict));
    // These two declare no types, and their headers follow other rules.
    if (/(^|\/)(module|package)-info\.java$/.test(path)) return reader.file;
    reader.file.types = readTopLevel(reader, parseDeclarations(reader, readHeader(reader, source)));
    return reader.file;
  };
}

/** Parses the file without its method bodies, and without the declarations that spoil the parse. */
function parseDeclarations(reader: JavaReader, start: number): Syntax {
  const { masks, chunks, bodies, broken } = outlineOf(reader.source, start);
  const range = { start, end: reader.source.length };
  reader.hiddenBodies = bodies;
  broken.forEach((stretch) => reader.damage(stretch));
  const program = reader.parse(range, masks);
  if (!program.hasError) return program;
  const failing = failingChunks(reader, chunks, masks);
  failing.forEach((chunk) => reader.damage(chunk));
  return reader.parse(range, [...failing.map((chunk) => ({ ...chunk, text: ';' })), ...masks]);
}

/** tree-sitter's own recovery can swallow a whole class, so each declaration is tried alone. */
function failingChunks(reader: JavaReader, chunks: Chunk[], masks: Mask[]): Range[] {
  return chunks.flatMap((chunk) => {
    const { start, headerEnd: end, members } = chunk;
    const wrapped = (opening: string) => [
      { start, end: start, text: opening },
      ...masks.filter((mask) => start <= mask.start && mask.start < end),
      { start: end, end, text: members ? '{}}' : '\n}' },
    ];
    const openings = chunk.isEnumConstants ? ['enum X{'] : ['class X{', '@interface X{'];
    if (openings.every((opening) => reader.parse({ start, end }, wrapped(opening)).hasError)) return [chunk];
    return members ? failingChunks(reader, members, masks) : [];
  });
}
