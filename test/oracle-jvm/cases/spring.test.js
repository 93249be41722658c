import { oracle } from '../harness/oracle.js';

const starter = (name) => `org.springframework.boot:spring-boot-starter-${name}`;
const SECURITY = { add: [starter('security')] };
const ACTUATOR = { add: [starter('actuator')] };
const RESILIENCE4J = 'io.github.resilience4j:resilience4j-spring-boot3:2.3.0';

for (const name of [
  'lite-bean-call',
  'subclassed-beans',
  'proxy-not-exposed',
  'jdk-proxy-by-class',
  'async-proxy-by-class',
  'reflection-on-proxy',
  'on-interface',
  'impossible-advice',
  'callbacks',
  'transactional-listeners',
  'plain-spring',
]) {
  oracle({ fixture: `spring/${name}` });
}

oracle({ fixture: 'spring/kotlin-final', runtimes: ['kotlin-2.2-no-plugin'] });
oracle({ fixture: 'spring/resilience-off', runtimes: ['boot-4'] });
oracle({ fixture: 'spring/nothing-enabled', libraries: SECURITY });
oracle({ fixture: 'spring/enabled-indirectly', libraries: SECURITY });
oracle({
  fixture: 'spring/aspectj-mode-unwoven',
  libraries: { add: ['org.springframework:spring-aspects'] },
});
oracle({ fixture: 'spring/self-injection', libraries: { add: ['org.projectlombok:lombok'] } });
oracle({ fixture: 'spring/self-injection-allowed', libraries: { add: [starter('validation')] } });

oracle({
  fixture: 'spring/no-transaction-manager',
  libraries: { add: ['org.springframework:spring-tx'], remove: [starter('jdbc'), 'com.h2database:h2'] },
});

oracle({ fixture: 'spring/micrometer-off', libraries: ACTUATOR });
oracle({
  name: 'spring/micrometer-off with the property',
  fixture: 'spring/micrometer-off',
  sources: {
    'src/main/resources/application.properties': 'management.observations.annotations.enabled=true\n',
  },
  libraries: ACTUATOR,
});

oracle({
  fixture: 'spring/resilience4j-placement',
  runtimes: ['boot-3.5'],
  libraries: { add: [RESILIENCE4J] },
});
oracle({
  fixture: 'spring/resilience4j-without-aspectj',
  runtimes: ['boot-3.5'],
  libraries: { add: [RESILIENCE4J], remove: [starter('aop')] },
});

// Both namespaces are on the class path, as they are halfway through a migration.
oracle({
  fixture: 'spring/wrong-namespace',
  keepNamespace: true,
  libraries: {
    add: [
      starter('security'),
      'javax.transaction:javax.transaction-api:1.3',
      'javax.annotation:javax.annotation-api:1.3.2',
      'javax.inject:javax.inject:1',
      'jakarta.transaction:jakarta.transaction-api:2.0.1',
      'jakarta.inject:jakarta.inject-api:2.0.1',
    ],
  },
});
