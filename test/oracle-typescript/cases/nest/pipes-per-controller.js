import { observeSignUps } from '../../harness/bodies.js';
import { startNest } from '../../harness/nest.js';

export default async function ({ observe }) {
  await observeSignUps(await startNest(), observe, ['sign-up', 'invite', 'subscribe']);
}
