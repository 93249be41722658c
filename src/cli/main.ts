import { buildProgram } from './program.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, closes the pipe.
    if (error.code === 'EPIPE') return;
    process.exitCode = 2;
    if (stream === process.stdout)
      process.stderr.write(`proxylint: Cannot write the report: ${error.message}.\n`);
  });
}

try {
  await buildProgram().parseAsync();
} catch (error) {
  process.exitCode = 2;
  (await import('./failure.js')).reportFailure(error);
}
