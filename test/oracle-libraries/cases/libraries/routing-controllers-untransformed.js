import { observeSignUps } from '../../../oracle-typescript/harness/bodies.js';
import { serve } from '../../../oracle-typescript/harness/server.js';

export default async function ({ load, observe }) {
  await observeSignUps(await serve(() => load('src/main')), observe, ['sign-up']);
}
