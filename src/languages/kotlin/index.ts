import type { Parse } from '../front-end.js';
import { withoutConflicts } from '../jvm/conflicts.js';
import { emptyFile } from '../jvm/reader.js';
import { loadGrammar } from '../jvm/syntax.js';
import { declaresType, readTypeDecl } from './declarations.js';
import { groupBrackets } from './groups.js';
import { readHeader } from './header.js';
import { KotlinReader } from './kotlin-reader.js';
import { tokenize } from './lexer.js';
import { readStatements } from './statements.js';

export async function loadKotlin(): Promise<Parse> {
  const parseExcerpt = await loadGrammar('kotlin', [...'(){}[],;.:']);
  return (path, text) => {
    const { text: source, conflicts } = withoutConflicts(text);
    const reader = new KotlinReader(emptyFile(path, 'kotlin', text), source, parseExcerpt);
    const { file } = reader;
    conflicts.forEach((conflict) => reader.damage(conflict));
    const tokens = groupBrackets(tokenize(source), (range) => reader.damage(range));
    const code = readHeader(reader, tokens);
    const declarations = reader.parse(code, 'block');
    const others = declarations.filter((each) => !declaresType(each));
    file.types = declarations.filter(declaresType).map((each) => readTypeDecl(reader, each));
    // After a half-typed modifier, the grammar takes a whole class for an infix call.
    const keywords = code.filter(({ text }, index) => text === 'class' && code[index - 1]?.text !== '::');
    for (const other of others.filter(({ type }) => type === 'infix_expression')) {
      if (keywords.some(({ start }) => other.start <= start && start < other.end)) reader.damage(other);
    }
    if (others.length > 0) {
      const whole = { start: 0, end: text.length };
      file.topLevel = reader.body(whole, undefined, () => readStatements(reader, others, { isStatic: true }));
    }
    return file;
  };
}
