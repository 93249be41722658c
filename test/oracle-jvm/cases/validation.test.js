import { oracle } from '../harness/oracle.js';
import { validationMatrix } from './validation-matrix.js';

const starter = (name) => `org.springframework.boot:spring-boot-starter-${name}`;

const MVC = { add: [starter('web'), starter('validation')] };
const WEBFLUX = { add: [starter('webflux'), starter('validation')] };
const JAKARTA = ['boot-3.5', 'boot-4'];

function fixture(name, options = {}) {
  const folder = `validation/${name}`;
  oracle({ fixture: folder, drivers: ['validation/web', folder], libraries: MVC, ...options });
}

oracle({ name: 'validation matrix, mvc', ...validationMatrix('mvc'), libraries: MVC });
oracle({ name: 'validation matrix, webflux', ...validationMatrix('webflux'), libraries: WEBFLUX });

for (const name of [
  'triggers',
  'validated-in-code',
  'own-validators',
  'services',
  'cascade',
  'properties',
  'groups',
  'conflicts',
  'binding-results',
  'unsupported-types',
  'overrides',
  'placements',
]) {
  fixture(name);
}

fixture('webflux', { libraries: WEBFLUX });
fixture('boot-2-controllers', { runtimes: ['boot-2.7'] });
fixture('no-post-processor');
fixture('no-provider', { libraries: { add: [starter('web'), 'jakarta.validation:jakarta.validation-api'] } });
fixture('javax-on-boot-3', {
  runtimes: JAKARTA,
  libraries: { add: [...MVC.add, 'javax.validation:validation-api:2.0.1.Final'] },
});

for (const name of ['listeners', 'listeners-without-validator']) {
  const kafka = (runtime) =>
    runtime === 'boot-4' ? starter('kafka') : 'org.springframework.kafka:spring-kafka';
  fixture(name, {
    drivers: ['validation/web', 'validation/listeners'],
    libraries: (runtime) => ({ add: [...MVC.add, kafka(runtime)] }),
  });
}
