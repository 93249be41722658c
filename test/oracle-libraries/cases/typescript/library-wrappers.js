import { startNest } from '../../../oracle-typescript/harness/nest.js';
import { library } from '../../../oracle-typescript/harness/project.js';

export default async function ({ observe }) {
  const { app, request } = await startNest();
  // There is no database, so a handler that is reached answers 500.
  const statusOf = async (route) => (await request(`GET /${route}`)).status;
  observe('mikro-route', (await statusOf('mikro-route')) !== 404);
  for (const route of ['mikro-guard', 'mikro-lowest', 'typeorm', 'cls', 'toss']) {
    observe(route, (await statusOf(route)) === 403);
  }
  observe('mikro-job', app.get(library('@nestjs/schedule').SchedulerRegistry).doesExist('interval', 'sweep'));
  observe('mikro-listener', app.get(library('@nestjs/event-emitter').EventEmitter2).hasListeners('paid'));
}
