import { oracle } from '../harness/oracle.js';

const FIXTURES = {
  weld: ['cdi-interception', 'cdi-interceptors', 'cdi-unproxyable'],
  'weld-kotlin': ['cdi-kotlin'],
  openejb: ['ejb'],
  guice: ['guice'],
  hk2: ['hk2'],
  'hk2-jersey-2': ['hk2'],
  micronaut: ['micronaut'],
  quarkus: ['quarkus'],
};

for (const [runtime, fixtures] of Object.entries(FIXTURES)) {
  for (const fixture of fixtures) oracle({ fixture: `containers/${fixture}`, runtimes: [runtime] });
}

// Its own build names a server, where Weld wants a constructor for the client proxy.
oracle({ fixture: 'containers/cdi-server', runtimes: ['weld'], keepBuild: true });
