import type { Workspace, WorkspaceRequest } from './workspace.js';

export function loadWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  return Promise.reject(new Error(`${request.cwd} is not read yet`));
}
