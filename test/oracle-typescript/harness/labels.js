import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fastGlob from 'fast-glob';

const LABELS = /\/\/ observe: ([\w.-]+(?:, [\w.-]+)*)/;

/** The lines marked `// observe: NAME, NAME`, each label with the errors and warnings that start on its line. */
export function labelsIn(folder, findings) {
  return fastGlob.sync('**/*.{ts,json}', { cwd: folder, ignore: ['dist'] }).flatMap((file) =>
    readFileSync(join(folder, file), 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const line = index + 1;
        const reported = findings.filter((it) => isAlarm(it) && it.file === file && it.line === line);
        return (LABELS.exec(text)?.[1].split(', ') ?? []).map((name) => ({ name, file, line, reported }));
      }),
  );
}

function isAlarm(finding) {
  return finding.severity !== 'info';
}

/** Every way in which the run and the report fail to back each other up. */
export function disagreements(labels, findings, observations) {
  const strays = observations.filter(({ label }) => !labels.some(({ name }) => name === label));
  const unproven = findings.filter(
    (it) => isAlarm(it) && !labels.some(({ reported }) => reported.includes(it)),
  );
  return [
    ...labels.flatMap((label) => disagreementOn(label, observations) ?? []),
    ...strays.map(({ label }) => `${label}: observed, but no line has this label`),
    ...unproven.map((it) => `${it.file}:${it.line}: ${it.rule} is reported on a line with no label`),
  ];
}

function disagreementOn({ name, file, line, reported: [finding] }, observations) {
  const results = observations.filter(({ label }) => label === name).map(({ ran }) => ran);
  const place = `${file}:${line} ${name}`;
  if (results.length === 0) return `${place}: never observed`;
  if (finding && results.includes(true)) return `${place}: the advice ran, but ${finding.rule} is reported`;
  if (!finding && results.includes(false)) return `${place}: the advice did not run, but nothing is reported`;
  return undefined;
}

export function isFixable({ reported }) {
  return (
    reported.length > 0 && reported.every(({ suggestions }) => suggestions.some((it) => it.edits.length > 0))
  );
}

/** After a fix, the advice must run wherever there were edits, and still run wherever it ran before. */
export function stillLost(labels, observations) {
  const runs = (name) => {
    const results = observations.filter(({ label }) => label === name);
    return results.length > 0 && results.every(({ ran }) => ran);
  };
  return labels
    .filter((label) => (label.reported.length === 0 || isFixable(label)) && !runs(label.name))
    .map(({ name, file, line }) => `${file}:${line} ${name}: the advice does not run after the fix`);
}
