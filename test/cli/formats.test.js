import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import AjvDraft04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { codeLine } from '../../src/report/terminal/code-line.js';
import { CHECKOUT, CONTROLLER, project, service } from './project.js';

const SARIF_SCHEMA = 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
const AWKWARD = 'a,b: 100% <&"é>\x1b[31m\x9b\n::error::x/Orders.java';

const shop = project({
  [AWKWARD]: service('    public void place() { audit(); } // \x1b[2J\x07\u202e'),
  'Signups.java': CONTROLLER,
  'Broken.java': 'class Broken {',
});
// A scan leaves out a name with a line break, so the files are named.
const paths = [AWKWARD, 'Signups.java', 'Broken.java'];
const reportAs = (format) => shop.run('--format', format, ...paths).stdout;

function schemaErrors(schemaFile, data) {
  const schema = JSON.parse(readFileSync(join(CHECKOUT, schemaFile), 'utf8'));
  const Validator = schema.$schema.includes('draft-04') ? AjvDraft04 : Ajv;
  const validate = addFormats(new Validator({ strict: false, unicodeRegExp: false })).compile(schema);
  return validate(data) ? [] : validate.errors;
}

test.each(['pretty', 'json', 'sarif', 'github', 'gitlab', 'checkstyle'])(
  '%s has no control character, is the same on every run, and does not hide a skipped file',
  (format) => {
    const { stdout, stderr } = shop.run('--format', format, ...paths);
    expect(stdout).not.toMatch(/(?!\n)[\p{Cc}\p{Bidi_Control}]/u);
    expect(stdout).not.toMatch(/^::error::x/m);
    expect(format === 'pretty' ? stdout : stderr).toContain('Skipped Broken.java');
    expect(reportAs(format)).toBe(stdout);
  },
);

test('json follows its schema, and is what the library returns', async () => {
  const report = JSON.parse(reportAs('json'));
  expect(schemaErrors('schemas/report.schema.json', report)).toEqual([]);
  expect(report.findings.map(({ file }) => file)).toEqual(['Signups.java', AWKWARD]);
  expect(report).toEqual(await shop.analyze({ paths }));
});

test('sarif follows the official schema, with help, related places, fixes and fingerprints', () => {
  const log = JSON.parse(reportAs('sarif'));
  expect(schemaErrors(SARIF_SCHEMA, log)).toEqual([]);
  const [{ tool, results }] = log.runs;
  const call = results.find(({ ruleId }) => ruleId === 'self-invocation');
  expect(tool.driver.rules[call.ruleIndex].help.markdown).toContain('# self-invocation');
  expect(decodeURIComponent(call.locations[0].physicalLocation.artifactLocation.uri)).toBe(AWKWARD);
  expect(call.relatedLocations[0].physicalLocation.region.startLine).toBe(10);
  expect(call.fixes[0].artifactChanges[0].replacements).not.toEqual([]);
  expect(call.partialFingerprints['proxylint/v1']).toMatch(/^[\da-f]{32}$/);
});

test('github gives one escaped command for each finding', () => {
  const commands = reportAs('github').trimEnd().split('\n');
  expect(commands).toHaveLength(3);
  expect(commands[1]).toContain(
    '::error file=a%2Cb%3A 100%25 <&"é>%0A%3A%3Aerror%3A%3Ax/Orders.java,line=8,endLine=8,col=27,endColumn=34,title=proxylint%3A self-invocation::',
  );
});

test('gitlab has the fields of a Code Quality report', () => {
  expect(JSON.parse(reportAs('gitlab'))[0]).toMatchObject({
    check_name: 'validation-not-triggered',
    description: expect.stringContaining('@Valid'),
    severity: 'major',
    fingerprint: expect.any(String),
    location: { path: 'Signups.java', lines: { begin: 14 } },
  });
});

test('checkstyle is well-formed', () => {
  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ attributes }) => tags.push(attributes));
  parser.write(reportAs('checkstyle')).close();
  expect(tags.slice(3)).toMatchObject([
    { name: 'a,b: 100% <&"é>\n::error::x/Orders.java' },
    { line: '8', column: '27', severity: 'error', source: 'proxylint.self-invocation' },
  ]);
});

describe('pretty', () => {
  test('shows the frame, the change and a summary', () => {
    const { stdout } = shop.run('Signups.java');
    expect(stdout).toMatch(/^ +14 │ {5}public void create\(@RequestBody Signup signup\) \{\}\n +│ +\^+$/m);
    expect(stdout).toContain('+ import jakarta.validation.Valid;');
    expect(stdout).toContain('14 -     public void create(@RequestBody');
    expect(stdout).toContain('1 error (1 file checked)');
    expect(stdout).toContain('Fixable: 1 with --fix');
  });

  test.each([
    ['\ta\tcall()', '    a   call()', 8],
    ['/* 注文 */ call()', '/* 注文 */ call()', 11],
    ['"👩‍👧e\u0301" call()', '"👩‍👧e\u0301" call()', 6],
    ['\x1b call()', '\ufffd call()', 2],
    [`${'x'.repeat(5000)} call() ${'y'.repeat(5000)}`, `…${'x'.repeat(9)} call() ${'y'.repeat(11)}…`, 11],
  ])('underlines the right cells in line %#', (line, text, offset) => {
    const from = line.indexOf('call()');
    expect(codeLine(line, 30, from, from + 6)).toEqual({ text, offset, width: 6 });
  });
});
