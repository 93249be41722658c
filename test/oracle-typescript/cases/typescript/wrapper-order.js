import { afterTwoTicks, startNest } from '../../harness/nest.js';
import { library } from '../../harness/project.js';

const GUARDED =
  'guard role proxy composed composed-well wraps-first marks-wrapper lowest copying inheriting no-wrapper class-guard';

export default async function ({ load, observe }) {
  const { app, request, refuses } = await startNest();
  for (const route of ['route', 'rest-parameters'])
    observe(route, (await request(`GET /${route}`)).status !== 404);
  for (const route of GUARDED.split(' ')) observe(route, await refuses(`GET /${route}`, 403));
  const { headers, status } = await request('GET /interceptor');
  observe('interceptor', headers.has('audited'));
  observe('interceptor', status === 202);
  observe('pipe', await refuses('GET /pipe?n=x', 400));

  const { runs } = app.get((await load('src/app.module')).Jobs);
  await app.get(library('@nestjs/event-emitter').EventEmitter2).emitAsync('paid');
  await afterTwoTicks(() => runs.filter((run) => run === 'cron-on-top').length);
  for (const job of ['cron', 'interval', 'listener', 'cron-on-top', 'listener-on-top'])
    observe(job, runs.includes(job));
}
