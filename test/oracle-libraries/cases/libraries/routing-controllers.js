import {
  ADDRESS,
  inList,
  observeSignUps,
  SIGN_UP,
  under,
} from '../../../oracle-typescript/harness/bodies.js';
import { serve } from '../../../oracle-typescript/harness/server.js';

export default async function ({ load, observe }) {
  const server = await serve(() => load('src/main'));
  for (const route of ['secret', 'summary']) observe(route, await server.refuses(`GET /${route}`, 401));
  await observeSignUps(server, observe, ['plain', 'erased', 'explicit']);
  observe('list', await server.validates('POST /list', ...inList(SIGN_UP)));
  observe('nested', await server.validates('POST /nested', ...under('to', ADDRESS)));
}
