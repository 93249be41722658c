import { basename, dirname, join } from 'node:path';
import { writeFiles } from '../../../support/temporary.js';
import { compileJava } from '../../harness/runtime.js';

const isRejected = (path) => basename(dirname(path)) === 'rejected';

/** Each file in a package `rejected` is compiled alone, and javac's errors go to the resource `<Name>.errors`. */
async function compile(jvm, request) {
  const { sources, output } = request;
  await compileJava(jvm, { ...request, sources: sources.filter((path) => !isRejected(path)) });
  for (const path of sources.filter(isRejected)) {
    const errors = await compileJava(jvm, {
      ...request,
      sources: [path],
      output: join(output, '../rejected'),
    })
      .then(() => '')
      .catch(({ message }) => message);
    writeFiles(output, { [`${basename(path, '.java')}.errors`]: errors });
  }
}

export default { support: ['containers'], compile };
