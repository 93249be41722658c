import assert from 'node:assert/strict';

export default async function ({ load, observe }) {
  const { database, Ledger } = await load('src/ledger');
  await database.initialize();
  await database.query('create table entry (id integer)');
  await assert.rejects(new Ledger().settle(), /declined/);
  observe('self-call', (await database.query('select * from entry')).length === 0);
}
