import { groupBy, keyOf, percent, readLabels, seededSample } from './labels.js';

const WARNINGS_PER_RULE = 20;

/** Every error, and a sample of each rule's warnings, by their labels. Prints the rows that still need one. */
export function measurePrecision(projects) {
  const labels = readLabels('findings.tsv');
  const findings = [];
  const perProject = {};
  for (const project of projects) {
    const { report } = project;
    perProject[project.name] = { ...report.summary, skipped: report.skipped.length };
    findings.push(...report.findings.map((it) => ({ ...it, key: keyOf(project, it.rule, it) })));
  }
  console.table(perProject);

  const groups = [...groupBy(findings, ({ severity, rule }) => `${severity} ${rule}`)].sort();
  const rows = groups.map(([name, all]) => {
    const read = name.startsWith('error') ? all : seededSample(all, WARNINGS_PER_RULE);
    for (const { key, message } of read.filter((it) => !labels.has(it.key)))
      console.log(`${key}\t?\t${name}: ${message}`);
    return { name, found: all.length, read };
  });
  for (const name of ['error', 'warning']) {
    const parts = rows.filter((row) => row.name.startsWith(`${name} `));
    rows.push({
      name,
      found: parts.reduce((sum, { found }) => sum + found, 0),
      read: parts.flatMap(({ read }) => read),
    });
  }
  console.table(
    Object.fromEntries(rows.map(({ name, found, read }) => [name, { found, ...tally(read, labels) }])),
  );
}

function tally(read, labels) {
  const count = (label) => read.filter(({ key }) => labels.get(key) === label).length;
  const counts = {
    true: count('true'),
    harmless: count('harmless'),
    false: count('false'),
    unlabelled: count(undefined),
  };
  return { read: read.length, ...counts, precision: percent(counts.true, read.length) };
}
