import { startNest } from '../../harness/nest.js';

export default async function ({ observe }) {
  const { validates } = await startNest();
  for (const route of ['parameter', 'method', 'controller']) {
    observe(route, await validates(`POST /${route}`, { email: 'a@example.com' }, { email: 'a' }));
  }
}
