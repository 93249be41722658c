import { expect, test } from 'vitest';
import { enumNameOf } from '../../src/semantics/jvm/values.js';
import { jvmProgram } from '../support/jvm-program.js';

const TRANSACTIONAL = ['org.springframework.transaction.annotation.Transactional'];
const IMPORT = `import ${TRANSACTIONAL[0]};`;

test.each([
  ['a single import', IMPORT, '@Transactional', {}, true],
  ['a wildcard import', 'import org.springframework.transaction.annotation.*;', '@Transactional', {}, true],
  ['a qualified name', '', `@${TRANSACTIONAL[0]}`, {}, true],
  ['a module import', 'import module spring.tx;', '@Transactional', {}, true],
  ['a look-alike import', 'import com.acme.Transactional;', '@Transactional', {}, false],
  [
    'a look-alike in the package, which beats a wildcard',
    'import org.springframework.transaction.annotation.*;',
    '@Transactional',
    { 'shop/Markers.java': 'package shop; @interface Transactional {}' },
    false,
  ],
])('an annotation named by %s', async (_, imports, annotation, others, isSprings) => {
  const { program, type } = await jvmProgram({
    'shop/Orders.java': `package shop; ${imports} ${annotation} class Orders {}`,
    ...others,
  });
  expect(program.annotationsOn(type('shop.Orders'), TRANSACTIONAL).length).toBe(isSprings ? 1 : 0);
});

test('composed annotations are found, with aliased attributes and their defaults', async () => {
  const { program, type } = await jvmProgram({
    'shop/Tx.java': `package shop; ${IMPORT} import org.springframework.core.annotation.AliasFor;
      @Transactional(readOnly = true) @interface Tx {
        @AliasFor(annotation = Transactional.class, attribute = "propagation") Propagation mode() default Propagation.NESTED;
      }`,
    'shop/Audited.java': 'package shop; @Tx(mode = Propagation.NEVER) @Audited @interface Audited {}',
    'shop/Orders.java': 'package shop; class Orders { @Tx void a() {} @Tx(mode = MANDATORY) void b() {} }',
    'shop/Stock.java': 'package shop; class Stock { @Audited void c() {} }',
    'shop/Plain.java': 'package shop; class Plain {}',
  });
  const found = [...type('shop.Orders').methods, ...type('shop.Stock').methods].map(
    (method) => program.annotationsOn(method, TRANSACTIONAL)[0],
  );
  expect(found.map((it) => enumNameOf(it.attribute('propagation')))).toEqual([
    'NESTED',
    'MANDATORY',
    'NEVER',
  ]);
  expect(program.constantOf(found[2].attribute('readOnly'))).toBe(true);
  expect(program.typesUsing(TRANSACTIONAL).map(({ name }) => name)).toEqual([
    'Audited',
    'Orders',
    'Stock',
    'Tx',
  ]);
});

test('constants are followed across files, and a circle has no value', async () => {
  const { program, type } = await jvmProgram({
    'keys/Keys.java': `package keys; public interface Keys {
      String ROOT = "shop"; String A = B; String B = A; class Cache { static final String NAME = ROOT + "." + 2; } }`,
    'shop/Orders.java': `package shop; import keys.Keys; import static keys.Keys.Cache.*;
      class Orders { @X(NAME) int a; @X(keys.Keys.Cache.NAME + "!") int b; @X(Keys.A) int c; }`,
  });
  const values = type('shop.Orders').fields.map((field) =>
    program.constantOf(field.annotations[0].args[0].value),
  );
  expect(values).toEqual(['shop.2', 'shop.2!', undefined]);
});

test('overrides are matched through generics', async () => {
  const { program, type } = await jvmProgram({
    'shop/Store.java': 'package shop; interface Store<T> { void save(T item); void save(String id); }',
    'shop/Base.java':
      'package shop; abstract class Base<E> implements Store<E> { public void save(String id) {} }',
    'shop/Orders.java':
      'package shop; class Order {} class Orders extends Base<Order> { public void save(Order o) {} }',
  });
  const orders = type('shop.Orders');
  expect(program.overriddenBy(orders.methods[0])).toEqual([type('shop.Store').methods[0]]);
  expect(program.methodsOf(orders).map(({ owner }) => owner.name)).toEqual(['Orders', 'Base']);
  expect(program.subtypesOf(type('shop.Store')).map(({ name }) => name)).toEqual(['Base', 'Orders']);
});

test('cyclic inheritance ends', async () => {
  const { program, type } = await jvmProgram({
    'A.java': 'class A<T extends A<T>> extends B implements A.Inner { void m(T t) {} }',
    'B.java': 'class B extends A { void n() {} }',
  });
  expect(program.methodsOf(type('A')).map(({ name }) => name)).toEqual(['m', 'n']);
  expect(program.subtypesOf(type('A')).map(({ name }) => name)).toEqual(['B']);
});
