import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import fastGlob from 'fast-glob';
import { expect, test } from 'vitest';
import { codeOf } from '../src/engine/lexer.js';
import { loadFrontEnd } from '../src/languages/front-end.js';
import { applyEdits } from '../src/support/edits.js';
import { languageOf } from '../src/workspace/files/conventions.js';
import { findingsIn } from './support/analyse.js';
import { fixtures } from './support/fixtures.js';
import { temporaryFolder } from './support/temporary.js';

/** What may follow an opening bracket, a comma or a semicolon in all three languages. */
const FILLERS = ['', '', '', ' ', '\n', '\n\n\t', ' /* @Async this.save() 注文 🙂 } */ ', ' // @Valid "(\n'];

const layouts = fc.record({
  choices: fc.array(fc.nat(1000), { minLength: 13, maxLength: 31 }),
  indent: fc.constantFrom('', '\t', '   '),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
});

/** Swaps the methods of each class around. A TypeScript overload must stay beside its signatures. */
function reordered(file, pick) {
  const edits = file.types.flatMap(({ methods }) => {
    const isOverloaded = ({ name }) => methods.filter((other) => other.name === name).length > 1;
    const spans = methods
      .filter(
        (method) => method.kind === 'method' && !(file.language === 'typescript' && isOverloaded(method)),
      )
      .map(({ span }) => span);
    const shuffled = spans.map((span) => [pick(), span]).sort(([a], [b]) => a - b);
    return shuffled.map(([, { start, end }], index) => ({
      span: spans[index],
      text: file.text.slice(start, end),
    }));
  });
  return applyEdits(file.text, edits);
}

function reformatted(text, language, { indent, lineEnd }, pick) {
  const edits = [...codeOf(text, language).matchAll(/[({,;]/g)].map(({ index }) => ({
    span: { start: index + 1, end: index + 1 },
    text: FILLERS[pick() % FILLERS.length],
  }));
  return applyEdits(text, edits).replace(/^ +/gm, indent).replace(/\r?\n/g, lineEnd);
}

async function rewrittenCopy(folder, layout) {
  const copy = temporaryFolder();
  cpSync(folder, copy, { recursive: true });
  let turn = 0;
  const pick = () => layout.choices[turn++ % layout.choices.length];
  for (const path of fastGlob.sync('**/*.{java,kt,ts}', { cwd: copy, absolute: true }).sort()) {
    const language = languageOf(path);
    const file = (await loadFrontEnd(language))(path, readFileSync(path, 'utf8'));
    // A suppression comment belongs to its line, and what a parser makes of broken code depends on its layout.
    if (file.text.includes('proxylint-ignore') || file.damaged.length > 0) continue;
    writeFileSync(path, reformatted(reordered(file, pick), language, layout, pick));
  }
  return copy;
}

async function verdictsIn(folder) {
  const findings = await findingsIn(folder);
  return findings
    .map(({ file, rule, severity, symbol, identity }) => `${file} ${rule} ${severity} ${symbol} ${identity}`)
    .sort();
}

test.each(fixtures)(
  'layout, comments and member order change no finding or fingerprint in %s',
  async (_, folder) => {
    const expected = await verdictsIn(folder);
    const property = fc.asyncProperty(layouts, async (layout) => {
      expect(await verdictsIn(await rewrittenCopy(folder, layout))).toEqual(expected);
    });
    await fc.assert(property, { seed: 7, numRuns: 3, endOnFailure: true });
  },
);
