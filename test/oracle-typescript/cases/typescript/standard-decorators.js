export default async function ({ load, observe }) {
  const { advised, caching } = await load('src/decorators');
  const orders = caching(new (await load('src/orders')).Orders());
  orders.place();
  orders.find('outside');
  for (const label of ['replaced', 'private-name', 'initializer', 'marker', 'outside', 'private-marker']) {
    observe(label, advised.includes(label));
  }
}
