import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CONFIGURATIONS } from '../../src/frameworks/spring-beans.js';
import { BOOT, judge } from './harness/oracle.js';

async function problemsOf(definition, runtime = 'boot-3.5') {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'proxylint-oracle-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (await judge(definition, runtime, folder)).problems;
}

function ledger(observations) {
  return {
    sources: {
      'src/main/java/shop/Ledger.java': `package shop;
        public class Ledger {
          @jakarta.transaction.Transactional // oracle: post
          public void post() {}
        }`,
    },
    drivers: {
      'Driver.java': `package shop;
        import oracle.*;
        public class Driver {
          public static void main(String[] args) {
            try (var app = App.of(Ledger.class, Transactions.class).start()) {
              var begun = app.getBean(Transactions.class).begunBy(app.getBean(Ledger.class)::post);
              ${observations}
            }
          }
        }`,
    },
  };
}

test.each(BOOT)('a transaction that really begins agrees with no finding on %s', async (runtime) => {
  expect(await problemsOf(ledger('Oracle.works("post", begun.size() == 1, begun);'), runtime)).toEqual([]);
});

test('a loss without a finding is a disagreement', async () => {
  expect(await problemsOf(ledger('Oracle.works("post", begun.size() == 2, begun);'))).toEqual([
    'post (src/main/java/shop/Ledger.java:3): lost ([shop.Ledger.post]), but not reported',
  ]);
});

test('labels and observations must pair up', async () => {
  expect(await problemsOf(ledger('Oracle.works("pots", true, begun);'))).toEqual([
    'post (src/main/java/shop/Ledger.java:3): never observed',
    'pots: observed, but no line has this label',
  ]);
});

test('a failure for an unforeseen reason is no observation', async () => {
  const driver = 'Oracle.succeeds("post", "BeanCurrentlyInCreation", () -> app.getBean("absent"));';
  await expect(problemsOf(ledger(driver))).rejects.toThrow('post failed for another reason');
});

test('the oracle fails when one fact is broken', async () => {
  const definition = { fixture: 'spring/lite-bean-call', fix: false };
  expect(await problemsOf(definition)).toEqual([]);

  // Have proxylint believe that Spring subclasses a plain component too.
  CONFIGURATIONS.push('org.springframework.stereotype.Component');
  onTestFinished(() => void CONFIGURATIONS.pop());
  expect(await problemsOf(definition)).toEqual([
    expect.stringMatching(/^ComponentWithBeans .*: lost .*, but not reported$/),
  ]);
});

test('a finding on a line that works is a disagreement', async () => {
  const configuration = CONFIGURATIONS.shift();
  onTestFinished(() => void CONFIGURATIONS.unshift(configuration));
  expect(await problemsOf({ fixture: 'spring/lite-bean-call', fix: false })).toContainEqual(
    expect.stringMatching(/^FullConfig .*: works .*, but got lite-bean-call error/),
  );
});
