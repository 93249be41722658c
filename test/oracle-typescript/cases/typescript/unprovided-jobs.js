import { afterTwoTicks, startNest } from '../../harness/nest.js';
import { library } from '../../harness/project.js';

const JOBS =
  'forgotten built request request-listener dependent dependent-listener controller transient value factory undecorated';

export default async function ({ load, observe }) {
  const { app } = await startNest();
  const { runs } = await load('src/app.module');
  await app.get(library('@nestjs/event-emitter').EventEmitter2).emitAsync('paid', {});
  await afterTwoTicks(() => runs.filter((run) => run === 'controller').length);
  for (const job of JOBS.split(' ')) observe(job, runs.includes(job));
}
