import { expect, test } from 'vitest';
import { findingsIn } from '../support/analyse.js';
import { temporaryFolder } from '../support/temporary.js';

const SIZE = 5000;

const repeat = (make) => Array.from({ length: SIZE }, (_, index) => make(index)).join('\n');

async function severitiesIn(members) {
  const folder = temporaryFolder({
    'Big.java': `import org.springframework.transaction.annotation.Transactional;
      class Big {
        @Transactional public void save() {}
        ${members}
      }`,
  });
  const findings = await findingsIn(folder);
  return findings.reduce(
    (counts, { severity }) => ({ ...counts, [severity]: (counts[severity] ?? 0) + 1 }),
    {},
  );
}

const CHAIN = `${repeat((i) => `private void step${i}() { save(); step${i + 1}(); }`)} private void step${SIZE}() {}`;

test('a long chain of helpers is followed to its transactional start', async () => {
  expect(await severitiesIn(`@Transactional public void start() { step0(); } ${CHAIN}`)).toEqual({
    info: SIZE,
  });
});

test('a long chain of helpers is followed to a start without a transaction', async () => {
  expect(await severitiesIn(`public void start() { step0(); } ${CHAIN}`)).toEqual({ error: SIZE });
});

test('one bare caller is found among thousands of transactional ones', async () => {
  const callers = repeat((i) => `@Transactional public void run${i}() { helper(); }`);
  const members = `${callers} public void bare() { helper(); } private void helper() { save(); }`;
  expect(await severitiesIn(members)).toEqual({ error: 1 });
});

test('each of thousands of public callers gets its own verdict', async () => {
  expect(await severitiesIn(repeat((i) => `public void run${i}() { save(); }`))).toEqual({ error: SIZE });
});

test('helpers that call each other take the state of the method that enters them', async () => {
  const members = `
    @Transactional public void start() { ping(); }
    private void ping() { pong(); }
    private void pong() { ping(); save(); }`;
  expect(await severitiesIn(members)).toEqual({ info: 1 });
});
