import assert from 'node:assert/strict';
import { ADDRESS, inList, under } from '../../harness/bodies.js';
import { startNest } from '../../harness/nest.js';

const PROPERTIES = {
  converted: ['single', 'nullable', 'list', 'plain'],
  whitelisted: ['emptied', 'stripped'],
  strict: ['refused'],
  closed: ['refused'],
};

export default async function ({ observe }) {
  const { validates, request } = await startNest();
  for (const [route, names] of Object.entries(PROPERTIES)) {
    for (const name of names) {
      const bodies = under(name, name === 'list' ? inList(ADDRESS) : ADDRESS);
      observe(`${route}.${name}`, await validates(`POST /${route}`, ...bodies));
    }
  }
  const received = async (route, body) => (await request(`POST /${route}`, { body })).body;
  assert.deepEqual(
    await received('exposed', { setByServer: ADDRESS[1] }),
    {},
    'what is not exposed never arrives',
  );
  assert.deepEqual(
    await received('note', { text: 'a' }),
    {},
    'whitelist empties a class with no constraints',
  );
}
