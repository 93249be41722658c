import { oracle } from '../harness/oracle.js';
import { validationMatrix } from './validation-matrix.js';

const starter = (name) => `org.springframework.boot:spring-boot-starter-${name}`;

const STACKS = {
  mvc: { add: [starter('web'), starter('validation')] },
  webflux: { add: [starter('webflux'), starter('validation')] },
};

for (const [stack, libraries] of Object.entries(STACKS)) {
  oracle({ name: `validation matrix, ${stack}`, ...validationMatrix(stack), libraries });
}
