import { expect, test } from 'vitest';
import * as z from 'zod';
import { parseConfig } from '../../src/config/parse.js';
import { CONFIG_SCHEMA } from '../../src/config/schema.js';
import { brief, project, service } from './project.js';

const OFF = '{ "rules": { "self-invocation": "off" } }';

test('the published schema is the one enforced (update it with `npx vitest run -u test/cli/config`)', async () => {
  const schema = `${JSON.stringify(z.toJSONSchema(CONFIG_SCHEMA, { target: 'draft-7' }), undefined, 2)}\n`;
  await expect(schema).toMatchFileSnapshot('../../schemas/config.schema.json');
});

test('takes comments, trailing commas and an empty file', () => {
  expect(parseConfig('c', '// why\n{ "exclude": ["old",], /* so */ }')).toEqual({ exclude: ['old'] });
  expect(parseConfig('c', '')).toEqual({});
});

test.each([
  ['{\n  "exlude": [] }', 'c:2:3: There is no key "exlude". Did you mean "exclude"?'],
  [
    '{ "rules": { "selfInvocation": "off" } }',
    'There is no rule "selfInvocation". Did you mean "self-invocation"?',
  ],
  ['{ "rules": { "self-invocation": "warn" } }', 'Did you mean "warning"?'],
  [
    '{ "advice": [{ "name": "A", "mechanism": "proxy", "form": "a" }] }',
    'in "advice[0]". Did you mean "from"?',
  ],
  ['{ "advice": [{ "name": "A" }] }', '"advice[0].mechanism" is missing'],
  ['{ "frameworks": { "springBoot": 3.5 } }', 'must be a string, not 3.5'],
  ['{ "frameworks": { "springBoot": "new" } }', 'must be a version'],
  ['{ "frameworks": { "enabled": ["cachng"] } }', 'Did you mean "caching"?'],
  ['{ "proxy": "jdk" }', 'belongs inside "frameworks"'],
  ['[]', 'The config must be an object'],
  ['{ "include": ["a" "b"] }', 'c:1:19: not valid JSON: comma expected'],
  ['['.repeat(100_000), 'nested too deeply'],
])('explains mistake %#', (text, words) => {
  expect(() => parseConfig('c', text)).toThrow(words);
});

test('finds the config above the paths, but not above the repository', async () => {
  const { analyze, cwd } = project({
    'proxylint.config.json': '{ "rules": { "self-invocation": "warning" } }',
    'a/proxylint.config.json': Buffer.from(`\ufeff${OFF}`, 'utf16le'),
    'a/src/Orders.java': service(),
    'b/Orders.java': service(),
    'c/.git/HEAD': '',
    'c/Orders.java': service(),
  });
  expect((await analyze({ paths: ['a/src'] })).findings).toEqual([]);
  expect((await analyze({ paths: ['b'] })).summary).toMatchObject({ errors: 0, warnings: 1 });
  expect((await analyze({ cwd: `${cwd}/c` })).summary).toMatchObject({ errors: 1, warnings: 0 });
  expect((await analyze({ paths: ['b'], config: 'a/proxylint.config.json' })).findings).toEqual([]);
});

test('a level given as an option wins over the config', async () => {
  const { analyze } = project({ 'proxylint.config.json': OFF, 'Orders.java': service() });
  expect(brief(await analyze({ rules: { 'self-invocation': 'error' } }))).toEqual([
    'self-invocation shop.Orders.place',
  ]);
});

test('an info is counted, and listed only when verbose', async () => {
  const { analyze } = project({ 'Orders.java': service() });
  const rules = { 'self-invocation': 'info' };
  expect(await analyze({ rules })).toMatchObject({ findings: [], summary: { errors: 0, infos: 1 } });
  expect((await analyze({ rules, verbose: true })).findings).toHaveLength(1);
});
