import { startNest } from '../../harness/nest.js';

export default async function ({ observe }) {
  const { request } = await startNest();
  const twice = async (route) => [await request(`GET /${route}`), await request(`GET /${route}`)];
  for (const route of ['unguarded', 'guarded']) observe(route, (await twice(route))[1].status === 429);
  for (const route of ['uncached', 'cached']) {
    const [first, second] = await twice(route);
    observe(route, first.body === second.body);
  }
  observe('unfiltered', !('_margin' in (await request('GET /unfiltered')).body));
}
