import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import fastGlob from 'fast-glob';
import { analyze } from '../../dist/index.js';
import { groupBy, keyOf, percent, readLabels, seededSample } from './labels.js';
import { planted, PLANTS, sitesIn } from './plants.js';

const SITES_PER_KIND = 8;
const NOT_PRODUCT_CODE = ['**/{node_modules,test,tests,__tests__,e2e}/**', '**/*.{spec,test}.ts'];

/** Plants one bug at a time. A bug that gives no new error or warning is a miss, unless it is labelled as losing nothing. */
export async function measureRecall(projects) {
  const labels = readLabels('plants.tsv');
  const trials = [];
  for (const project of projects) trials.push(...(await trialsOn(project)));
  for (const { key } of trials.filter((it) => !it.isFound && !labels.has(it.key))) console.log(`${key}\t?`);

  const row = (group) => {
    const found = group.filter(({ isFound }) => isFound).length;
    const harmless = group.filter(({ isFound, key }) => !isFound && labels.get(key) === 'harmless').length;
    const missed = group.length - found - harmless;
    return {
      planted: group.length,
      'lose nothing': harmless,
      found,
      missed,
      recall: percent(found, found + missed),
    };
  };
  const groups = [...groupBy(trials, ({ plant }) => plant.kind), ['all', trials]];
  console.table(Object.fromEntries(groups.map(([kind, group]) => [kind, row(group)])));
}

async function trialsOn(project) {
  const sites = sampledSites(project);
  if (sites.length === 0) return [];
  const cwd = mkdtempSync(join(tmpdir(), 'proxylint-plants-'));
  try {
    cpSync(project.path, cwd, { recursive: true, filter: (source) => basename(source) !== '.git' });
    mkdirSync(join(cwd, '.git'));
    const before = new Set((await analyze({ cwd })).findings.map(identityOf));
    const trials = [];
    for (const site of sites) {
      const path = join(cwd, site.file);
      const text = readFileSync(path, 'utf8');
      writeFileSync(path, planted(site, text));
      const { findings } = await analyze({ cwd });
      writeFileSync(path, text);
      trials.push({ ...site, isFound: findings.some((finding) => !before.has(identityOf(finding))) });
    }
    return trials;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function identityOf({ fingerprint, severity }) {
  return `${severity} ${fingerprint}`;
}

function sampledSites(project) {
  const sites = fastGlob
    .sync('**/*.{java,kt,ts}', { cwd: project.path, ignore: NOT_PRODUCT_CODE })
    .flatMap((file) => {
      const text = readFileSync(join(project.path, file), 'utf8');
      return PLANTS.flatMap((plant) => sitesIn(plant, file, text));
    });
  const keyed = sites.map((site) => ({ ...site, key: keyOf(project, site.plant.kind, site) }));
  return [...groupBy(keyed, ({ plant }) => plant).values()].flatMap((group) =>
    seededSample(group, SITES_PER_KIND),
  );
}
