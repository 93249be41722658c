import { LEVELS, type Level } from '../config/config.js';
import { loadConfig } from '../config/load.js';
import type { AnalyzeOptions } from '../options.js';
import { didYouMean } from '../support/did-you-mean.js';
import { UserError } from '../support/user-error.js';
import { absolute } from '../workspace/files/paths.js';
import { readBaseline } from './baseline.js';
import { RULE_IDS, unknownRuleMessage } from './catalogue.js';
import type { CheckRequest } from './check.js';

/** Checks the options, and reads the files that they name. */
export async function requestFor(options: AnalyzeOptions): Promise<CheckRequest> {
  const { baseline, changedSince: ref, rules = {} } = options;
  const cwd = absolute(options.cwd ?? '.');
  const paths = options.paths?.length ? options.paths : ['.'];
  for (const [id, level] of Object.entries(rules)) checkRuleLevel(id, level);
  const config = await loadConfig(cwd, paths, options.config);
  return {
    cwd,
    paths,
    config: { ...config, rules: { ...config.rules, ...rules } },
    includeTests: options.includeTests ?? false,
    verbose: options.verbose ?? false,
    eager: Boolean(process.env.PROXYLINT_EAGER),
    baseline: baseline === undefined ? undefined : readBaseline(absolute(cwd, baseline)),
    isChanged:
      ref === undefined ? undefined : (await import('./changed-files.js')).changedSince(ref, cwd, paths),
  };
}

function checkRuleLevel(id: string, level: Level): void {
  if (!RULE_IDS.includes(id)) throw new UserError(unknownRuleMessage(id));
  if (LEVELS.includes(level)) return;
  const hint = didYouMean(String(level), LEVELS);
  throw new UserError(`The level of ${id} must be one of ${LEVELS.join(', ')}, not "${level}".${hint}`);
}
