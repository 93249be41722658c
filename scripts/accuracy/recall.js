import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import fastGlob from 'fast-glob';
import { analyze } from '../../dist/index.js';
import { groupBy, keyOf, percent, readLabels, seededSample } from './labels.js';
import { planted, PLANTS, sitesIn } from './plants.js';

const BUGS_PER_KIND = 10;
const NOT_PRODUCT_CODE = ['**/{node_modules,test,tests,__tests__,e2e}/**', '**/*.{spec,test}.ts'];

/** A bug that gives no new error or warning about it is a miss, unless it is labelled as losing nothing. */
export async function measureRecall(projects) {
  const labels = readLabels('plants.tsv');
  const trials = [];
  for (const project of projects) {
    const bugs = sampledBugs(project).map((bug) => ({ ...bug, label: labels.get(bug.key) }));
    const found = bugs.length > 0 ? await foundAmong(bugs, project) : new Set();
    for (const bug of bugs) {
      const isFound = found.has(bug);
      if (isFound ? bug.label : !bug.label)
        console.log(`${bug.key}\t${isFound ? 'found, yet labelled' : '?'}`);
      trials.push({ ...bug, isFound });
    }
  }
  const groups = [...groupBy(trials, ({ plant }) => plant.kind), ['all', trials]];
  console.table(Object.fromEntries(groups.map(([kind, group]) => [kind, tally(group)])));
}

function tally(trials) {
  const losing = trials.filter(({ label }) => label !== 'harmless');
  const found = losing.filter(({ isFound }) => isFound).length;
  return {
    planted: trials.length,
    'lose nothing': trials.length - losing.length,
    found,
    missed: losing.length - found,
    recall: percent(found, losing.length),
  };
}

/** Plants many bugs a run. One can hide another, so each that is not found and may lose behaviour goes in again alone. */
async function foundAmong(bugs, project) {
  const cwd = mkdtempSync(join(tmpdir(), 'proxylint-plants-'));
  try {
    cpSync(project.path, cwd, { recursive: true, filter: (path) => basename(path) !== '.git' });
    // Marks the root, above which no build is looked for.
    mkdirSync(join(cwd, '.git'));
    const before = new Set(project.report.findings.map(identityOf));
    const foundIn = async (batch) => {
      const added = (await findingsWith(batch, cwd)).filter((it) => !before.has(identityOf(it)));
      return batch.filter((bug) => added.some((finding) => isAbout(finding, bug)));
    };
    const found = new Set();
    for (const batch of groupBy(bugs, ({ plant }) => plant.isWide).values()) {
      for (const bug of await foundIn(batch)) found.add(bug);
      const doubtful =
        batch.length > 1 ? batch.filter((it) => !found.has(it) && it.label !== 'harmless') : [];
      for (const bug of doubtful) if ((await foundIn([bug])).length > 0) found.add(bug);
    }
    return found;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

async function findingsWith(bugs, cwd) {
  const sitesByPath = groupBy(
    bugs.flatMap(({ sites }) => sites),
    ({ file }) => join(cwd, file),
  );
  const originals = [...sitesByPath.keys()].map((path) => [path, readFileSync(path, 'utf8')]);
  for (const [path, text] of originals) writeFileSync(path, planted(text, sitesByPath.get(path)));
  const { findings } = await analyze({ cwd });
  for (const [path, text] of originals) writeFileSync(path, text);
  return findings;
}

function isAbout(finding, { plant, sites }) {
  return plant.rules.includes(finding.rule) && sites.some((site) => plant.isAbout(finding, site));
}

function identityOf({ fingerprint, severity, related }) {
  return `${severity} ${fingerprint} ${related.length}`;
}

function sampledBugs(project) {
  const sites = fastGlob
    .sync('**/*.{java,kt,ts}', { cwd: project.path, ignore: NOT_PRODUCT_CODE })
    .sort()
    .flatMap((file) => {
      const text = readFileSync(join(project.path, file), 'utf8');
      return PLANTS.flatMap((plant) => sitesIn(plant, file, text));
    });
  const bugs = [...groupBy(sites, (site) => site.switch ?? site).values()].map((group) => {
    const [{ plant }] = group;
    return { plant, sites: group, key: keyOf(project, plant.kind, group[0]) };
  });
  return [...groupBy(bugs, ({ plant }) => plant).values()].flatMap((group) =>
    seededSample(group, BUGS_PER_KIND),
  );
}
