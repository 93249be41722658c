import assert from 'node:assert/strict';
import { ADDRESS, inList, under } from '../../harness/bodies.js';
import { startNest } from '../../harness/nest.js';

const SINGLE =
  `bare typeOnly nestedOnly both wrongType reflected composed halfComposed ownValidator transformed
  parsed json jsonWithType`.split(/\s+/);

export default async function ({ observe }) {
  const { validates, refuses } = await startNest();
  const check = async (name, bodies) =>
    observe(name, await validates('POST /orders', ...under(name, bodies)));
  for (const name of SINGLE) await check(name, ADDRESS);
  for (const name of ['withEach', 'withoutEach', 'listWithoutType', 'listOnly'])
    await check(name, inList(ADDRESS));
  for (const name of ['map', 'record']) await check(name, under('home', ADDRESS));
  observe('deep', await validates('POST /orders', ...under('stop', under('at', ADDRESS))));
  observe('typeImport', await validates('POST /pickups', ...under('from', ADDRESS)));
  assert.equal(
    await refuses('POST /orders', 400, { body: { both: [] } }),
    false,
    'an empty list passes for an object',
  );
}
