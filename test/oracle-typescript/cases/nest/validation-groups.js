import { observeSignUps, SIGN_UP } from '../../harness/bodies.js';
import { startNest } from '../../harness/nest.js';

const SHORT = ['selected', 'ungrouped', 'worded', 'always', 'misspelt'];
const PROFILE = {
  ...Object.fromEntries([...SHORT, 'onUpdate'].map((name) => [name, 'abc'])),
  site: 'example.com',
};

export default async function ({ observe }) {
  const server = await startNest();
  const check = async (route, name, value) =>
    observe(name, await server.validates(`POST /${route}`, PROFILE, { ...PROFILE, [name]: value }));
  for (const name of [...SHORT, 'site']) await check('profiles', name, 'too long');
  for (const name of ['contact', 'backup']) await check('profiles', name, SIGN_UP[1]);
  await check('changes', 'onUpdate', 'too long');
  await observeSignUps(server, observe, [
    'none-selected',
    'pipe-always',
    'partly-selected',
    'two-pipes',
    'no-groups',
    'strict-groups',
    'other-group',
  ]);
}
