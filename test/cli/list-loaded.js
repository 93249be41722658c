// Preloaded into the command line: prints the grammars it read and the CommonJS files it loaded.
import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';

for (const [owner, name] of [
  [fs, 'readFileSync'],
  [fs.promises, 'readFile'],
]) {
  const read = owner[name];
  owner[name] = (path, ...rest) => {
    if (String(path).endsWith('.wasm')) console.error(String(path));
    return read(path, ...rest);
  };
}
syncBuiltinESMExports();

process.on('exit', () => console.error(Object.keys(createRequire(import.meta.url).cache).join('\n')));
