import { afterTwoTicks, startNest } from '../../harness/nest.js';
import { library } from '../../harness/project.js';

export default async function ({ load, observe }) {
  const { app, request, refuses } = await startNest();
  observe('bare', (await request('GET /bare')).status === 403);
  for (const route of ['guard', 'role', 'inherited', 'class-guard'])
    observe(route, await refuses(`GET /${route}`, 403));
  for (const route of ['repeated', 'own-role']) observe(route, await refuses(`GET /repeating/${route}`, 403));
  for (const route of ['kept-pipe', 'dropped-pipe']) observe(route, await refuses(`GET /${route}?n=x`, 400));
  observe('interceptor', (await request('GET /interceptor')).headers.has('audited'));

  const { runs } = app.get((await load('src/app.module')).MailWorker);
  await app.get(library('@nestjs/event-emitter').EventEmitter2).emitAsync('paid');
  await afterTwoTicks(() => runs.filter((run) => run === 'inherited-job').length);
  for (const job of ['job', 'listener', 'inherited-job']) observe(job, runs.includes(job));
}
