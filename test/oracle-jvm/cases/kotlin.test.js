import { oracle } from '../harness/oracle.js';

const WITH_PLUGIN = ['kotlin-2.2', 'kotlin-2.4'];
const WITHOUT_PLUGIN = 'kotlin-2.2-no-plugin';

const withBeans = (fixture) => ({ fixture, drivers: [fixture, 'kotlin/shared'] });

oracle({ fixture: 'kotlin/self-invocation', runtimes: WITH_PLUGIN });
oracle({ fixture: 'kotlin/application', runtimes: WITH_PLUGIN });
oracle({ fixture: 'kotlin/start-up', runtimes: WITH_PLUGIN });
oracle({ ...withBeans('kotlin/mixed-module'), runtimes: WITH_PLUGIN });
oracle({ ...withBeans('kotlin/all-open'), countRelated: true, runtimes: [...WITH_PLUGIN, WITHOUT_PLUGIN] });
oracle({ ...withBeans('kotlin/without-plugin'), runtimes: [...WITH_PLUGIN, WITHOUT_PLUGIN] });
oracle({
  fixture: 'kotlin/use-site-targets',
  runtimes: [...WITH_PLUGIN, 'kotlin-2.2-flags'],
  libraries: {
    add: ['web', 'validation'].map((name) => `org.springframework.boot:spring-boot-starter-${name}`),
  },
});
