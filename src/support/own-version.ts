import { createRequire } from 'node:module';

export function ownVersion(): string {
  return (createRequire(import.meta.url)('#manifest') as { version: string }).version;
}
