import { asArchive } from '../../harness/archive.js';

export default { launch: (jvm, program) => jvm.fork(asArchive(program)) };
