export default async function ({ load, observe }) {
  const { connect, Ledger } = await load('src/ledger');
  const ledger = new Ledger(await connect());
  observe('transaction', await ledger.settle());
  observe('context', await ledger.sweep());
}
