// Bundles the sources into dist/ and copies the two grammars, whose packages are too large to depend on.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const GRAMMARS = {
  java: 'node_modules/tree-sitter-java',
  kotlin: 'node_modules/@tree-sitter-grammars/tree-sitter-kotlin',
};

/** The library's entry and the files its public types stand in. */
const PUBLIC_TYPES = ['index', 'options', 'report/report'];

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

// Loading the compiler takes longer than the rest of the build, so only the package gets declarations.
if (process.argv.includes('--declarations')) {
  const { default: ts } = await import('typescript');
  mkdirSync('dist/report');
  for (const name of PUBLIC_TYPES) {
    const { outputText } = ts.transpileDeclaration(readFileSync(`src/${name}.ts`, 'utf8'), {});
    writeFileSync(`dist/${name}.d.ts`, outputText);
  }
}
