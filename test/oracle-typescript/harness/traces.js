/** Whether advice that appends to `trace` runs during the action. */
export async function leavesTrace(trace, action) {
  const before = trace.length;
  await action();
  return trace.length > before;
}
