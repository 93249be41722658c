// Apart from the build, because loading the compiler takes longer than all of that.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

/** The library's entry, and the files that its public types stand in. */
const PUBLIC_FILES = ['index', 'options', 'report/report'];

mkdirSync('dist/report', { recursive: true });
for (const name of PUBLIC_FILES) {
  const { outputText } = ts.transpileDeclaration(readFileSync(`src/${name}.ts`, 'utf8'), {});
  writeFileSync(`dist/${name}.d.ts`, outputText);
}
