import { serve } from '../../../oracle-typescript/harness/server.js';

export default async function ({ load, observe }) {
  const { refuses } = await serve(() => load('src/main'));
  observe('declared', await refuses('GET /base/list', 401));
  for (const name of ['inherited', 'covered', 'bare', 'redeclared', 'class-level']) {
    observe(name, await refuses(`GET /${name}/list`, 401));
  }
}
