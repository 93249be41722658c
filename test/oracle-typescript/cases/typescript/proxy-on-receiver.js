import assert from 'node:assert/strict';

export default async function ({ load, observe }) {
  const { advised, memoizing, retrying } = await load('src/advice');
  const { Accounts, closeOne, Mailer, Rates, Signer } = await load('src/services');
  retrying(new Mailer()).sendAll();
  memoizing(new Rates()).convert();
  new Accounts().closeAll();
  closeOne();
  for (const label of [
    'from-plain',
    'from-advised',
    'mixed-plain',
    'mixed-advised',
    'class-decorator',
    'new',
  ]) {
    observe(label, advised.includes(label));
  }
  observe('private', advised.includes('from-advised'));
  assert.throws(() => retrying(new Signer()).sign('private-name'), TypeError);
  observe('private-name', false);
}
