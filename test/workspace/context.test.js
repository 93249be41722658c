import { describe, expect, test } from 'vitest';
import { filesOf, JAVA, load, modules, namesOf, pom, TS } from './support.js';

const contextOf = async (files, path) => (await load(files, { paths: [path] })).context;

describe('on the JVM', () => {
  const sources = filesOf(JAVA, [
    'a/src/main/java/A.java',
    'b/src/main/kotlin/B.kt',
    'c/src/main/java/C.java',
  ]);

  test.each([
    [
      'Maven',
      {
        'pom.xml': pom('all', modules('a', 'b')),
        'a/pom.xml': pom('a'),
        'b/pom.xml': pom('b'),
        'c/pom.xml': pom('c'),
      },
    ],
    ['Gradle', { 'settings.gradle': "include 'a', 'b'", 'c/build.gradle': '' }],
  ])('context is the rest of the %s build, in its languages', async (_, build) => {
    const files = { ...sources, ...build, 'b/src/main/webapp/ui.ts': TS };
    expect(await contextOf(files, 'a/src/main/java/A.java')).toEqual(['b/src/main/kotlin/B.kt']);
    expect(await contextOf(files, 'c')).toEqual([]);
  });

  test('nothing is taken from above the git root', async () => {
    const build = { 'pom.xml': pom('all', modules('a', 'b')), 'a/pom.xml': pom('a'), 'b/pom.xml': pom('b') };
    expect(await contextOf({ ...sources, ...build, 'a/.git': '' }, 'a')).toEqual([]);
  });

  test('projects without a build are separate modules', async () => {
    const { workspace, rootsOf } = await load(sources);
    expect(rootsOf(workspace.modules)).toEqual(['a', 'b', 'c']);
    expect(workspace.modules.flatMap((it) => it.dependsOn)).toEqual([]);
  });

  test('a lone file sees its package tree and no more', async () => {
    const files = {
      'com/shop/A.java': 'package com.shop;',
      'com/B.java': 'package com;',
      'x/C.java': JAVA,
      'x/D.java': JAVA,
    };
    expect(await contextOf(files, 'com/shop/A.java')).toEqual(['com/B.java']);
    expect(await contextOf(files, 'x/C.java')).toEqual([]);
  });

  test('a scratch folder inside a project is analysed by itself', async () => {
    const files = { 'pom.xml': pom('shop'), ...filesOf(JAVA, ['src/main/java/A.java', 'scratch/B.java']) };
    const { context, workspace } = await load(files, { paths: ['scratch'] });
    expect([context, workspace.modules[0].build]).toEqual([[], 'none']);
  });
});

describe('in TypeScript', () => {
  const packages = {
    ...filesOf(TS, ['packages/api/src/a.ts', 'packages/lib/src/b.ts', 'other/src/c.ts']),
    'packages/api/package.json': '{"dependencies": {"lib": "*", "@nestjs/core": "^11.0.0"}}',
    'packages/lib/package.json': '{"name": "lib", "dependencies": {"class-validator": "0.14.0"}}',
    'other/package.json': '{}',
  };

  test.each([
    { 'package.json': '{"workspaces": ["packages/*"]}' },
    { 'package.json': '{"workspaces": {"packages": ["packages/*"]}}' },
    { 'package.json': '{}', 'pnpm-workspace.yaml': 'packages:\n  - "packages/{api,lib}"' },
    { 'package.json': '{}', 'lerna.json': '{}' },
    { 'package.json': '{}', 'nx.json': '{}' },
  ])('context is the workspace of %j', async (top) => {
    const { context, module } = await load({ ...packages, ...top }, { paths: ['packages/api'] });
    expect(context).toEqual(['packages/lib/src/b.ts']);
    expect(module('packages/api').dependsOn).toContain(module('packages/lib'));
    expect(namesOf(module('packages/api'))).toEqual(['@nestjs/core', 'class-validator']);
  });

  test('tsconfig references and paths bring in other folders', async () => {
    const files = {
      ...filesOf(TS, ['app/a.ts', 'app/main.ts', 'core/b.ts', 'shared/c.ts', 'other/d.ts']),
      'base.json': '{"extends": "./app/tsconfig", "compilerOptions": {"paths": {"@shared/*": ["shared/*"]}}}',
      'app/tsconfig.json': '{"extends": "../base", /* linked */ "references": [{"path": "../core"}],}',
    };
    expect(await contextOf(files, 'app/a.ts')).toEqual(['app/main.ts', 'core/b.ts', 'shared/c.ts']);
  });

  test('a folder that the tsconfig does not cover sees only what it imports', async () => {
    const files = {
      'package.json': '{}',
      'tsconfig.json': '{"include": ["src"]}',
      'samples/one/a.ts': "import { B } from '../shared/b.js';",
      'samples/shared/b.ts': "export * from './deep';",
      ...filesOf(TS, ['src/main.ts', 'src/other.ts', 'samples/two/c.ts', 'samples/shared/deep/index.ts']),
    };
    expect(await contextOf(files, 'samples/one')).toEqual([
      'samples/shared/b.ts',
      'samples/shared/deep/index.ts',
    ]);
    expect(await contextOf(files, 'src/main.ts')).toContain('src/other.ts');
  });

  test('a broken package.json is listed', async () => {
    const { module, skipped } = await load({
      'a.ts': TS,
      'package.json': '{"dependencies": {"rxjs": "7"}\n"x"',
    });
    expect([namesOf(module()), module().dependenciesComplete]).toEqual([['rxjs'], false]);
    expect(skipped()['package.json']).toMatch(/invalid JSON .* on line 2/);
  });
});
