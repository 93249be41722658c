import { describe, expect, test } from 'vitest';
import { analyse } from '../support/analyse.js';
import { brief, project, service } from './project.js';

const fingerprintsOf = async (files, options) =>
  (await project(files).analyze(options)).findings.map(({ fingerprint }) => fingerprint);

describe('fingerprints', () => {
  test('tell overloads and repeated calls apart, and keep to their overload', async () => {
    const [text, number] = ['void a(String s) { audit(); audit(); }', 'void a(int[] i) { audit(); }'];
    const [first, second, third] = await fingerprintsOf({ 'Orders.java': service(`${text}\n${number}`) });
    expect(new Set([first, second, third]).size).toBe(3);
    expect(await fingerprintsOf({ 'Orders.java': service(`${number}\n${text}`) })).toEqual([
      third,
      first,
      second,
    ]);
  });

  test('do not depend on where the file or the working directory is', async () => {
    expect(await fingerprintsOf({ 'a/b/Orders.java': service() })).toEqual(
      await fingerprintsOf({ 'Orders.java': service() }),
    );
  });
});

test('positions count UTF-16 code units under any line end', async () => {
  const text = service('\tvoid a() { /* 注文 🙂 */ audit(); }').replaceAll('\n', '\r');
  const { findings } = await project({ 'Orders.java': text }).analyze();
  expect(findings).toMatchObject([{ line: 8, column: 25, endLine: 8, endColumn: 32 }]);
});

describe('broken files', () => {
  const BROKEN = {
    'Unclosed.java': 'class Unclosed {\n  void a() {\n',
    'Conflict.kt': 'class Conflict {\n<<<<<<< ours\n  val a = 1\n=======\n  val a = 2\n>>>>>>> theirs\n}\n',
    'unclosed.ts': 'export function a() {\n',
  };
  const filesOf = ({ skipped }) => skipped.map(({ file }) => file.split('/').at(-1));

  test('are listed with the cause, and the run goes on', async () => {
    const typo = 'class Typo {\n  void a() {\n    int b = ;\n  }\n}\n';
    const report = await project({ ...BROKEN, 'Typo.java': typo, 'Orders.java': service() }).analyze();
    expect(brief(report)).toEqual(['self-invocation shop.Orders.place']);
    expect(report.skipped).toEqual([
      { file: 'Conflict.kt', reason: 'partly read: merge conflict markers at line 2' },
      { file: 'Typo.java', reason: 'partly read: syntax error at line 3' },
      { file: 'Unclosed.java', reason: expect.stringContaining('syntax error') },
      { file: 'unclosed.ts', reason: expect.stringContaining('syntax error') },
    ]);
  });

  test('are listed alike by lazy and eager runs of a large input', async () => {
    const { cwd } = project({
      ...BROKEN,
      'Large.java': `/* a) ${'words '.repeat(200_000)} */ class Large { char c = '{'; }`,
      'Orders.java': service('void a() { audit(); }\nvoid b() { int c = ; }'),
      'Advised.java': service('void b() { int c = ; audit(); }', 'Advised'),
      'Unneeded.java': 'class Unneeded { void b() { int c = ; } }',
    });
    const lazy = await analyse(cwd);
    expect(filesOf(lazy)).toEqual([
      'Advised.java',
      'Conflict.kt',
      'Orders.java',
      'Unclosed.java',
      'unclosed.ts',
    ]);
    expect((await analyse(cwd, { eager: true })).skipped).toEqual(lazy.skipped);
  });

  test('nested past the limit are refused one by one', async () => {
    const nested = `${'('.repeat(50_000)}1${')'.repeat(50_000)}`;
    const report = await project({
      'deep.ts': `@Injectable() class Deep { a = ${nested}; }`,
      'Deep.java': service(`int a() { audit(); return ${nested}; }`, 'Deep'),
      'Orders.java': service(),
    }).analyze();
    expect(brief(report)).toContain('self-invocation shop.Orders.place');
    expect(filesOf(report)).toEqual(['Deep.java', 'deep.ts']);
  });
});
