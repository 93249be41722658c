import { cpSync } from 'node:fs';
import { relative } from 'node:path';
import { runCheck } from '../../src/engine/check.js';
import { requestFor } from '../../src/engine/request.js';
import { planFixes } from '../../src/fix/plan.js';
import { writeChanges } from '../../src/fix/write.js';
import { Places } from '../../src/report/places.js';
import { temporaryFolder } from './temporary.js';

/** Honours the folder's proxylint.config.json; `frameworks` is laid over it. */
export async function requestIn(folder, { eager = false, frameworks = {} } = {}) {
  const request = await requestFor({ cwd: folder, verbose: true });
  const config = { ...request.config, frameworks: { ...request.config.frameworks, ...frameworks } };
  return { ...request, config, eager };
}

/** The findings in a folder, infos included, each with its relative `file` and its `line`; and what was skipped. */
export async function analyse(folder, options) {
  const { workspace, reported, skipped } = await runCheck(await requestIn(folder, options));
  return { findings: located(reported, workspace, folder), skipped };
}

export async function findingsIn(folder, options) {
  return (await analyse(folder, options)).findings;
}

/**
 * Copies a folder to `into` (by default a temporary one, removed after the tests) and fixes the copy as
 * `--fix --unsafe-fixes` does. Returns the copy, the files changed, and the findings fixed, declined and left.
 */
export async function fixedCopy(folder, { into = temporaryFolder(), unsafe = true, ...options } = {}) {
  cpSync(folder, into, { recursive: true });
  const { before, after, changes, fixed, declined } = await planFixes(await requestIn(into, options), unsafe);
  writeChanges(changes, before.workspace);
  return {
    folder: into,
    changed: changes.map(({ file }) => relative(into, file)),
    fixed,
    declined: declined.map(({ finding, reason }) => `${finding.rule} in ${finding.symbol}: ${reason}`),
    findings: located(after.reported, after.workspace, into),
  };
}

function located(findings, workspace, folder) {
  const places = new Places(workspace, folder);
  return findings.map((finding) => ({
    ...finding,
    file: places.nameOf(finding.span.file),
    line: places.rangeOf(finding.span).line,
  }));
}
