// Times whole cold processes, in turn with a baseline tool, so that drift on the machine cancels out of the ratios.
import { resolve } from 'node:path';
import { Command } from 'commander';
import { baselineFor } from './bench/baselines.js';
import { compare } from './bench/measure.js';
import { multiplied } from './bench/multiply.js';

const PROXYLINT = resolve(import.meta.dirname, '../bin/proxylint.js');

const command = new Command('bench')
  .argument('[paths...]', 'checkouts to analyse')
  .option('--runs <n>', 'timed runs of each command', Number, 7)
  .option('--scale <n>', 'also time a JVM project against n copies of itself in one build', Number)
  .parse();
const { runs, scale } = command.opts();

const check = (path, name = 'proxylint') => ({
  name,
  command: [process.execPath, PROXYLINT, '--format', 'json', '--fail-on', 'never', '.'],
  cwd: path,
});

function report(title, subject, baseline, count = runs) {
  const [ours, theirs] = compare([subject, baseline], count);
  const row = ({ seconds, megabytes }) => ({ seconds: +seconds.toFixed(3), 'peak MB': megabytes });
  console.log(`\n${title}: ${(ours.seconds / theirs.seconds).toFixed(2)}x`);
  console.table({ [subject.name]: row(ours), [baseline.name]: row(theirs) });
}

report(
  'start-up',
  { name: 'proxylint --help', command: [process.execPath, PROXYLINT, '--help'] },
  { name: 'node -e 0', command: [process.execPath, '-e', '0'] },
  runs * 3,
);

for (const path of command.args.map((each) => resolve(each))) {
  const baseline = baselineFor(path);
  report(path, check(path), baseline);
  if (!scale || baseline.name !== 'ast-grep') continue;
  const copies = multiplied(path, scale);
  report(`${scale} copies`, check(copies, `${scale} copies`), check(path, 'one copy'), Math.min(runs, 3));
}
