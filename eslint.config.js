import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const PARSERS = { group: ['ts-morph', 'web-tree-sitter'], message: 'Only src/languages imports a parser.' };

/** Data flows one way, so each layer names the later layers that it must not import. */
function layer(files, laterLayers, { parsers = false } = {}) {
  const later = {
    regex: `^(\\.\\./)+(src/)?(${laterLayers.join('|')})/`,
    message: 'Imports point upstream.',
  };
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: parsers ? [later] : [later, PARSERS] }] },
  };
}

const OUTPUT = ['engine', 'report', 'fix', 'cli'];

export default tseslint.config(
  { ignores: ['dist', 'fixtures', 'examples', '.cache', '**/node_modules'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  layer(
    ['src/model/**', 'src/support/**'],
    ['workspace', 'languages', 'frameworks', 'semantics', 'suggestions', 'rules', ...OUTPUT],
  ),
  layer(['src/workspace/**'], ['languages', 'semantics', 'suggestions', 'rules', ...OUTPUT]),
  layer(['src/languages/**'], ['frameworks', 'semantics', 'suggestions', 'rules', ...OUTPUT], {
    parsers: true,
  }),
  layer(['src/frameworks/**'], ['languages', 'semantics', 'suggestions', 'rules', ...OUTPUT]),
  layer(['src/semantics/**'], ['languages', 'suggestions', 'rules', ...OUTPUT]),
  layer(['src/suggestions/**'], ['languages', 'rules', ...OUTPUT]),
  layer(['rules/**'], ['languages', ...OUTPUT]),
  layer(['src/engine/**', 'src/report/**', 'src/fix/**'], ['cli']),
);
