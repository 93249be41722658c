// Measures precision against the labels in scripts/accuracy, and recall on bugs planted in copies of the checkouts.
import { execFileSync } from 'node:child_process';
import { basename, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { analyze } from '../dist/index.js';
import { measurePrecision } from './accuracy/precision.js';
import { measureRecall } from './accuracy/recall.js';

const command = new Command('accuracy')
  .argument('<paths...>', 'git checkouts; labels hold for the commits named in docs/accuracy.md')
  .addOption(new Option('--only <part>', 'measure one of the two').choices(['precision', 'recall']))
  .parse();

const projects = [];
for (const cwd of command.args.map((path) => resolve(path))) {
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd, encoding: 'utf8' }).slice(0, 7);
  projects.push({ path: cwd, name: basename(cwd), commit, report: await analyze({ cwd }) });
}

const { only } = command.opts();
if (only !== 'recall') measurePrecision(projects);
if (only !== 'precision') await measureRecall(projects);
