import { startNest } from '../../harness/nest.js';

const ROUTES =
  'guarded composed forgotten other-key wrong-guard never-bound never-bound-too on-class through-helper';

export default async function ({ observe }) {
  const { refuses } = await startNest();
  for (const route of ROUTES.split(' ')) {
    observe(route, await refuses(`GET /${route}`, 403, { headers: { user: 'guest' } }));
  }
}
