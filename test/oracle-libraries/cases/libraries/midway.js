import { inList, SIGN_UP, under } from '../../../oracle-typescript/harness/bodies.js';
import { serve } from '../../../oracle-typescript/harness/server.js';
import { leavesTrace } from '../../../oracle-typescript/harness/traces.js';

export default async function ({ load, observe }) {
  // This is where the error goes when the method is not async.
  process.on('unhandledRejection', (error) => {
    if (error.name !== 'MidwayValidationError') throw error;
  });
  const { refuses, validates } = await serve(async () => (await load('src/main')).container);
  for (const route of ['secret', 'summary']) observe(route, await refuses(`GET /${route}`, 403));
  for (const route of ['plain', 'sync']) observe(route, await validates(`POST /${route}`, ...SIGN_UP, 422));
  observe('list', await validates('POST /list', ...inList(SIGN_UP), 422));
  for (const key of ['owner', 'deputy'])
    observe(key, await validates('POST /teams', ...under(key, SIGN_UP), 422));

  const { AccountsService, audited } = await load('src/accounts');
  const service = await (await (await load('src/main')).container).getAsync(AccountsService);
  for (const method of ['register', 'registerAgain', 'remember', 'invite', 'update']) {
    await service[method](SIGN_UP[0]);
    observe(
      method,
      await service[method](SIGN_UP[1]).then(
        () => false,
        () => true,
      ),
    );
  }
  observe('aspect', await leavesTrace(audited, () => service.closeAll()));
}
