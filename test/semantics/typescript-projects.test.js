import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyse, fixedCopy } from '../support/analyse.js';
import { temporaryFolder } from '../support/temporary.js';

const MARKER = 'export const Transactional = () => (target: object, key: string) => {};';

const ordersImporting = (specifier) => `import { Transactional } from '${specifier}';
export class Orders {
  place() { this.save(); }
  @Transactional() save() {}
}`;

/** A marker that was found gives an error, and one that was not a warning. */
async function outcomeOf(files) {
  const { findings, skipped } = await analyse(temporaryFolder(files));
  const severities = findings.map(({ severity }) => severity).filter((severity) => severity !== 'info');
  return { severities, reasons: skipped.map(({ reason }) => reason) };
}

describe('TypeScript modules', () => {
  test.each([
    ['baseUrl', 'aop/marker', { 'tsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }' }],
    ['src/ without a tsconfig', 'src/aop/marker', { 'package.json': '{}' }],
    ['subpath imports', '#aop/marker', { 'package.json': '{ "imports": { "#aop/*": "./dist/aop/*.js" } }' }],
    [
      'the longest of several paths, from one of several bases',
      '@/aop/marker',
      {
        'tsconfig.json': '{ "extends": ["@tsconfig/node20", "./config/paths.json"] }',
        'config/paths.json':
          '{ "compilerOptions": { "paths": { "@/*": ["../x/*"], "@/aop/*": ["../src/aop/*"] } } }',
      },
    ],
  ])('are found through %s', async (_, specifier, config) => {
    const files = { ...config, 'src/aop/marker.ts': MARKER, 'src/orders.ts': ordersImporting(specifier) };
    expect(await outcomeOf(files)).toEqual({ severities: ['error'], reasons: [] });
  });

  test.each([
    ['is not JSON', { 'tsconfig.json': '{\n"compilerOptions": {' }, 'invalid JSON on line 2'],
    ['extends a missing file', { 'tsconfig.json': '{ "extends": "./gone" }' }, 'does not exist'],
    [
      'is cyclic',
      { 'tsconfig.json': '{ "extends": "./a" }', 'a.json': '{ "extends": "./tsconfig" }' },
      'in turn',
    ],
  ])('are analysed when the tsconfig %s', async (_, config, reason) => {
    const files = { ...config, 'orders.ts': ordersImporting('@/marker') };
    expect(await outcomeOf(files)).toEqual({
      severities: ['warning'],
      reasons: [expect.stringContaining(reason)],
    });
  });
});

describe('TypeScript that is cyclic or huge', () => {
  test('survives cycles of classes, constants, decorators and exports', async () => {
    const { severities } = await outcomeOf({
      'a.ts': `export * from './b'; export { Lost } from './b';`,
      'b.ts': `export * from './a'; export { Lost } from './a';`,
      'marker.ts': MARKER,
      'orders.ts': ordersImporting('./marker'),
      'cycles.ts': `import { applyDecorators, SetMetadata, UseGuards } from '@nestjs/common';
        import { Lost, Nowhere } from './a';
        const list = [list, ...list];
        const Loop = () => applyDecorators(Loop(), Loop());
        const Branch = (n) => (n ? Branch(n) : Branch(!n));
        function Again(target, key) { Again(target, key); }
        class A extends B { @Loop() @Branch(x) @Again @Lost @Nowhere() @UseGuards(list) a() { this.b(); } }
        class B extends A { @SetMetadata(C.key, list) b() { this.a(); } }
        class C extends C.Base { static key = C.key; }`,
    });
    expect(severities).toEqual(['error']);
  });

  test('follows 5,000 helpers and a chain of 5,000 calls', async () => {
    const helpers = Array.from({ length: 5000 }, (_, n) => `private h${n}() { this.h${n + 1}(); }`);
    const { severities } = await outcomeOf({
      'orders.ts': `${MARKER}
        export class Orders {
          place() { this.h0(); }
          ${helpers.join('\n')}
          private h5000() { this.save()${'.then(next)'.repeat(5000)}; }
          @Transactional() save() {}
        }`,
    });
    expect(severities).toEqual(['error']);
  });
});

describe('a repeated decorator', () => {
  const base = `import { Get, UseGuards } from '@nestjs/common';
import { Staff } from '../auth/staff.js';
export class Base {
  @Get() @UseGuards(Staff) list() {}
}`;
  const fixedSubclass = async (imports) => {
    const folder = temporaryFolder({
      'auth/staff.ts': 'export class Staff {}',
      'base/base.ts': base,
      'orders.ts': `${imports}\r\n@Controller()\r\nclass Orders extends Base {\r\n\t@Get()\r\n\tlist() { super.list(); }\r\n}\r\n`,
    });
    return readFileSync(join((await fixedCopy(folder)).folder, 'orders.ts'), 'utf8');
  };
  const imports = 'import { Controller, Get } from "@nestjs/common"\r\nimport { Base } from "./base/base.js"';

  test("brings its imports along, in the file's own style", async () => {
    const fixed = await fixedSubclass(imports);
    expect(fixed).toContain('import { Controller, Get, UseGuards } from "@nestjs/common"\r\n');
    expect(fixed).toContain('\r\nimport { Staff } from "./auth/staff.js"\r\n');
    expect(fixed).toContain('\t@UseGuards(Staff)\r\n\t@Get()\r\n');
  });

  test('is left to the user where one of its names means something else', async () => {
    expect(await fixedSubclass(`${imports}\r\nconst Staff = 1`)).not.toContain('UseGuards');
  });
});
