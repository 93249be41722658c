import { describe, expect, test } from 'vitest';
import { loadTypeScript } from '../src/languages/typescript/index.js';
import { nodesOfKind } from '../src/model/walk.js';

const parser = await loadTypeScript();
const parse = (text) => parser('/project/a.ts', text);
const textAt = (file, { start, end }) => file.text.slice(start, end);

describe('the TypeScript front end', () => {
  test('reads every form of import and export', () => {
    const file = parse(`
      import Main, { a as b, type C } from './one';
      import * as all from 'two';
      import old = require('three');
      export * from './four';
      export { x as y } from './five';
      export const { p, q: [r] } = all;
      export default class Shop {}`);
    expect(file.imports.map(({ from, name, localName }) => `${from} ${name} ${localName}`)).toEqual([
      './one default Main',
      './one a b',
      './one C C',
      'two * all',
      'three * old',
    ]);
    expect(file.imports.flatMap(({ typeKeyword }) => (typeKeyword ? textAt(file, typeKeyword) : []))).toEqual(
      ['type'],
    );
    expect(file.exports.map(({ exportedName, name }) => `${exportedName}=${name}`)).toEqual([
      '*=*',
      'y=x',
      'p=p',
      'r=r',
      'default=Shop',
    ]);
  });

  test('reads members, with parameter properties and without overload signatures', () => {
    const file = parse(`class Shop {
      constructor(@Inject(DB) private readonly db: Db | null, plain: string) {}
      find(id: string): Order;
      /** Finds one. */
      @http.Get(':id') find(this: Shop, id?: string /* ) */) {}
      static #count = 0;
    }`);
    const [{ fields, methods }] = file.types;
    expect(fields).toMatchObject([
      { name: 'db', visibility: 'private', annotations: [{ name: 'Inject' }], type: { kind: 'union' } },
      { name: '#count', visibility: 'private', isStatic: true },
    ]);
    expect(methods).toMatchObject([
      { kind: 'constructor' },
      { annotations: [{ name: 'http.Get' }], parameters: [{ name: 'id', isOptional: true }] },
    ]);
    expect(textAt(file, methods[1].span)).toMatch(/^@http/);
    expect(textAt(file, methods[1].parametersSpan)).toBe('(this: Shop, id?: string /* ) */)');
  });

  test('confines a syntax error to its member', () => {
    const file = parse('class Shop {\n  good() {}\n  bad() { const = ; }\n}');
    expect(file.damaged.map((span) => textAt(file, span))).toEqual(['bad() { const = ; }']);
  });

  test.each([
    ['calls', `this${'.next()'.repeat(20_000)}`, 'call'],
    ['sums', `0${' + 1'.repeat(20_000)}`, 'binary'],
  ])('reads a chain of 20,000 %s', (_, chain, kind) => {
    const [{ methods }] = parse(`class Shop { run() { return ${chain}; } }`).types;
    expect(nodesOfKind(methods[0].body.root, kind)).toHaveLength(20_000);
  });
});
