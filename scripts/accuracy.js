// Measures precision against the labels in scripts/accuracy, and recall on bugs planted in copies of the checkouts.
import { execFileSync } from 'node:child_process';
import { basename, resolve } from 'node:path';
import { Command } from 'commander';
import { measurePrecision } from './accuracy/precision.js';
import { measureRecall } from './accuracy/recall.js';

const command = new Command('accuracy')
  .argument('<paths...>', 'git checkouts; labels hold for the commits named in docs/accuracy.md')
  .option('--only <part>', '"precision" or "recall"')
  .parse();

const projects = command.args.map((path) => ({
  path: resolve(path),
  name: basename(resolve(path)),
  commit: execFileSync('git', ['rev-parse', 'HEAD'], { cwd: path, encoding: 'utf8' }).slice(0, 7),
}));

const { only } = command.opts();
if (only !== 'recall') await measurePrecision(projects);
if (only !== 'precision') await measureRecall(projects);
