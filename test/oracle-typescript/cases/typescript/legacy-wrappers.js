export default async function ({ load, observe }) {
  const { Orders, RushOrders } = await load('src/orders');
  new Orders().place();
  new RushOrders().save('super');
  new RushOrders().cancel('override');
  const { advised } = await load('src/decorators');
  for (const label of 'constructor self private static arrow class-decorator new super override'.split(' ')) {
    observe(label, advised.includes(label));
  }
}
