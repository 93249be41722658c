import assert from 'node:assert/strict';
import { inList, SIGN_UP, under } from '../../harness/bodies.js';
import { startNest } from '../../harness/nest.js';

const WHOLE_BODIES =
  `plain subclass generic-class optional interface partial pick readonly union intersection alias
  undefined null type-import type-import-transformed type-import-strict type-parameter expected-type`.split(
    /\s+/,
  );

export default async function ({ observe }) {
  const { validates, refuses } = await startNest();
  const check = async (route, bodies) => observe(route, await validates(`POST /${route}`, ...bodies));
  for (const route of WHOLE_BODIES) await check(route, SIGN_UP);
  for (const route of ['property', 'inline']) await check(route, under('account', SIGN_UP));
  for (const route of ['array', 'parsed-array']) await check(route, inList(SIGN_UP));
  await check('generic-array', under('accounts', inList(SIGN_UP)));
  for (const route of ['query', 'erased-query']) observe(route, await refuses(`GET /${route}?email=a`, 400));
  observe('headers', await refuses('GET /headers', 400, { headers: { email: 'a' } }));

  const isRefused = (route, body) => refuses(`POST /${route}`, 400, { body });
  for (const route of ['any', 'draft', 'note'])
    assert.equal(await isRefused(route, { email: 1, text: 1 }), false);
  assert.equal(await isRefused('tags', { tags: [1] }), false, 'IsArray does not look at the elements');
  assert.equal(await isRefused('labels', { labels: ['a'] }), true, 'IsString without each refuses any array');
  assert.equal(
    await validates('POST /coded', { code: 'a' }, { code: 1 }),
    true,
    "only the subclass's rule runs",
  );
}
