import assert from 'node:assert/strict';
import { startNest } from '../../harness/nest.js';

const GUARDED = {
  guard: 'reports/summary',
  'same-guard': 'reports/staff-summary',
  helper: 'reports/export',
  'guarded-helper': 'reports/staff-export',
  role: 'reports/forecast',
  'other-role': 'reports/clerk-view',
  'narrower-role': 'reports/audit-view',
  'class-guard': 'payroll/overview',
  'other-controller': 'dashboard/injected',
  built: 'dashboard/built',
};

const FORMS = [
  'constructor',
  'inherited',
  'optional',
  'indexed',
  'super',
  'bound',
  'alias',
  'arrow',
  'handed-on',
];

export default async function ({ observe }) {
  const { request, refuses, validates } = await startNest();
  const refusesClerk = (path) => refuses(`GET /${path}`, 403, { headers: { role: 'clerk' } });
  for (const path of ['reports/salaries', 'reports/budget', 'forms/secret'])
    assert.ok(await refusesClerk(path));
  for (const [label, path] of Object.entries(GUARDED)) observe(label, await refusesClerk(path));
  for (const form of FORMS) observe(form, await refusesClerk(`forms/${form}`));

  const get = (path) => request(`GET /enhancers/${path}`);
  const checksEmail = (path) =>
    validates(`POST /enhancers/${path}`, { email: 'a@example.com' }, { email: 'a' });
  const enhancers = [
    ['interceptor', 'audited', async (path) => (await get(path)).headers.has('audited')],
    ['filter', 'ranged', async (path) => (await get(path)).status === 416],
    ['pipe', 'invite', checksEmail],
    ['parameter-pipe', 'remind', checksEmail],
    ['cache', 'counted', async (path) => `${(await get(path)).body}` === `${(await get(path)).body}`],
    ['throttle', 'limited', async (path) => (await get(path)).status < (await get(path)).status],
  ];
  for (const [caller, handler, ran] of enhancers) {
    assert.ok(await ran(handler), handler);
    observe(caller, await ran(caller));
  }
}
