import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAnalysis } from '../../src/engine/analysis.js';
import { explainTypeScript } from '../../src/semantics/typescript/explain.js';
import { requestIn } from '../support/analyse.js';
import { temporaryFolder } from '../support/temporary.js';

const ORDERS = `import { Cacheable } from '@acme/cache';
import { Logged } from '@acme/logging';
import { Transactional } from 'typeorm-transactional';
export class Orders {
  place() { this.save(); this.find(); }
  @Logged() @Transactional() save() {}
  @Cacheable() find() {}
}`;

const folder = temporaryFolder({ 'orders.ts': ORDERS });
const { programs } = await runAnalysis(await requestIn(folder));

function explain(words) {
  const start = ORDERS.indexOf(words);
  return explainTypeScript(programs.typescript, {
    file: join(folder, 'orders.ts'),
    start,
    end: start + words.length,
  });
}

test('says which calls of a method get their advice', () => {
  expect(explain('place').calls).toMatchObject([
    { to: 'Orders.save', getsAdvice: true },
    {
      to: 'Orders.find',
      getsAdvice: false,
      verdict: expect.stringContaining('assumes that a proxy applies it'),
    },
  ]);
});

test('names the mechanism, and the decorators that it knows nothing of', () => {
  const { advice, facts } = explain('@Logged');
  expect(advice).toMatchObject([{ label: '@Transactional()', mechanism: expect.stringMatching(/^woven/) }]);
  expect(facts).toEqual([
    expect.stringContaining('in the catalogue'),
    expect.stringContaining('`@Logged` is not known'),
  ]);
});

test('has no answer outside a member', () => {
  expect(explain('import')).toBeUndefined();
});
