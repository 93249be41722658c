import { serve } from '../../../oracle-typescript/harness/server.js';

export default async function ({ load, observe }) {
  const { refuses } = await serve(() => load('src/main'));
  observe('me', await refuses('GET /me', 401));
}
