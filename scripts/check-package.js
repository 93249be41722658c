// Installs the packed tarball outside the checkout, and uses its command, its library and its types there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const checkout = join(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'proxylint-package-'));
const run = (command, args, cwd = folder) => execFileSync(command, args, { cwd, encoding: 'utf8' });
const proxylint = (...args) => run(join(folder, 'node_modules/.bin/proxylint'), args);

const CONSUMER = `
import { analyze, type Report } from 'proxylint';
const report: Report = await analyze({ paths: ['examples'] });
console.log(JSON.stringify(report));
`;

try {
  const [{ filename, files }] = JSON.parse(
    run('npm', ['pack', '--json', '--pack-destination', folder], checkout),
  );
  const paths = files.map(({ path }) => path);
  for (const path of ['grammars/java.LICENSE', 'grammars/kotlin.LICENSE', 'schemas/config.schema.json']) {
    assert.ok(paths.includes(path), `The tarball lacks ${path}`);
  }

  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run('npm', ['install', '--no-audit', '--no-fund', `./${filename}`]);
  cpSync(join(checkout, 'examples'), join(folder, 'examples'), { recursive: true });

  const report = JSON.parse(proxylint('examples', '--format', 'json', '--fail-on', 'never'));
  const extensions = new Set(report.findings.map(({ file }) => file.split('.').at(-1)));
  assert.deepEqual([...extensions].sort(), ['java', 'kt', 'ts']);
  assert.match(proxylint('explain', 'self-invocation'), /Not reported/);

  writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
  const tsc = join(checkout, 'node_modules/.bin/tsc');
  run(tsc, ['--strict', '--module', 'nodenext', '--target', 'es2022', 'consumer.ts']);
  assert.deepEqual(JSON.parse(run(process.execPath, ['consumer.js'])), report);
  console.log(`${filename} installs and runs.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
