import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** What `nest new` sets, for a fixture with no tsconfig.json. */
const DEFAULT_CONFIG = {
  compilerOptions: {
    module: 'commonjs',
    target: 'ES2021',
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    strictNullChecks: true,
    esModuleInterop: true,
  },
};

/** Parsing the libraries' declarations is most of the work, so all compilations share them. */
const declarations = ts.createDocumentRegistry();

/** Type-checks a project and emits it to its `dist` folder. Returns the compiler's errors. */
export function compile(folder) {
  const { options, fileNames, errors } = configOf(folder);
  const program = ts.createProgram(fileNames, options, sharingHost(folder, options));
  const ownFiles = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  return [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...ownFiles.flatMap((file) => program.getSyntacticDiagnostics(file)),
    ...ownFiles.flatMap((file) => program.getSemanticDiagnostics(file)),
    ...program.emit().diagnostics,
  ].map((diagnostic) => ts.formatDiagnostic(diagnostic, ts.createCompilerHost(options)).trim());
}

function configOf(folder) {
  const path = join(folder, 'tsconfig.json');
  const config = existsSync(path) ? ts.readConfigFile(path, ts.sys.readFile).config : DEFAULT_CONFIG;
  const overrides = { rootDir: folder, outDir: join(folder, 'dist'), skipLibCheck: true, types: ['node'] };
  return ts.parseJsonConfigFileContent(config, ts.sys, folder, overrides);
}

function sharingHost(folder, options) {
  const host = ts.createCompilerHost(options);
  const snapshotOf = (path) => ({
    getText: (start, end) => ts.sys.readFile(path).slice(start, end),
    getLength: () => ts.sys.readFile(path).length,
  });
  return {
    ...host,
    getCurrentDirectory: () => folder,
    getSourceFile: (path, parsing) =>
      path.includes('/node_modules/') && existsSync(path)
        ? declarations.acquireDocument(path, options, snapshotOf(path), '1', undefined, parsing)
        : host.getSourceFile(path, parsing),
  };
}
