import { startNest } from '../../harness/nest.js';

export default async function ({ observe }) {
  const { refuses } = await startNest();
  for (const route of ['from-main', 'from-provider', 'delegated'])
    observe(route, await refuses(`GET /${route}`, 403));
}
