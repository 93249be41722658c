import type { Disk } from '../files/disk.js';
import { saxes } from '../libraries.js';
import type { XmlElement } from '../workspace.js';
import { partlyRead } from './damage.js';

const MAX_DEPTH = 200;
/** Maven accepts HTML entities and stray prefixes. Entities are never expanded, so none can explode. */
const TOLERATED = /undefined entity|unbound namespace prefix/;

interface XmlDocument {
  /** Of a damaged file, what stands before the damage. */
  root?: XmlElement;
  isWhole: boolean;
}

export function readXml(disk: Disk, file: string): XmlDocument {
  const text = disk.textOf(file);
  if (text === undefined) return { isWhole: false };
  const parser = new (saxes().SaxesParser)({ xmlns: true });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  const addText = (content: string) => {
    const element = open.at(-1);
    if (element) element.text += content;
  };
  parser.on('opentag', (tag) => {
    if (open.length >= MAX_DEPTH) parser.fail(`nested more than ${MAX_DEPTH} deep.`);
    const element: XmlElement = {
      name: tag.local,
      namespace: tag.uri,
      attributes: Object.fromEntries(Object.values(tag.attributes).map((it) => [it.name, it.value])),
      children: [],
      text: '',
      span: { file, start: text.lastIndexOf('<', parser.position - 1), end: parser.position },
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) element.text = element.text.trim();
  });
  parser.on('error', (error) => {
    if (!TOLERATED.test(error.message)) throw error;
  });
  try {
    parser.write(text).close();
    return { root, isWhole: true };
  } catch (error) {
    const cause = (error as Error).message.replace(/^\d+:\d+: |\.$/g, '');
    disk.skip(file, partlyRead(text, parser.position, `invalid XML (${cause})`));
    return { root, isWhole: false };
  }
}

/** The elements at a path of child names; `*` stands for any name. */
export function elementsAt(from: XmlElement | XmlElement[], path: string): XmlElement[] {
  return path
    .split('/')
    .reduce(
      (found, name) =>
        found.flatMap((it) => it.children.filter((child) => name === '*' || child.name === name)),
      [from].flat(),
    );
}

export function textAt(from: XmlElement | XmlElement[], path: string): string | undefined {
  return elementsAt(from, path)[0]?.text;
}
