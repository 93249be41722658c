import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const TIME = '/usr/bin/time';
const IS_MAC = process.platform === 'darwin';

/** The median wall time and highest peak memory of each subject, after one run that warms the file cache. */
export function compare(subjects, runs) {
  const rounds = Array.from({ length: runs + 1 }, () => subjects.map(runOnce)).slice(1);
  return subjects.map((_, i) => ({
    seconds: rounds.map((round) => round[i].seconds).sort((a, b) => a - b)[runs >> 1],
    megabytes: Math.max(...rounds.map((round) => round[i].megabytes)),
  }));
}

function runOnce({ name, command, cwd, exitCodes = [0] }) {
  const [program, ...args] = existsSync(TIME) ? [TIME, IS_MAC ? '-l' : '-v', ...command] : command;
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (!exitCodes.includes(status)) throw new Error(`${name} failed: ${error?.message ?? stderr}`);
  const peak = Number(/^.*maximum resident set size.*$/im.exec(stderr)?.[0].match(/\d+/)[0]);
  return { seconds, megabytes: Math.round(peak / (IS_MAC ? 2 ** 20 : 2 ** 10)) };
}
