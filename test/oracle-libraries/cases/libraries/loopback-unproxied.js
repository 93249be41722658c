import { leavesTrace } from '../../../oracle-typescript/harness/traces.js';

export default async function ({ load, observe }) {
  const { context, audited } = await load('src/prices');
  const catalogue = await context.get('catalogue');
  observe('plain', await leavesTrace(audited, () => catalogue.reprice()));
}
