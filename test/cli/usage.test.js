import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { RULE_IDS } from '../../src/engine/catalogue.js';
import { BIN, CHECKOUT, project, service } from './project.js';

const buggy = project({ 'Orders.java': service(), 'empty/notes.txt': '' });

describe('exit codes', () => {
  test.each([
    [[], 1],
    [['--fail-on', 'never'], 0],
    [['--rule', 'self-invocation=warning'], 0],
    [['--rule', 'self-invocation=warning', '--fail-on', 'warning'], 1],
    [['--rule', 'self-invocation=off', '--fail-on', 'warning'], 0],
    [['--help'], 0],
    [['--version'], 0],
  ])('%j gives %i', (args, status) => {
    expect(buggy.run(...args)).toMatchObject({ status, stderr: '' });
  });

  test.each([
    [['--formt', 'json'], 'Did you mean --format?'],
    [['--format', 'jsn'], 'Did you mean "json"?'],
    [['--rule', 'self-invokation=off'], 'Did you mean "self-invocation"?'],
    [['--rule', 'self-invocation=warn'], 'Did you mean "warning"?'],
    [['--rule', 'self-invocation'], 'ID=LEVEL'],
    [['explian', 'self-invocation'], 'Did you mean "explain"?'],
    [['explain', 'missing-cascades'], 'Did you mean "missing-cascade"?'],
    [['explain', 'Orders.java'], 'Orders.java:LINE'],
    [['explain', 'Orders.java:99'], 'no line 99'],
    [['nowhere'], 'nowhere'],
    [['empty'], 'source file'],
    [['--config', 'absent.json'], 'absent.json'],
    [['--baseline', 'absent.json'], '--update-baseline'],
    [['--update-baseline'], '--baseline FILE'],
    [['--unsafe-fixes'], 'needs --fix'],
    [['--diff', '-f', 'json'], '--output'],
    [['-o', 'empty'], 'Cannot write empty'],
  ])('%j is refused', (args, words) => {
    const { status, stdout, stderr } = buggy.run(...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(words);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test('an internal failure is a plain message, with a stack only on request', () => {
  const NODE_OPTIONS = '--import=data:text/javascript,Array.prototype.toSorted=undefined';
  const { status, stderr } = buggy.runWith({ NODE_OPTIONS });
  expect(status).toBe(2);
  expect(stderr).toContain('Internal failure');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(buggy.runWith({ NODE_OPTIONS, PROXYLINT_DEBUG: '1' }).stderr).toMatch(/^\s+at /m);
});

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [BIN], { cwd: buggy.cwd });
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect({ status, errors }).toEqual({ status: 1, errors: [] });
});

test('colour follows the terminal, NO_COLOR and --no-color', () => {
  const hasColor = (...args) => buggy.runWith(...args).stdout.includes('\x1b[');
  expect(hasColor({})).toBe(false);
  expect(hasColor({ FORCE_COLOR: '1' })).toBe(true);
  expect(hasColor({ FORCE_COLOR: '1', NO_COLOR: '1' })).toBe(false);
  expect(hasColor({ FORCE_COLOR: '1' }, '--no-color')).toBe(false);
});

test('--output writes the report and still prints the pretty one', () => {
  const { stdout } = buggy.run('-f', 'json', '-o', 'out/report.json');
  expect(stdout).toContain('1 error (1 file checked)');
  expect(JSON.parse(buggy.read('out/report.json')).summary.errors).toBe(1);
});

test('rules lists every rule, and explain shows a page', () => {
  const { stdout } = buggy.run('rules');
  for (const id of RULE_IDS) expect(stdout).toMatch(new RegExp(`^${id} +\\S`, 'm'));
  const page = buggy.run('explain', 'unused-suppression').stdout;
  expect(page).toContain('// <- warning');
  expect(page).not.toMatch(/```|expect:|^#/m);
});

describe('explain FILE:LINE', () => {
  const members =
    '    public void place() {\n        audit(); // proxylint-ignore self-invocation: on purpose\n    }';
  const caller =
    'package shop;\n@org.springframework.stereotype.Service class Till { Orders orders; void pay() { orders.audit(); } }';
  const shop = project({
    'Orders.java': service(members),
    'Till.java': caller,
    'src/test/java/Fake.java': service(undefined, 'Fake'),
  });

  test('draws the calls, and says why a finding is not reported', () => {
    const { status, stdout } = shop.run('explain', 'Orders.java:13');
    expect(status).toBe(0);
    expect(stdout).toContain('@Async');
    expect(stdout).toMatch(/pay\S* +──▶\[ proxy \]──▶ \S*audit/);
    expect(stdout).toMatch(/place\S* +─+▶ \S*audit/);
    expect(stdout).toContain('suppressed in the source');
  });

  test('names a rule that is switched off, and a file that a scan leaves out', () => {
    expect(shop.run('explain', 'Orders.java:9', '--rule', 'self-invocation=off').stdout).toContain(
      'switched off',
    );
    expect(shop.run('explain', 'src/test/java/Fake.java:9').stdout).toContain('leaves the file out');
  });
});

describe('loads only what the input needs', () => {
  const NODE_OPTIONS = `--import=${JSON.stringify(join(import.meta.dirname, 'list-loaded.js'))}`;
  const loadedBy = (files, ...args) => project(files).runWith({ NODE_OPTIONS }, ...args).stderr;

  test('one Java file', () => {
    const loaded = loadedBy({ 'Orders.java': service() });
    expect(loaded).toContain('java.wasm');
    expect(loaded).not.toMatch(/ts-morph|kotlin\.wasm/);
  });

  test('TypeScript, with and without a decorator', () => {
    const plain = "import a from '@scope/a';\n/** @param b a) */\nexport const c = /\\(/;";
    expect(loadedBy({ 'a.ts': plain })).not.toContain('ts-morph');
    expect(loadedBy({ 'a.ts': '@Injectable() class A {}' })).toContain('ts-morph');
  });
});

test('the examples show their bugs', async () => {
  const { findings, skipped } = await buggy.analyze({ cwd: join(CHECKOUT, 'examples') });
  expect(skipped).toEqual([]);
  expect(findings.map(({ rule, severity, symbol }) => `${severity} ${rule} ${symbol}`)).toEqual([
    'error validation-not-triggered shop.OrderController.place',
    'error self-invocation shop.Orders.place',
    'error advice-not-enabled library.Catalogue.find',
    'error ignored-annotation library.LoanRequest.days',
    'error missing-cascade AccountDto.addresses',
    'error self-invocation AccountsController.removeAll',
  ]);
});
