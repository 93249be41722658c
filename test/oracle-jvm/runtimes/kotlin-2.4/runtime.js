import { compileKotlin } from '../../harness/kotlin.js';

export default { support: ['boot'], compile: compileKotlin };
