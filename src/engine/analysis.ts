import { RULES } from '../../rules/index.js';
import type { Check, Rule } from '../../rules/rule.js';
import type { Config } from '../config/config.js';
import type { Finding, Severity, Skipped } from '../model/finding.js';
import type { Span } from '../model/span.js';
import { compareText, groupBy, uniqueBy } from '../support/collections.js';
import { causeOf } from '../support/system-error.js';
import { UserError } from '../support/user-error.js';
import { loadWorkspace } from '../workspace/load.js';
import type { Source, Workspace, WorkspaceRequest } from '../workspace/workspace.js';
import { findDamage, type Damage } from './damage.js';
import { identify, type IdentifiedFinding } from './identity.js';
import { loadPrograms, type Parser, type Programs } from './programs.js';
import { suppresses, suppressionsIn, type Suppression } from './suppressions.js';
import { unusedSuppression } from './unused-suppression.js';

export interface AnalysisRequest extends WorkspaceRequest {
  /** Turns off every shortcut that avoids parsing. */
  eager?: boolean;
  /** Runs the rules that are switched off too; their findings are muted. */
  runsAllRules?: boolean;
  onProgress?: (step: string) => void;
}

export interface JudgedFinding extends IdentifiedFinding {
  /** Why it is left out of the report. */
  muted?: 'off' | 'suppressed' | 'baselined' | 'unchanged';
}

export interface Analysis {
  workspace: Workspace;
  programs: Programs;
  /** The source files asked for. */
  requested: Source[];
  /** Those in the files asked for, sorted, muted ones included. */
  findings: JudgedFinding[];
  skipped: Skipped[];
}

const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

export async function runAnalysis(request: AnalysisRequest): Promise<Analysis> {
  const analysis = await analyse(request);
  if (!request.eager) return analysis;
  // An eager run also meets faults in code that no verdict needs. Which code is needed, only a lazy run shows.
  return { ...analysis, skipped: (await analyse({ ...request, eager: false })).skipped };
}

async function analyse(request: AnalysisRequest): Promise<Analysis> {
  const { config, onProgress } = request;
  onProgress?.('Reading files');
  const workspace = await loadWorkspace(request);
  const requested = workspace.sources.filter((source) => workspace.isRequested(source.path));
  if (requested.length === 0) throw nothingToCheck(request.paths, workspace.skipped);
  const programs = await loadPrograms(workspace, request.eager ?? false);

  const rules = RULES.filter((rule) => request.runsAllRules || config.rules[rule.id] !== 'off');
  const found = rules.flatMap((rule, index) => {
    onProgress?.(`Checking ${requested.length} files: ${rule.id} (${index + 1}/${rules.length})`);
    return findingsOf(rule, programs).filter((finding) => workspace.isRequested(finding.span.file));
  });

  const filesWithFindings = new Set(found.map((finding) => finding.span.file));
  // Files that a fix has edited, or may edit, must be known to parse throughout.
  const fixable = found.filter(({ severity }) => severity !== 'info').map(({ span }) => span.file);
  const damage = await findDamage(
    requested,
    new Set([...fixable, ...(request.overlay?.keys() ?? [])]),
    programs.parser,
  );
  const sound = found.filter((finding) => !isDamaged(finding.span, damage));
  const suppressions = findSuppressions(requested, filesWithFindings, workspace, programs.parser);
  const skipped = sortedSkipped([...workspace.skipped, ...programs.parser.refused, ...damage.skipped]);
  return { workspace, programs, requested, findings: judge(sound, suppressions, skipped, config), skipped };
}

function findingsOf(rule: Rule, { jvm, typescript }: Programs): Finding[] {
  const run = <Program>(checks: Check<Program>[] = [], program?: Program) =>
    program ? checks.flatMap((check) => [...check(program)]) : [];
  try {
    const problems = [...run(rule.jvm, jvm), ...run(rule.typescript, typescript)];
    return problems.map((problem) => ({ ...problem, rule: rule.id }));
  } catch (cause) {
    throw new Error(`${causeOf(cause)} (in the rule ${rule.id}; --rule ${rule.id}=off leaves it out)`, {
      cause,
    });
  }
}

function isDamaged(span: Span, { stretches }: Damage): boolean {
  return (stretches.get(span.file) ?? []).some(({ start, end }) => start < span.end && span.start < end);
}

function findSuppressions(
  requested: Source[],
  filesWithFindings: ReadonlySet<string>,
  workspace: Workspace,
  parser: Parser,
): Suppression[] {
  const inSources = requested
    .filter((source) => source.text.includes('proxylint'))
    .flatMap((source) => suppressionsIn(source.path, source.text, source.language, parser.parse(source)));
  const inXml = [...filesWithFindings]
    .filter((path) => path.endsWith('.xml'))
    .flatMap((path) => suppressionsIn(path, workspace.textOf(path) ?? '', 'xml'));
  return [...inSources, ...inXml];
}

/** Applies suppressions and rule levels, and adds a finding for each suppression that does nothing. */
function judge(
  found: Finding[],
  suppressions: Suppression[],
  skipped: Skipped[],
  config: Config,
): JudgedFinding[] {
  const byFile = groupBy(suppressions, (suppression) => suppression.span.file);
  const suppressing = (finding: Finding) =>
    (byFile.get(finding.span.file) ?? []).filter((suppression) => suppresses(suppression, finding));

  const used = new Set(found.flatMap(suppressing));
  const partlyRead = new Set(skipped.map(({ file }) => file));
  const unused = suppressions.filter(
    (each) => !used.has(each) && config.rules[each.rule] !== 'off' && !partlyRead.has(each.span.file),
  );

  return identify(sortedFindings([...found, ...unused.map(unusedSuppression)])).map((finding) => {
    const level = config.rules[finding.rule];
    if (level === 'off') return { ...finding, muted: 'off' };
    // A harmless bypass stays harmless however seriously the project takes the rule.
    const severity = finding.severity === 'info' ? 'info' : (level ?? finding.severity);
    return { ...finding, severity, muted: suppressing(finding).length > 0 ? 'suppressed' : undefined };
  });
}

/** Of findings that say the same about one place, the most severe stays. */
function sortedFindings(findings: Finding[]): Finding[] {
  const sorted = findings.toSorted(
    (a, b) =>
      compareText(a.span.file, b.span.file) ||
      a.span.start - b.span.start ||
      compareText(a.rule, b.rule) ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      a.span.end - b.span.end ||
      compareText(a.subject, b.subject) ||
      compareText(a.message, b.message),
  );
  return uniqueBy(sorted, ({ rule, span, subject }) =>
    [rule, span.file, span.start, span.end, subject].join(),
  );
}

function sortedSkipped(skipped: Skipped[]): Skipped[] {
  return uniqueBy(skipped, ({ file, reason }) => `${file}\0${reason}`).sort(
    (a, b) => compareText(a.file, b.file) || compareText(a.reason, b.reason),
  );
}

function nothingToCheck(paths: string[], skipped: Skipped[]): UserError {
  const unread = skipped.map(({ file, reason }) => `\n  ${file}: ${reason}`).join('');
  const hint =
    ' Tests, generated code, build output, and git-ignored or excluded files are left out of a scan.';
  return new UserError(
    `No ${unread && 'readable '}TypeScript, Java or Kotlin source file found in ${paths.join(', ')}.${unread || hint}`,
  );
}
