/** One key of a properties or YAML file, with its offsets in the text. */
export interface Entry {
  key: string;
  value: string;
  start: number;
  end: number;
}

const LINE = /[^\r\n]+/g;
const KEY = /^(?:\\.|[^\s=:\\])*/;
const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** The documents of a Java properties file; Spring Boot separates them with `#---`. */
export function parseProperties(text: string): Entry[][] {
  const documents: Entry[][] = [[]];
  let pending: { content: string; start: number; end: number } | undefined;
  const flush = () => {
    if (pending)
      documents.at(-1)?.push({ ...splitLine(pending.content), start: pending.start, end: pending.end });
    pending = undefined;
  };
  for (const { 0: line, index } of text.matchAll(LINE)) {
    const content = line.trimStart();
    if (pending && !/^(\r\n?|\n)$/.test(text.slice(pending.end, index))) flush();
    if (!pending && /^[#!]---\s*$/.test(line)) documents.push([]);
    if (!pending && /^([#!]|$)/.test(content)) continue;
    const end = index + line.length;
    const continues = content.replaceAll('\\\\', '').endsWith('\\');
    pending = {
      content: (pending?.content ?? '') + (continues ? content.slice(0, -1) : content),
      start: pending?.start ?? end - content.length,
      end,
    };
    if (!continues) flush();
  }
  flush();
  return documents;
}

function splitLine(line: string): { key: string; value: string } {
  const key = KEY.exec(line)?.[0] ?? '';
  const value = line.slice(key.length).replace(/^\s*[=:]?/, '');
  return { key: unescaped(key), value: unescaped(value.trim()) };
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
  );
}
