import { expect, test } from 'vitest';
import { descendantsOf } from '../../src/model/walk.js';
import { jvmProgram } from '../support/jvm-program.js';

/** Where the last call or reference named `save` in the statements goes, as `self: Owner(Parameters)`. */
async function targetIn(statements) {
  const { program, type } = await jvmProgram({
    'shop/Order.java':
      'package shop; record Order(Long id, String code) {} class Rush extends Line {} class Line {}',
    'shop/Base.java': 'package shop; class Base<T> { void save(T item) {} T load() { return null; } }',
    'shop/Orders.java': `package shop; import java.util.*;
      class Orders extends Base<Order> {
        Orders injected; final Orders me = this; javax.inject.Provider<Orders> provider;
        void run(Order order, List<Line> lines) { ${statements} }
        void save(String code) {} void save(long id) {} void save(Line line) {} void save(Collection<Line> lines) {}
        void save(String first, String... more) {}
      }`,
  });
  const call = descendantsOf(type('shop.Orders').methods[0].body.root).findLast(
    (node) => (node.kind === 'call' ? node.callee : node.kind === 'reference' && node).name === 'save',
  );
  const { methods, selfType } = program.targetOf(call);
  const signature = ({ owner, parameters }) =>
    `${owner.name}(${parameters.map((it) => it.type.name || '...')})`;
  return `${selfType ? 'self' : 'other'}: ${methods.map(signature).join(' ')}`;
}

test.each([
  ['save("a");', 'self: Orders(String)'],
  ['save("a", "b", "c");', 'self: Orders(String,...)'],
  ['this.save(1);', 'self: Orders(long)'],
  ['save(order.id());', 'self: Orders(long)'],
  ['save(order);', 'self: Base(T)'],
  ['save(load());', 'self: Base(T)'],
  ['super.save(order);', 'self: Base(T)'],
  ['save(new Rush());', 'self: Orders(Line)'],
  ['save(lines);', 'self: Orders(Collection)'],
  ['for (var line : lines) save(line);', 'self: Orders(Line)'],
  [
    'save(Library.unknown());',
    'self: Orders(String) Orders(long) Orders(Line) Orders(Collection) Orders(String,...) Base(T)',
  ],
  ['var self = this; self.save("a");', 'self: Orders(String)'],
  ['Orders self = this; self = injected; self.save("a");', 'other: Orders(String)'],
  ['me.save("a");', 'self: Orders(String)'],
  ['this.injected.save("a");', 'other: Orders(String)'],
  ['provider.get().save("a");', 'other: Orders(String)'],
  ['context.getBean(Orders.class).save("a");', 'other: Orders(String)'],
  ['new Runnable() { public void run() { save("a"); } };', 'self: Orders(String)'],
  ['new Runnable() { public void run() { Orders.this.save("a"); } };', 'self: Orders(String)'],
  ['new Object() { void save(String s) {} void go() { save("a"); } };', 'self: anonymous Object(String)'],
])('%s', async (statements, expected) => {
  expect(await targetIn(statements)).toBe(expected);
});

test('a chain of 5,000 calls is typed', async () => {
  const { program, type } = await jvmProgram({
    'A.java': `class A { A next() { return next()${'.next()'.repeat(5000)}; } }`,
  });
  const [next] = type('A').methods;
  expect(program.targetOf(next.body.root.statements[0].value).methods).toEqual([next]);
});
