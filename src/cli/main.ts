import { createRequire } from 'node:module';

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
  const isBareHelp = process.argv.length === 3 && ['--help', '-h'].includes(process.argv[2] ?? '');
  // The build renders the help, because loading commander takes as long as starting Node.
  if (isBareHelp) process.stdout.write(createRequire(import.meta.url)('./help.json') as string);
  else await (await import('./program.js')).buildProgram().parseAsync();
} catch (error) {
  process.exitCode = 2;
  (await import('./failure.js')).reportFailure(error);
}
