import { SIGN_UP } from '../../../oracle-typescript/harness/bodies.js';
import { serve } from '../../../oracle-typescript/harness/server.js';

export default async function ({ load, observe }) {
  const { validates } = await serve(async () => (await load('src/main')).container);
  observe('sign-up', await validates('POST /sign-up', ...SIGN_UP, 422));
}
