import { startNest } from '../../harness/nest.js';

export default async function ({ load, observe }) {
  const { app } = await startNest();
  const { Frozen, LocalRates, Prices } = await load('src/app.module');
  app.get(Prices).quote();
  app.get(LocalRates).rate('override');
  app.get(Frozen).rate('frozen');
  const { advised } = await load('src/caching');
  for (const label of ['constructor', 'self', 'private', 'static', 'new', 'override', 'frozen']) {
    observe(label, advised.includes(label));
  }
}
