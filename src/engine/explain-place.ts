import type { Explanation } from '../model/explanation.js';
import { contains, type Span } from '../model/span.js';
import { explainJvm } from '../semantics/advice/explain.js';
import { explainTypeScript } from '../semantics/typescript/explain.js';
import { counted } from '../support/count.js';
import { Lines } from '../support/lines.js';
import { UserError } from '../support/user-error.js';
import { absolute, isWithin } from '../workspace/files/paths.js';
import { loadWorkspace } from '../workspace/load.js';
import type { JudgedFinding } from './analysis.js';
import { runCheck, type CheckRequest, type Outcome } from './check.js';

/** Everything that `explain FILE:LINE` says. */
export interface Answer {
  outcome: Outcome;
  place: Span;
  /** Absent where the line is in no method. */
  explanation?: Explanation;
  /** Those at the method or related to it, muted ones included. */
  findings: JudgedFinding[];
  /** Reasons for silence that concern the whole file. */
  notes: string[];
}

export async function explainPlace(request: CheckRequest, name: string, line: number): Promise<Answer> {
  const file = absolute(request.cwd, name);
  // A finding about this method can stand in any file, so the answer comes from the run that the user knows.
  const isInScan = isWithin(file, request.cwd) && (await isScanned(file, request));
  const outcome = await runCheck({ ...request, paths: isInScan ? ['.'] : [name], runsAllRules: true });
  const source = outcome.requested.find(({ path }) => path === file);
  if (!source) throw new UserError(`${name} is not a TypeScript, Java or Kotlin file.`);

  const place = placeOf(file, new Lines(source.text), line, name);
  const { jvm, typescript } = outcome.programs;
  const explanation =
    source.language === 'typescript'
      ? typescript && explainTypeScript(typescript, place)
      : jvm && explainJvm(jvm, place);
  const isHere = ({ span }: { span: Span }) =>
    (explanation !== undefined && contains(explanation.member.span, span)) ||
    (span.file === file && span.start < place.end && place.start < span.end);
  const findings = outcome.findings.filter((finding) => [finding, ...finding.related].some(isHere));

  const notes = outcome.skipped
    .filter((each) => each.file === file)
    .map(({ reason }) => `This file is skipped: ${reason}.`);
  if (!isInScan && isWithin(file, request.cwd)) {
    notes.push(
      'A scan of this folder leaves the file out, as a test, generated, git-ignored or excluded by the config.',
    );
  }
  return { outcome, place, explanation, findings, notes };
}

async function isScanned(file: string, request: CheckRequest): Promise<boolean> {
  try {
    return (await loadWorkspace({ ...request, paths: ['.'] })).isRequested(file);
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** The line without the white space around it. */
function placeOf(file: string, lines: Lines, line: number, name: string): Span {
  if (line < 1 || line > lines.count)
    throw new UserError(`${name} has ${counted(lines.count, 'line')}, so no line ${line}.`);
  const text = lines.textOf(line);
  const start = lines.startOf(line) + text.length - text.trimStart().length;
  return { file, start, end: start + text.trim().length };
}
