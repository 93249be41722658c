import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze } from '../../src/index.js';
import { temporaryFolder, writeFiles } from '../support/temporary.js';

export const CHECKOUT = join(import.meta.dirname, '../..');
export const BIN = join(CHECKOUT, 'bin/proxylint.js');

const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/COLOR|^GIT_/.test(name)),
);

/** A folder of files, and the ways a user works in it. */
export function project(files = {}) {
  const cwd = temporaryFolder(files);
  const runWith = (variables, ...args) =>
    spawnSync(process.execPath, [BIN, ...args], {
      cwd,
      encoding: 'utf8',
      env: { ...ENVIRONMENT, ...variables },
    });
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
      {
        cwd,
        env: ENVIRONMENT,
        stdio: 'pipe',
      },
    );
  return {
    cwd,
    git,
    runWith,
    run: (...args) => runWith({}, ...args),
    analyze: (options) => analyze({ cwd, ...options }),
    write: (more) => writeFiles(cwd, more),
    read: (name, encoding = 'utf8') => readFileSync(join(cwd, name), encoding),
    commit() {
      git('add', '-A');
      git('commit', '-m', 'Change');
    },
  };
}

export const brief = ({ findings }) => findings.map(({ rule, symbol }) => `${rule} ${symbol}`);

/** A Spring service whose `members` start on line 8, followed by an asynchronous `audit`. */
export function service(members = '    public void place() {\n        audit();\n    }', name = 'Orders') {
  return `package shop;

import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

@Service
public class ${name} {
${members}

    @Async
    public void audit() {}
}
`;
}

/** A controller that lacks `@Valid`, which is a safe fix. */
export const CONTROLLER = `package shop;

import jakarta.validation.constraints.NotBlank;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Signups {
    public record Signup(@NotBlank String name) {}

    // café
    @PostMapping("/signups")
    public void create(@RequestBody Signup signup) {}
}
`;

export const FIXED_CONTROLLER = CONTROLLER.replace(
  'import',
  'import jakarta.validation.Valid;\nimport',
).replace('(@RequestBody', '(@Valid @RequestBody');
