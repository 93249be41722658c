import { getSystemErrorMap } from 'node:util';

/** What went wrong in plain words, such as `permission denied`, without the call and path that Node adds. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}
