import { serve } from '../../../oracle-typescript/harness/server.js';

export default async function ({ load, observe }) {
  const { refuses } = await serve(() => load('src/main'));
  for (const route of ['secret', 'summary']) observe(route, await refuses(`GET /${route}`, 403));
}
