import { leavesTrace } from '../../../oracle-typescript/harness/traces.js';

export default async function ({ load, observe }) {
  const { context, audited } = await load('src/prices');
  const catalogue = await context.get('catalogue');
  observe('through-proxy', await leavesTrace(audited, () => catalogue.reprice()));
  observe('self-call', await leavesTrace(audited, () => catalogue.repriceAll()));
}
