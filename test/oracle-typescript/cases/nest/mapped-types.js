import { ADDRESS, inList, SIGN_UP, under } from '../../harness/bodies.js';
import { startNest } from '../../harness/nest.js';

export default async function ({ observe }) {
  const { validates } = await startNest();
  for (const label of ['partial.home', 'merged.home', 'picked.work', 'redeclared.home']) {
    const [route, property] = label.split('.');
    observe(label, await validates(`POST /${route}`, ...under(property, ADDRESS)));
  }
  observe('list', await validates('POST /list', ...inList(SIGN_UP)));
}
