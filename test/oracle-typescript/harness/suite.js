import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fastGlob from 'fast-glob';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findingsIn } from '../../support/analyse.js';
import { compile } from './compile.js';
import { disagreements, isFixable, labelsIn, stillLost } from './labels.js';

const ROOT = join(import.meta.dirname, '../../..');

/**
 * Declares two tests for each driver `<cases>/<area>/<case>.js`, which drives `fixtures/<area>/<case>`.
 * The fixtures import their libraries from `nodeModules`.
 */
export function oracleSuite({ cases, nodeModules }) {
  let scratch;
  beforeAll(() => {
    scratch = realpathSync(mkdtempSync(join(tmpdir(), 'proxylint-oracle-')));
    symlinkSync(nodeModules, join(scratch, 'node_modules'), 'junction');
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  for (const path of fastGlob.sync('*/*.js', { cwd: cases }).sort()) {
    const name = path.replace(/\.js$/, '');
    const fixture = join(ROOT, 'fixtures', name);
    const driver = join(cases, path);
    const copyTo = (place) => {
      const copy = join(scratch, place, name);
      cpSync(fixture, copy, { recursive: true });
      return copy;
    };

    describe(`oracle ${name}`, () => {
      test('agrees with the run', async () => {
        const observations = await compileAndDrive(copyTo('written'), driver);
        const findings = await findingsIn(fixture);
        expect(observations).not.toEqual([]);
        expect(disagreements(labelsIn(fixture, findings), findings, observations)).toEqual([]);
      });

      test('is cured by the fixes', async ({ skip }) => {
        const labels = labelsIn(fixture, await findingsIn(fixture));
        skip(!labels.some(isFixable), 'no finding has edits');
        const copy = copyTo('fixed');
        await node([join(ROOT, 'bin/proxylint.js'), '--fix', '--unsafe-fixes', '--fail-on', 'never'], copy);
        expect(labelsIn(copy, await findingsIn(copy)).filter(isFixable)).toEqual([]);
        expect(stillLost(labels, await compileAndDrive(copy, driver))).toEqual([]);
      });
    });
  }
}

/** Each run gets its own process, because the libraries keep their metadata in globals. */
async function compileAndDrive(folder, driver) {
  expect(compile(folder)).toEqual([]);
  const results = join(folder, 'dist/observations.json');
  await node([join(import.meta.dirname, 'drive.js'), driver, results], folder);
  return JSON.parse(readFileSync(results, 'utf8'));
}

function node(args, cwd) {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd, timeout: 100_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(),
    );
  });
}
