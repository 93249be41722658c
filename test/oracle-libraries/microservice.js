import { SIGN_UP } from '../oracle-typescript/harness/bodies.js';
import { startNest } from '../oracle-typescript/harness/nest.js';
import { library } from '../oracle-typescript/harness/project.js';

/** Drives the fixtures that share one message controller and differ in how they start it. */
export async function driveMicroservice({ observe }) {
  const { host, port } = await startNest();
  const client = library('@nestjs/microservices').ClientProxyFactory.create({ options: { host, port } });
  const isRefused = (pattern, payload = {}) =>
    library('rxjs')
      .firstValueFrom(client.send(pattern, payload))
      .then(
        () => false,
        () => true,
      );
  for (const pattern of ['secret', 'summary']) observe(pattern, await isRefused(pattern));
  observe('sign-up', (await isRefused('sign-up', SIGN_UP[1])) && !(await isRefused('sign-up', SIGN_UP[0])));
}
