export default async function ({ load, observe }) {
  const rates = new (await load('src/rates')).Rates();
  observe('self-call', (await rates.quote()) === (await rates.quote()));
}
