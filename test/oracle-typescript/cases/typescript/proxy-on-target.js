const IN_ONE =
  'constructor plain joined helper static arrow override new wrapped rerouted through-self private';

export default async function ({ load, observe }) {
  const { database, withTransactions } = await load('src/advice');
  const { enterOrder, importOrder, Orders, RushOrders } = await load('src/orders');
  const orders = withTransactions(new Orders());
  orders.place();
  orders.placeAll();
  orders.archive();
  (Orders.purge ?? orders.purge)();
  withTransactions(new RushOrders()).save('override');
  importOrder();
  enterOrder();

  const invoices = new (await load('src/invoices')).Invoices();
  invoices.self = withTransactions(invoices);
  invoices.self.send();

  for (const label of IN_ONE.split(' ')) observe(label, database.writes[label] === 1);
  observe('own', database.writes.own === 2);
}
