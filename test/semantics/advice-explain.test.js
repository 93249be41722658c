import { expect, test } from 'vitest';
import { explainJvm } from '../../src/semantics/advice/explain.js';
import { jvmProgram } from '../support/jvm-program.js';

const SOURCE = `
  import org.springframework.transaction.annotation.Transactional;
  interface Store { @Transactional void save(); }
  class Orders implements Store {
    public void save() { /* in save */ }
    public void place() { save(); }
    @Transactional public void placeAll() { save(); hide(); /* in placeAll */ }
    @Transactional private void hide() {}
  }
  class Checkout {
    Store store; /* in no method */
    void pay() { store.save(); }
  }`;

async function explainAt(words) {
  const { program } = await jvmProgram({ 'Orders.java': SOURCE });
  const start = SOURCE.indexOf(words);
  return explainJvm(program, { file: program.workspace.sources[0].path, start, end: start });
}

test('says where advice comes from and which calls get it', async () => {
  const { advice, calls, facts } = await explainAt('in save');
  expect(advice).toMatchObject([
    { label: '@Transactional', source: 'inherited from Store.save', mechanism: 'CGLIB proxy' },
  ]);
  expect(calls).toMatchObject([
    { from: 'Orders.place', getsAdvice: false, verdict: expect.stringContaining('Reported as an error') },
    { from: 'Orders.placeAll', getsAdvice: false, verdict: expect.stringContaining('nothing is lost') },
    { from: 'Checkout.pay', getsAdvice: true },
  ]);
  expect(facts[0]).toContain('(assumed)');
});

test("lists the method's own calls to advised methods", async () => {
  const { calls } = await explainAt('in placeAll');
  expect(calls).toMatchObject([
    { to: 'Orders.save', getsAdvice: false },
    { to: 'Orders.hide', getsAdvice: false, verdict: expect.stringContaining('private') },
  ]);
});

test('has no answer outside a method', async () => {
  expect(await explainAt('in no method')).toBeUndefined();
});
