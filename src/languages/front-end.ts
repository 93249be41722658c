import type { Language, SourceFile } from '../model/declarations.js';
import { cached } from '../support/memoize.js';
import { repairingHeaders } from './broken-headers.js';

/** Source in, model out. Syntax errors end up in `damaged`; a throw means the file was refused. */
export type Parse = (path: string, text: string) => SourceFile;

/** Each parser is loaded only for a run that needs it, and once for the process: a loaded grammar is never freed. */
export const loadFrontEnd = cached(async (language: Language) =>
  repairingHeaders(await loadParser(language)),
);

async function loadParser(language: Language): Promise<Parse> {
  switch (language) {
    case 'java':
      return (await import('./java/index.js')).loadJava();
    case 'kotlin':
      return (await import('./kotlin/index.js')).loadKotlin();
    case 'typescript':
      return (await import('./typescript/index.js')).loadTypeScript();
  }
}
