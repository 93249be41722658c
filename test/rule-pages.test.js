import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULE_IDS } from '../src/engine/catalogue.js';
import { rulePage } from '../src/report/rule-page.js';
import { packageFile } from '../src/support/package-file.js';
import { analyse } from './support/analyse.js';
import { expectationsUnder, mismatches } from './support/markers.js';
import { temporaryFolder } from './support/temporary.js';

const LONE_FILES = { java: 'Example.java', kotlin: 'Example.kt', ts: 'example.ts', typescript: 'example.ts' };
const HEADING_OR_BLOCK = /^(#+) (.*)$|^```(\w*)(?: file=(\S+))?\n([^]*?)^```$/gm;

/** A block is a project of its own, unless it names a file: those under one heading form one together. */
function examplesIn(page) {
  const examples = [];
  let section, shared;
  for (const { 1: level, 2: heading, 3: language, 4: file, 5: code, index } of page.matchAll(
    HEADING_OR_BLOCK,
  )) {
    const start = () => {
      examples.push({ section, line: page.slice(0, index).split('\n').length, files: {} });
      return examples.at(-1);
    };
    if (level === '##') section = heading;
    if (level) shared = undefined;
    else if (file) (shared ??= start()).files[file] = code;
    else if (LONE_FILES[language]) start().files[LONE_FILES[language]] = code;
  }
  return examples;
}

describe.each(RULE_IDS)('page %s', (id) => {
  const page = () => readFileSync(packageFile(`rules/${id}.md`), 'utf8');

  test('has its title and sections', () => {
    const headings = page().match(/^##? .*/gm);
    expect(headings[0]).toBe(`# ${id}`);
    expect(headings).toEqual(expect.arrayContaining(['## Reported', '## Not reported', '## Fix']));
    expect(rulePage(id)).not.toContain('expect:');
  });

  test('shows the rule reporting and keeping quiet', () => {
    const codeUnder = (heading) =>
      examplesIn(page())
        .filter(({ section }) => section === heading)
        .flatMap(({ files }) => Object.values(files));
    expect(codeUnder('Reported').join()).toMatch(new RegExp(`expect: .*${id} `));
    expect(codeUnder('Not reported')).not.toEqual([]);
  });

  test('has examples that give the findings they mark', async () => {
    const faults = [];
    for (const { line, files } of examplesIn(page())) {
      const folder = temporaryFolder(files);
      const { findings, skipped } = await analyse(folder);
      const found = [
        ...mismatches(expectationsUnder(folder), findings),
        ...skipped.map(({ reason }) => reason),
      ];
      faults.push(...found.map((fault) => `example at line ${line}: ${fault}`));
    }
    expect(faults).toEqual([]);
  });
});
