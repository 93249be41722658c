import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { brief, CONTROLLER, FIXED_CONTROLLER, project, service } from './project.js';

const BASELINE = ['--baseline', 'baseline.json'];
const UPDATE = [...BASELINE, '--update-baseline'];
const baseline = 'baseline.json';

test('baseline, clean run, one new bug, fix, clean run', () => {
  const { run, write, read } = project({ 'Orders.java': service() });
  expect(run().status).toBe(1);
  expect(run(...UPDATE).status).toBe(0);
  expect(run(...BASELINE)).toMatchObject({ status: 0, stdout: expect.stringContaining('1 in the baseline') });

  write({ 'Signups.java': CONTROLLER });
  const failed = run(...BASELINE, '-f', 'json');
  expect(failed.status).toBe(1);
  expect(brief(JSON.parse(failed.stdout))).toEqual(['validation-not-triggered shop.Signups.create']);

  expect(run(...BASELINE, '--fix', '--unsafe-fixes').status).toBe(0);
  expect(read('Signups.java')).toBe(FIXED_CONTROLLER);
  expect(read('Orders.java')).toBe(service());
  expect(run(...BASELINE).status).toBe(0);
});

describe('a baseline', () => {
  function recorded(files) {
    const it = project(files);
    it.run(...UPDATE);
    return it;
  }

  test('survives reformatting, a moved file and another working directory', async () => {
    const { cwd, write, analyze } = recorded({ 'Orders.java': service(), 'lib/notes.txt': '' });
    write({ 'Orders.java': service('  // moved\n\n  public void place()\n  { this\n.audit( ); }') });
    renameSync(join(cwd, 'Orders.java'), join(cwd, 'lib/Orders.java'));
    expect((await analyze({ cwd: join(cwd, 'lib'), baseline: `../${baseline}` })).findings).toEqual([]);
  });

  test('does not cover one more of the same call, or a copy of the file', async () => {
    const { write, analyze } = recorded({ 'b/Orders.java': service() });
    write({
      'a/Orders.java': service(),
      'b/Orders.java': service('public void place() { audit(); audit(); }'),
    });
    expect((await analyze({ baseline })).findings.map(({ file }) => file)).toEqual([
      'a/Orders.java',
      'b/Orders.java',
    ]);
  });

  test('counts stale entries, prunes them, and keeps those of files not checked', () => {
    const names = ['Cured', 'Deleted', 'Other'];
    const { cwd, run, write, read } = recorded(
      Object.fromEntries(names.map((name) => [`${name}.java`, service(undefined, name)])),
    );
    write({ 'Cured.java': service('', 'Cured') });
    rmSync(join(cwd, 'Deleted.java'));
    expect(run(...BASELINE)).toMatchObject({ status: 0, stdout: expect.stringContaining('2 stale') });
    run('Cured.java', ...UPDATE);
    expect(JSON.parse(read(baseline))).toEqual({
      version: 1,
      findings: [
        { file: 'Other.java', symbol: 'shop.Other.place', rule: 'self-invocation', id: expect.any(String) },
      ],
    });
  });

  test.each([
    ['{ "version": 2, "findings": [] }', 'has version 2'],
    ['{ "name": "something else" }', 'not a proxylint baseline'],
    ['{ "version": 1,', 'not valid JSON'],
    ['{\n<<<<<<< ours\n}', 'merge conflict'],
  ])('that reads %j is refused and not overwritten', (text, words) => {
    const { run, read } = project({ 'Orders.java': service(), [baseline]: text });
    expect(run(...UPDATE)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
    expect(read(baseline)).toBe(text);
  });
});

describe('--changed-since', () => {
  const base = (annotation) =>
    `package shop;\nimport org.springframework.scheduling.annotation.Async;\npublic class Base { ${annotation} public void send() {} }`;

  function repository() {
    const it = project({
      'Base.java': base(''),
      'Mail.java':
        'package shop;\n@org.springframework.stereotype.Service\npublic class Mail extends Base { public void a() { send(); } }',
      'Orders.java': service(),
    });
    it.git('init', '--initial-branch=main');
    it.commit();
    return it;
  }

  test('reports new files, and findings whose related place changed', async () => {
    const { write, analyze } = repository();
    expect((await analyze({ changedSince: 'HEAD' })).findings).toEqual([]);
    write({ 'Base.java': base('@Async'), 'naïve [1]/Carts.java': service(undefined, 'Carts') });
    expect(brief(await analyze({ changedSince: 'HEAD' }))).toEqual([
      'self-invocation shop.Mail.a',
      'self-invocation shop.Carts.place',
    ]);
  });

  test('leaves out what changed only on the other branch', async () => {
    const { git, write, commit, analyze } = repository();
    git('branch', 'feature');
    write({ 'Orders.java': `${service()}\n` });
    commit();
    git('switch', 'feature');
    write({ 'Carts.java': service(undefined, 'Carts') });
    commit();
    expect(brief(await analyze({ changedSince: 'main' }))).toEqual(['self-invocation shop.Carts.place']);
  });

  test('explains an unknown ref, a shallow clone and a missing repository', async () => {
    const { cwd, write, commit, analyze } = repository();
    await expect(analyze({ changedSince: '--output=x' })).rejects.toThrow(
      'no commit, branch or tag "--output=x"',
    );
    write({ 'notes.txt': '' });
    commit();
    const clone = project();
    clone.git('clone', '--depth=1', `file://${cwd}`, '.');
    await expect(clone.analyze({ changedSince: 'HEAD~1' })).rejects.toThrow('shallow clone');
    await expect(project({ 'Orders.java': service() }).analyze({ changedSince: 'main' })).rejects.toThrow(
      'needs a git repository',
    );
  });
});
