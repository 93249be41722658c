import { on, once } from 'node:events';
import { SIGN_UP } from '../../../oracle-typescript/harness/bodies.js';
import { startNest } from '../../../oracle-typescript/harness/nest.js';
import { library } from '../../../oracle-typescript/harness/project.js';
import { leavesTrace } from '../../../oracle-typescript/harness/traces.js';

export default async function ({ load, observe }) {
  const { host, port } = await startNest();
  const { handled } = await load('src/main');
  const socket = new (library('ws'))(`ws://${host}:${port}`);
  await once(socket, 'open');
  // A refused message may get no answer, so a ping sent after it shows when it has been dealt with.
  const isHandled = (event, data) =>
    leavesTrace(handled, async () => {
      socket.send(JSON.stringify({ event, data }));
      socket.send(JSON.stringify({ event: 'ping' }));
      for await (const [message] of on(socket, 'message')) if (JSON.parse(message).event === 'pong') return;
    });
  for (const event of ['secret', 'summary']) observe(event, !(await isHandled(event)));
  for (const event of ['global-pipe', 'own-pipe']) {
    observe(event, (await isHandled(event, SIGN_UP[0])) && !(await isHandled(event, SIGN_UP[1])));
  }
}
