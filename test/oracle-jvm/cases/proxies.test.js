import { oracle } from '../harness/oracle.js';

const STARTER = 'org.springframework.boot:spring-boot-starter';

oracle({ fixture: 'proxies/transactions' });
oracle({ fixture: 'proxies/transaction-managers' });
oracle({ fixture: 'proxies/caches' });
oracle({ fixture: 'proxies/permissions', libraries: { add: [`${STARTER}-security`] } });
oracle({ fixture: 'proxies/call-forms' });
oracle({ fixture: 'proxies/jdk-proxies' });
oracle({ fixture: 'proxies/self-references', libraries: { add: ['org.projectlombok:lombok'] } });
oracle({ fixture: 'proxies/unproxyable-method' });
oracle({ fixture: 'proxies/unproxyable-class', libraries: { add: [`${STARTER}-validation`] } });
oracle({ fixture: 'proxies/unmanaged-instance' });
oracle({ fixture: 'proxies/override-drops-advice', libraries: { add: ['io.micrometer:micrometer-core'] } });
oracle({ fixture: 'proxies/method-validation', libraries: { add: [`${STARTER}-validation`] } });
oracle({
  fixture: 'proxies/resilience4j',
  runtimes: ['boot-3.5'],
  libraries: { add: ['io.github.resilience4j:resilience4j-spring-boot3:2.4.0'] },
});
