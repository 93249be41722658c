// Builds the package for `npm pack`, and for an install from a git URL.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { npm_config_global, npm_config_global_prefix, npm_execpath, _PACOTE_NO_PREPARE_ } = process.env;

// To prepare a git dependency, npm runs `npm install` in a temporary clone. Under --global that inner install is
// global too: it fetches no build tools, and it puts a link to the clone where the package is about to be unpacked.
// That wipes any dependencies unpacked there, which is why package.json bundles them.
if (npm_config_global === 'true' && _PACOTE_NO_PREPARE_) replaceLinkToClone();
if (!existsSync('node_modules/esbuild')) {
  const args = [
    'ci',
    '--global=false',
    '--prefix=.',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ];
  execFileSync(process.execPath, [npm_execpath, ...args], { stdio: ['ignore', 'ignore', 'inherit'] });
}

await import('./build.js');
await import('./build-declarations.js');

function replaceLinkToClone() {
  const place = join(
    npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules/proxylint',
  );
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync('.'))
    return;
  unlinkSync(place);
  mkdirSync(place);
}
