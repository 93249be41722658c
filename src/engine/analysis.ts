import { RULES } from '../../rules/index.js';
import type { Check } from '../../rules/rule.js';
import type { Finding } from '../model/finding.js';
import { loadWorkspace } from '../workspace/load.js';
import type { Workspace, WorkspaceRequest } from '../workspace/workspace.js';
import { loadPrograms, type Programs } from './programs.js';

export interface AnalysisRequest extends WorkspaceRequest {
  eager?: boolean;
}

export interface Analysis {
  workspace: Workspace;
  programs: Programs;
  findings: Finding[];
}

export async function runAnalysis(request: AnalysisRequest): Promise<Analysis> {
  const workspace = await loadWorkspace(request);
  const programs = await loadPrograms(workspace, request.eager ?? false);
  const findings = RULES.flatMap((rule) =>
    [...run(rule.jvm, programs.jvm), ...run(rule.typescript, programs.typescript)]
      .filter((problem) => workspace.isRequested(problem.span.file))
      .map((problem) => ({ rule: rule.id, ...problem })),
  );
  return { workspace, programs, findings };
}

function run<Program>(checks: Check<Program>[] = [], program: Program | undefined) {
  return program ? checks.flatMap((check) => [...check(program)]) : [];
}
