import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { RULES } from '../../rules/index.js';
import { planFixes } from '../../src/fix/plan.js';
import { writeChanges } from '../../src/fix/write.js';
import { fixedCopy, requestIn } from '../support/analyse.js';
import { CONTROLLER, FIXED_CONTROLLER, project, service } from './project.js';

test('--fix makes the safe fixes, --unsafe-fixes the others, and a second run none', () => {
  const { run, read } = project({ 'Signups.java': CONTROLLER, 'Orders.java': service() });
  expect(run('--fix')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Fixed 1 finding in 1 file'),
  });
  expect([read('Signups.java'), read('Orders.java')]).toEqual([FIXED_CONTROLLER, service()]);
  expect(run('--fix', '--unsafe-fixes').status).toBe(0);
  expect(read('Orders.java')).toContain('self.audit()');
  expect(run('--fix', '--unsafe-fixes')).toMatchObject({ status: 0, stderr: 'No fix to apply.\n' });
});

test('--diff writes nothing and prints a patch that git applies', () => {
  const saved = (text) => `\ufeff${text.replace('\n\n', '\n').replaceAll('\n', '\r\n')}`;
  const { run, read, write, git } = project({ 'Signups.java': saved(CONTROLLER) });
  const { status, stdout } = run('--fix', '--diff');
  expect(status).toBe(1);
  expect(read('Signups.java')).toBe(saved(CONTROLLER));
  write({ 'fix.patch': stdout });
  git('apply', 'fix.patch');
  expect(read('Signups.java')).toBe(saved(FIXED_CONTROLLER));
});

test.each([
  ['UTF-8 with a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Latin-1 and CR', (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1')],
])('keeps %s', (_, encode) => {
  const { run, read } = project({ 'Signups.java': encode(CONTROLLER) });
  run('--fix');
  expect(read('Signups.java', 'hex')).toBe(encode(FIXED_CONTROLLER).toString('hex'));
});

test('keeps the mode and a symbolic link, and leaves nothing behind', () => {
  const { cwd, run, read } = project({ 'real/Signups.java': CONTROLLER });
  chmodSync(join(cwd, 'real/Signups.java'), 0o775);
  symlinkSync('real/Signups.java', join(cwd, 'Signups.java'));
  run('--fix', 'Signups.java');
  expect(read('real/Signups.java')).toBe(FIXED_CONTROLLER);
  expect(lstatSync(join(cwd, 'Signups.java')).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, 'real/Signups.java')).mode & 0o777).toBe(0o775);
  expect(readdirSync(join(cwd, 'real'))).toEqual(['Signups.java']);
});

test('writes nothing when a file changed since it was read', async () => {
  const { cwd, write, read } = project({ 'Orders.java': service(), 'Signups.java': CONTROLLER });
  const { changes, before } = await planFixes(await requestIn(cwd), true);
  write({ 'Signups.java': `${CONTROLLER}// newer` });
  expect(() => writeChanges(changes, before.workspace)).toThrow('changed since it was read');
  expect([read('Orders.java'), read('Signups.java')]).toEqual([service(), `${CONTROLLER}// newer`]);
  expect(readdirSync(cwd)).toHaveLength(2);
});

test('leaves suppressed findings and partly read files alone', async () => {
  const { cwd } = project({
    'Signups.java': CONTROLLER.replace(
      '// café',
      '// proxylint-ignore validation-not-triggered: checked upstream',
    ),
    'Orders.java': service('void a() { audit(); }\nvoid b() { int c = ; }'),
  });
  expect(await fixedCopy(cwd)).toMatchObject({
    changed: [],
    declined: [expect.stringContaining('only partly read')],
  });
});

describe('with a rule that reports each field named bad...', () => {
  /** `editsFor` gives [start, end, text] for a field's name. */
  async function fixWith(editsFor) {
    const check = (program) =>
      program
        .typesWhere(() => true)
        .flatMap(({ fields }) =>
          fields
            .filter(({ name }) => name.startsWith('bad'))
            .map((field) => {
              const edits = editsFor(field.name, field.nameSpan).map(([start, end, text]) => ({
                span: { ...field.span, start, end },
                text,
              }));
              const suggestions = [{ title: 'Rename', applicability: 'safe', edits }];
              return {
                severity: 'error',
                message: 'Bad',
                span: field.nameSpan,
                owner: field,
                subject: '',
                related: [],
                suggestions,
              };
            }),
        );
    RULES.push({ id: 'bad-name', jvm: [check] });
    onTestFinished(() => void RULES.pop());
    const { cwd } = project({ 'A.java': 'class A { int bad1; int bad2; }' });
    const { changes, declined } = await planFixes(await requestIn(cwd), false);
    return [changes[0]?.after, ...declined.map(({ reason }) => reason)];
  }

  test('a shared edit is made once', async () => {
    expect(
      await fixWith((_, { start }) => [
        [0, 0, '/*x*/'],
        [start, start + 3, 'good'],
      ]),
    ).toEqual(['/*x*/class A { int good1; int good2; }']);
  });

  test('colliding fixes settle over passes', async () => {
    expect(
      await fixWith((name, { start }) => [
        [0, 0, `/*${name}*/`],
        [start, start + 3, 'good'],
      ]),
    ).toEqual(['/*bad2*//*bad1*/class A { int good1; int good2; }']);
  });

  test('a fix that breaks the syntax is dropped, and its neighbour kept', async () => {
    expect(
      await fixWith((name, { start }) => [[start, start + 3, name === 'bad1' ? '= = ' : 'good']]),
    ).toEqual(['class A { int bad1; int good2; }', 'A.java would not parse']);
  });

  test('a fix that cures nothing is dropped', async () => {
    expect(await fixWith((name, { start }) => [[start, start, name === 'bad1' ? ' ' : 'not']])).toEqual([
      'class A { int bad1; int notbad2; }',
      'the finding would remain',
    ]);
  });
});
