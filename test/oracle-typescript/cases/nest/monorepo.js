import { observeSignUps } from '../../harness/bodies.js';
import { startNest } from '../../harness/nest.js';

export default async function ({ observe }) {
  for (const app of ['shop', 'admin'])
    await observeSignUps(await startNest(`apps/${app}/main`), observe, [app]);
}
