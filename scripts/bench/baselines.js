import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fastGlob from 'fast-glob';

export const CACHE = resolve(import.meta.dirname, '../../.cache/bench');

/** ast-grep with one rule for a JVM project, nestjs-doctor for any other. Each is installed on first use. */
export function baselineFor(cwd) {
  if (fastGlob.sync('{pom.xml,*.gradle,*.gradle.kts}', { cwd }).length === 0) {
    const tool = join(installed('nestjs-doctor@0.4.30'), '.bin/nestjs-doctor');
    return {
      name: 'nestjs-doctor',
      command: [process.execPath, tool, '.', '--json'],
      cwd,
      exitCodes: [0, 1],
    };
  }
  // The native program itself, without the start-up of a Node wrapper.
  const [tool] = fastGlob.sync('@ast-grep/cli-*/ast-grep', {
    cwd: installed('@ast-grep/cli@0.51'),
    absolute: true,
  });
  const rule = join(import.meta.dirname, 'self-call.yml');
  return { name: 'ast-grep', command: [tool, 'scan', '--rule', rule, '--json=compact', '.'], cwd };
}

function installed(specifier) {
  const folder = join(CACHE, specifier.replace(/\W+/g, '-'));
  const modules = join(folder, 'node_modules');
  if (!existsSync(modules)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    execFileSync('npm', ['install', '--ignore-scripts', specifier], { cwd: folder, stdio: 'inherit' });
  }
  return modules;
}
