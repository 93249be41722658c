import { oracle } from '../harness/oracle.js';
import { sampleCases } from './matrix/cases.js';
import { driverDataOf, sourcesOf } from './matrix/sources.js';

const CASES_PER_PROJECT = 500;

for (const [proxy, seed] of [
  ['cglib', 1],
  ['jdk', 2],
]) {
  const casesOn = (runtime) => sampleCases({ runtime, proxy, count: CASES_PER_PROJECT, seed });
  oracle({
    name: `advice matrix with ${proxy} proxies`,
    sources: (runtime) => sourcesOf(casesOn(runtime), runtime, proxy),
    drivers: (runtime) => ['proxies/matrix', driverDataOf(casesOn(runtime), runtime)],
    libraries: { add: ['org.springframework.boot:spring-boot-starter-security'] },
  });
}
