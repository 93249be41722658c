import { ADDRESS, observeSignUps, under } from '../../harness/bodies.js';
import { startNest } from '../../harness/nest.js';

export default async function ({ observe }) {
  const server = await startNest();
  await observeSignUps(server, observe, ['by-hand', 'home-made', 'home-made-erased']);
  observe('move', await server.validates('POST /move', ...under('to', ADDRESS)));
}
