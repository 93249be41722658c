import { observeSignUps } from '../../../oracle-typescript/harness/bodies.js';
import { startNest } from '../../../oracle-typescript/harness/nest.js';

export default async function ({ observe }) {
  await observeSignUps(await startNest(), observe, ['mapped', 'utility']);
}
