import assert from 'node:assert/strict';
import { startNest } from '../../../oracle-typescript/harness/nest.js';

export default async function ({ observe }) {
  const { request } = await startNest();
  const failsWith = async (code, query) => {
    const { errors = [] } = (await request('POST /graphql', { body: { query: `{ ${query} }` } })).body;
    for (const { extensions, message } of errors) assert.equal(extensions.code, code, message);
    return errors.length > 0;
  };
  for (const field of ['secret', 'summary']) observe(field, await failsWith('FORBIDDEN', field));
  observe('field', await failsWith('FORBIDDEN', 'order { margin }'));
  const queries = {
    single: 'single(at: ADDRESS)',
    list: 'list(at: [ADDRESS])',
    nested: 'plan(move: { to: ADDRESS })',
  };
  for (const [label, query] of Object.entries(queries)) {
    const refuses = (zip) => failsWith('BAD_REQUEST', query.replace('ADDRESS', `{ zip: "${zip}" }`));
    observe(label, (await refuses('1')) && !(await refuses('12345')));
  }
}
