import { library } from '../../../oracle-typescript/harness/project.js';

export default async function ({ load, observe }) {
  const schema = await (await load('src/schema')).schema;
  const failsWith = async (pattern, query) => {
    const { errors = [] } = await library('graphql').graphql({ schema, source: `{ ${query} }` });
    if (errors.some(({ message }) => !pattern.test(message))) throw errors[0];
    return errors.length > 0;
  };
  for (const field of ['secret', 'summary']) observe(field, await failsWith(/Access denied/, field));
  const queries = {
    byDefault: 'byDefault(at: { zip: "1" })',
    list: 'list(at: [{ zip: "1" }])',
    from: 'move(move: { from: { zip: "1" } })',
    to: 'move(move: { to: { zip: "1" } })',
  };
  for (const [label, query] of Object.entries(queries)) observe(label, await failsWith(/Validation/, query));
}
