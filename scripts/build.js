// Bundles the sources into dist/ and copies the two grammars, whose packages are too large to depend on.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const GRAMMARS = {
  java: 'node_modules/tree-sitter-java',
  kotlin: 'node_modules/@tree-sitter-grammars/tree-sitter-kotlin',
};

mkdirSync('grammars', { recursive: true });
for (const [language, folder] of Object.entries(GRAMMARS)) {
  copyFileSync(`${folder}/tree-sitter-${language}.wasm`, `grammars/${language}.wasm`);
  copyFileSync(`${folder}/LICENSE`, `grammars/${language}.LICENSE`);
}

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
});

const help = execFileSync(process.execPath, ['dist/cli.js', '--help', '--no-color'], { encoding: 'utf8' });
writeFileSync('dist/help.json', JSON.stringify(help));
