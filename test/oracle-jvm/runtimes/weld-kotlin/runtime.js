import { compileKotlin } from '../../harness/kotlin.js';

export default { support: ['containers'], compile: compileKotlin };
