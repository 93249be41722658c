// Bundles the sources into dist/ and copies the two grammars, whose packages are too large to depend on.
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const GRAMMARS = {
  java: 'node_modules/tree-sitter-java/tree-sitter-java.wasm',
  kotlin: 'node_modules/@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
};

mkdirSync('grammars', { recursive: true });
for (const [language, wasm] of Object.entries(GRAMMARS)) copyFileSync(wasm, `grammars/${language}.wasm`);

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'src/cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
});
