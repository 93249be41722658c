import { startNest } from '../../../oracle-typescript/harness/nest.js';

export default async function ({ observe }) {
  const { request } = await startNest();
  observe('aspect', (await request('GET /title')).body === 'SALES');
}
