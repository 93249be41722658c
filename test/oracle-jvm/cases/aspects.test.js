import { oracle } from '../harness/oracle.js';

for (const name of [
  'own-aspects',
  'coded-advisors',
  'xml-advice',
  'invalid-pointcuts',
  'broken-advice',
  'unregistered-aspect',
]) {
  oracle({ fixture: `aspects/${name}` });
}
