import { afterTwoTicks, startNest } from '../../harness/nest.js';
import { library } from '../../harness/project.js';

export default async function ({ load, observe }) {
  const { app, refuses } = await startNest();
  for (const route of ['static', 'private']) observe(route, !(await refuses(`GET /${route}`, 404)));

  const { runs } = await load('src/app.module');
  await app.get(library('@nestjs/event-emitter').EventEmitter2).emitAsync('paid');
  await afterTwoTicks(() => runs.filter((run) => run === 'private-job').length);
  for (const job of ['static-job', 'static-listener', 'private-job', 'private-listener'])
    observe(job, runs.includes(job));

  const pathOf = ({ ArrowController }) => Reflect.getMetadata('path', ArrowController.prototype.ping);
  observe('arrow', (await load('src/arrow.controller').then(pathOf, () => undefined)) === 'ping');
}
