import { setFlagsFromString } from 'node:v8';

/**
 * A run is over in seconds, too soon for V8's inlining to repay its compile time, and it allocates fast from the start.
 * Only the command does this: the library leaves its host's process alone.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--semi-space-growth-factor=16');
}
