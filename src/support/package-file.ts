import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The absolute path of a file shipped with proxylint, whether it runs from source or from the bundle. */
export function packageFile(relativePath: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('#manifest')), relativePath);
}
