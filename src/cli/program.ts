import { Command, InvalidArgumentError, Option } from 'commander';
import { didYouMean } from '../support/did-you-mean.js';
import { ownVersion } from '../support/own-version.js';
import { FORMATS, THRESHOLDS, type Flags } from './flags.js';

const EPILOGUE = `
Examples:
  proxylint                              check the current folder
  proxylint src --fix --diff             preview the safe fixes
  proxylint explain src/Orders.java:42   see which calls get a method's advice

Exit codes:
  0  nothing at or above --fail-on
  1  findings
  2  bad usage or config, no source file found, or an internal failure`;

/** Each command imports its own code, so that a mistake in the usage is answered at once. */
export function buildProgram(): Command {
  const program = new Command('proxylint')
    .description('Finds annotations and decorators that silently do nothing in TypeScript, Java and Kotlin.')
    .usage('[options] [paths...]\n       proxylint rules\n       proxylint explain RULE|FILE:LINE')
    .argument('[paths...]', 'files and folders to check (default: .)')
    .version(ownVersion(), '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EPILOGUE)
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'proxylint:')) })
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));
  addFlags(program);
  const flags = () => program.opts<Flags>();

  program.action(async (paths: string[]) => {
    process.exitCode ||= await (await import('./check.js')).check(paths, flags());
  });
  program
    .command('rules')
    .description('list the rules')
    .action(async () => (await import('./rules.js')).listRules(flags()));
  program
    .command('explain')
    .description("show a rule's page, or a method's advice and which calls get it")
    .argument('<RULE|FILE:LINE>')
    .action(async (topic: string) => (await import('./explain.js')).explain(topic, flags()));
  return program;
}

function addFlags(program: Command): void {
  program
    .optionsGroup('What to check:')
    .option('--config <file>', 'the config file (default: the nearest proxylint.config.json)')
    .option('--rule <id=level>', 'set a rule to error, warning, info or off; repeatable', addRuleLevel)
    .option('--include-tests', 'check test code too')
    .option('--changed-since <ref>', 'report only findings that involve a file changed since this git ref')
    .option('--baseline <file>', 'leave out the findings recorded in this file')
    .option('--update-baseline', "record today's findings in the --baseline file")
    .optionsGroup('Report:')
    .addOption(choice('-f, --format <format>', 'the format of the report', FORMATS))
    .option('-o, --output <file>', 'write the report to a file, and the pretty one to the terminal')
    .addOption(choice('--fail-on <level>', 'the least severity that fails the run', THRESHOLDS))
    .option('--verbose', 'list harmless findings (info) too')
    .option('--no-color', 'print without colour')
    .optionsGroup('Fixes (they switch on behaviour that was off):')
    .option('--fix', 'apply the fixes that have one sensible answer')
    .option('--unsafe-fixes', 'with --fix or --diff: also those that make a design choice')
    .option('--diff', 'print the fixes as a patch and change no file');
}

/** The first value is the default. */
function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, description)
    .choices(values)
    .default(values[0])
    .argParser((value) => {
      if (values.includes(value)) return value;
      throw new InvalidArgumentError(`Choose from ${values.join(', ')}.${didYouMean(value, values)}`);
    });
}

function addRuleLevel(setting: string, levels?: Record<string, string>): Record<string, string> {
  const [, id, level] = /^([^=]+)=(.+)$/.exec(setting) ?? [];
  if (!id || !level) throw new InvalidArgumentError('Write ID=LEVEL, as in self-invocation=warning.');
  return { ...levels, [id]: level };
}
