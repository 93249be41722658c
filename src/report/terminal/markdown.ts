import type { Style } from './style.js';

const FENCED = /^```(.*)\n([^]*?)^```$/m;
const ITEM = /^(\s*(?:[-*]|\d+\.) )/;

/** Renders the Markdown of a rule page: headings, paragraphs, lists, tables and fenced code. */
export function renderMarkdown(markdown: string, style: Style): string {
  const parts = markdown.split(FENCED);
  const blocks: string[][] = [];
  for (let index = 0; index < parts.length; index += 3) {
    const [prose = '', info, code] = parts.slice(index, index + 3);
    const paragraphs = prose.split(/\n{2,}/).filter((text) => text.trim());
    blocks.push(...paragraphs.map((text) => proseBlock(text.trim(), style)));
    if (info !== undefined && code !== undefined) blocks.push(codeBlock(info, code, style));
  }
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function proseBlock(text: string, style: Style): string[] {
  const heading = /^(#+) (.*)$/.exec(text);
  if (heading) return [(heading[1] === '#' ? style.paint.bold.underline : style.paint.bold)(heading[2])];
  if (text.startsWith('|')) return table(text, style);
  return text
    .split(/\n(?=\s*(?:[-*]|\d+\.) )/)
    .flatMap((item) => style.wrapped(inline(item, style), 2, ITEM.exec(item)?.[1]?.length ?? 0));
}

/** Cells hold sentences, too wide to stand side by side, so each row becomes an item of a list. */
function table(text: string, style: Style): string[] {
  const cellsOf = (row: string) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('\\|', '|'));
  const [titles = [], , ...rows] = text.split('\n').map(cellsOf);
  return rows.flatMap(([first = '', ...others]) => {
    const rest = others.map((cell, index) => (others.length > 1 ? `${titles[index + 1]}: ${cell}` : cell));
    return style.wrapped(
      `- ${style.paint.bold(inline(first, style))}: ${inline(rest.join('; '), style)}`,
      2,
      2,
    );
  });
}

function inline(text: string, style: Style): string {
  const plain = text.replace(/`[^`]*`|\[([^\]]+)\]\([^)]+\)/g, (match, label?: string) => label ?? match);
  return style.prose(plain).replace(/\*\*(\w[^*]*)\*\*/g, (_, words: string) => style.paint.bold(words));
}

function codeBlock(info: string, code: string, { paint }: Style): string[] {
  const file = /file=(\S+)/.exec(info)?.[1];
  const lines = code
    .trimEnd()
    .split('\n')
    .map((line) => {
      if (!info.startsWith('diff'))
        return line.replace(/<- (error|warning|info).*/, (marker) => paint.red.bold(marker));
      if (line.startsWith('+')) return paint.green(line);
      return line.startsWith('-') ? paint.red(line) : line;
    });
  return [...(file ? [paint.dim(`${file}:`)] : []), ...lines].map((line) => `      ${line}`.trimEnd());
}
