import { afterTwoTicks, startNest } from '../../harness/nest.js';
import { library } from '../../harness/project.js';

export default async function ({ load, observe }) {
  const { app, request, refuses } = await startNest();
  const [first, second] = [await request('GET /services'), await request('GET /services')];
  for (const label of ['guard', 'role', 'class', 'helper']) observe(label, first.status === 403);
  observe('interceptor', first.headers.has('audited'));
  observe('pipe', first.body.found.id === 7);
  observe('cache', first.body.balance === second.body.balance);
  observe('throttle', second.status === 429);

  for (const route of ['private-handler', 'bound']) observe(route, await refuses(`GET /${route}`, 403));
  for (const route of ['raw', 'piped']) observe(route, await refuses(`GET /${route}?n=x`, 400));
  for (const route of ['keyless', 'keyed']) {
    const reads = async () => (await request(`POST /${route}`)).body.reads;
    observe(route, (await reads()) === (await reads()));
  }
  for (const route of ['health', 'status']) observe(route, !(await refuses(`GET /${route}`, 404)));

  const housekeeping = app.get((await load('src/services')).Housekeeping);
  await app.get(library('@nestjs/event-emitter').EventEmitter2).emitAsync('closed');
  await afterTwoTicks(() => housekeeping.sweeps);
  observe('bound-job', housekeeping.reminders > 0);
  observe('job', housekeeping.sweeps === 0);
  observe('listener', housekeeping.notices === 0);
}
