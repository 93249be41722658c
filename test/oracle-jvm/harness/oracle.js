import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { findingsIn } from '../../support/analyse.js';
import { writeFiles } from '../../support/temporary.js';
import { disagreements, findingsAt, labelsIn } from './compare.js';
import { readFiles, REPOSITORY } from './files.js';
import { observe } from './observe.js';
import { projectFor } from './project.js';
import { runtimeNamed } from './runtime.js';

export const BOOT = ['boot-2.7', 'boot-3.5', 'boot-4'];

/** Declares a test for each of the case's runtimes. The options are described in docs/oracle.md. */
export function oracle(definition) {
  for (const runtime of definition.runtimes ?? BOOT) {
    test(`${definition.name ?? definition.fixture} on ${runtime}`, async ({ task }) => {
      const folder = realpathSync(mkdtempSync(join(tmpdir(), 'proxylint-oracle-')));
      const { problems, counts } = await judge(definition, runtime, folder);
      expect(problems, `the files are kept in ${folder}\n${problems.join('\n')}\n`).toHaveLength(0);
      Object.assign(task.meta, { runtime, counts });
      rmSync(folder, { recursive: true });
    });
  }
}

/** Runs a case in `folder`, then its fixed copy, and lists where proxylint and the runs disagree. */
export async function judge(definition, runtimeName, folder) {
  const runtime = await runtimeNamed(runtimeName);
  const project = projectFor(definition, runtime);
  const before = await trial(definition, runtime, project, join(folder, 'written'));
  const lost = [...before.labels.keys()].filter((label) => before.observations.get(label)?.isLost);
  const fixable = lost.filter((label) =>
    findingsAt(before.labels.get(label), before.findings).some(hasEdits),
  );
  const fixed = definition.fix === false ? [] : fixable;
  const counts = { projects: 1, cases: before.labels.size, lost: lost.length, fixed: fixed.length };
  if (before.labels.size === 0) return { problems: ['no line has an `// oracle:` label'], counts };
  if (before.problems.length > 0 || fixed.length === 0) return { problems: before.problems, counts };

  const files = fixedFiles(project.files, join(folder, 'fixing'));
  const after = await trial(definition, runtime, { ...project, files }, join(folder, 'fixed'));
  const uncured = [...after.observations]
    .filter(([label, { isLost }]) => isLost && (fixed.includes(label) || !lost.includes(label)))
    .map(([label, { evidence }]) => `${label}: lost (${evidence})`);
  return { problems: [...uncured, ...after.problems].map((problem) => `after the fix, ${problem}`), counts };
}

async function trial(definition, runtime, project, folder) {
  writeFiles(join(folder, 'project'), project.files);
  const labels = labelsIn(project.files);
  const observations = await observe(runtime, project, folder);
  const findings = await verdictsIn(join(folder, 'project'), definition);
  return { labels, observations, findings, problems: disagreements(labels, observations, findings) };
}

async function verdictsIn(folder, { rules, countRelated }) {
  const placeOf = ({ span }) => {
    const before = readFileSync(span.file, 'utf8').slice(0, span.start);
    return `${relative(folder, span.file)}:${before.split(/\r\n?|\n/).length}`;
  };
  return (await findingsIn(folder))
    .filter(({ rule, severity }) => severity !== 'info' && (rules?.includes(rule) ?? true))
    .map((finding) => ({
      ...finding,
      place: placeOf(finding),
      relatedPlaces: countRelated ? finding.related.map(placeOf) : [],
    }));
}

function hasEdits({ suggestions }) {
  return suggestions.some(({ edits }) => edits.length > 0);
}

function fixedFiles(files, folder) {
  writeFiles(folder, files);
  const command = [join(REPOSITORY, 'bin/proxylint.js'), '--fix', '--unsafe-fixes', '--fail-on', 'never'];
  const { status, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`proxylint --fix failed in ${folder}: ${stderr}`);
  return readFiles(folder);
}
