import { startNest } from '../../harness/nest.js';

export default async function ({ observe }) {
  const { refuses } = await startNest();
  for (const route of ['preview', 'everything', 'archive'])
    observe(route, await refuses(`GET /${route}`, 403));
}
