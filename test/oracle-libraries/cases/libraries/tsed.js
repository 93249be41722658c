import { serve } from '../../../oracle-typescript/harness/server.js';

export default async function ({ load, observe }) {
  const { refuses, request } = await serve(() => load('src/main'));
  for (const route of ['secret', 'summary']) observe(route, await refuses(`GET /${route}`, 403));
  observe('intercepted', (await request('GET /title')).body === 'SALES');
  await request('GET /total');
  observe('cached', (await request('GET /total')).body.total === 1);
}
