import type { JudgedFinding } from '../engine/analysis.js';
import { runCheck, type CheckRequest, type Outcome } from '../engine/check.js';
import { groupBy } from '../support/collections.js';
import { applyEdits } from '../support/edits.js';
import { getOrCompute } from '../support/memoize.js';
import { relativePath } from '../support/relative-path.js';
import { filesOf, selectCompatible, type Fix, type Selection } from './select.js';
import { obstacleToWriting, type Change } from './write.js';

/** Far more than overlapping fixes need; it only stops fixes that undo each other. */
const MOST_PASSES = 100;

export interface FixPlan {
  before: Outcome;
  /** What a check finds once the changes are written. */
  after: Outcome;
  changes: Change[];
  fixed: JudgedFinding[];
  /** Fixes that were on offer and are not made. */
  declined: { finding: JudgedFinding; reason: string }[];
}

/** Fixes in memory, pass by pass, checking the result of each pass. Nothing is written. */
export async function planFixes(request: CheckRequest, allowsUnsafe: boolean): Promise<FixPlan> {
  const planner = new Planner(request, allowsUnsafe, await runCheck(request));
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const selection = planner.select();
    if (selection.fixes.length === 0) break;
    await planner.attempt(selection);
  }
  return planner.plan();
}

class Planner {
  private current: Outcome;
  private overlay = new Map<string, string>();
  private readonly fixed: JudgedFinding[] = [];
  /** Why a fix that was tried is not tried again. */
  private readonly failures = new Map<string, string>();
  /** Files that some fix of a pass broke. Taking them one at a time shows which. */
  private readonly oneAtATime = new Set<string>();
  private readonly obstacles = new Map<string, string | undefined>();

  constructor(
    private readonly request: CheckRequest,
    private readonly allowsUnsafe: boolean,
    private readonly before: Outcome,
  ) {
    this.current = before;
  }

  select(): Selection {
    const candidates = problemsOf(this.current).flatMap(
      (finding) => this.offersFor(finding).find((fix) => !this.objectionTo(fix)) ?? [],
    );
    return selectCompatible(candidates, this.oneAtATime);
  }

  /** Keeps the pass only if every file still parses and every fix removed its finding. */
  async attempt({ fixes, edits }: Selection): Promise<void> {
    const overlay = new Map(this.overlay);
    for (const [file, inFile] of edits)
      overlay.set(file, applyEdits(this.current.workspace.textOf(file) ?? '', inFile));
    const next = await runCheck({ ...this.request, overlay });

    const broken = next.skipped.filter(({ file }) => edits.has(file));
    for (const { file } of broken) this.blame(file, fixes);
    if (broken.length > 0) return;
    const futile = futileAmong(fixes, this.current, next);
    for (const fix of futile) this.failures.set(keyOf(fix), 'the finding would remain');
    if (futile.length > 0) return;

    this.fixed.push(...fixes.map((fix) => fix.finding));
    this.overlay = overlay;
    this.current = next;
  }

  plan(): FixPlan {
    const { before, current, fixed } = this;
    const changes = [...this.overlay]
      .map(([file, after]) => ({ file, before: before.workspace.textOf(file) ?? '', after }))
      .filter((change) => change.before !== change.after);
    const declined = problemsOf(current).flatMap((finding) =>
      this.offersFor(finding)
        .slice(0, 1)
        .map((fix) => ({ finding, reason: this.objectionTo(fix) ?? 'the fixes do not settle' })),
    );
    return { before, after: current, changes, fixed, declined };
  }

  private blame(file: string, fixes: Fix[]): void {
    if (this.oneAtATime.has(file)) {
      const reason = `${relativePath(this.request.cwd, file)} would not parse`;
      for (const fix of fixes) if (filesOf(fix).includes(file)) this.failures.set(keyOf(fix), reason);
    }
    this.oneAtATime.add(file);
  }

  private offersFor(finding: JudgedFinding): Fix[] {
    return finding.suggestions
      .filter(
        ({ applicability }) => applicability === 'safe' || (applicability === 'unsafe' && this.allowsUnsafe),
      )
      .filter(({ edits }) => edits.length > 0)
      .map((suggestion) => ({ finding, suggestion }));
  }

  private objectionTo(fix: Fix): string | undefined {
    for (const { span, text } of fix.suggestion.edits) {
      const obstacle =
        getOrCompute(this.obstacles, span.file, (file) => this.obstacleIn(file)) ??
        (this.before.workspace.bytesFor(span.file, text)
          ? undefined
          : 'has an encoding that cannot hold the new text');
      if (obstacle) return `${relativePath(this.request.cwd, span.file)} ${obstacle}`;
    }
    return this.failures.get(keyOf(fix));
  }

  private obstacleIn(file: string): string | undefined {
    const { workspace, skipped } = this.before;
    if (!workspace.isRequested(file)) return 'is not among the files being checked';
    if (skipped.some((each) => each.file === file)) return 'was only partly read';
    return obstacleToWriting(file, workspace);
  }
}

/** An info is harmless, so it is not worth a change of behaviour. */
function problemsOf({ reported }: Outcome): JudgedFinding[] {
  return reported.filter((finding) => finding.severity !== 'info');
}

function futileAmong(fixes: Fix[], before: Outcome, after: Outcome): Fix[] {
  const [old, left] = [before, after].map((outcome) => groupBy(problemsOf(outcome), placeOf));
  const count = (groups: typeof old, { finding }: Fix) => groups?.get(placeOf(finding))?.length ?? 0;
  return fixes.filter((fix) => count(left, fix) >= count(old, fix));
}

function placeOf({ span, identity }: JudgedFinding): string {
  return `${span.file} ${identity}`;
}

function keyOf({ finding, suggestion }: Fix): string {
  return `${placeOf(finding)} ${suggestion.title}`;
}
