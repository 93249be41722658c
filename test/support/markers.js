import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import fastGlob from 'fast-glob';

const MARKER = /(?:\/\/|<!--|#)\s*expect: (.*)/;
const EXPECTATION = /([a-z-]+) (error|warning|info)(?: "([^"]*)")?/g;

/** Reads `// expect: RULE SEVERITY "words of the message", RULE SEVERITY` from the line a finding starts on. */
export function expectationsIn(text, file) {
  return text.split(/\r\n?|\n/).flatMap((content, index) =>
    [...(MARKER.exec(content)?.[1] ?? '').matchAll(EXPECTATION)].map(([, rule, severity, words]) => ({
      file,
      line: index + 1,
      rule,
      severity,
      words,
    })),
  );
}

export function expectationsUnder(folder) {
  return fastGlob
    .sync('**/*', { cwd: folder, absolute: true })
    .flatMap((path) => expectationsIn(readFileSync(path, 'utf8'), relative(folder, path)));
}

/** Every error and warning must be marked; an info is checked only where a marker asks for it. */
export function mismatches(expectations, findings) {
  const unclaimed = [...findings];
  const missing = expectations.filter(({ file, line, rule, severity, words = '' }) => {
    const index = unclaimed.findIndex(
      (finding) =>
        finding.file === file &&
        finding.line === line &&
        finding.rule === rule &&
        finding.severity === severity &&
        finding.message.includes(words),
    );
    if (index >= 0) unclaimed.splice(index, 1);
    return index < 0;
  });
  const describe = (it) => `${it.file}:${it.line} ${it.rule} ${it.severity} ${it.message ?? it.words ?? ''}`;
  return [
    ...missing.map((it) => `missing ${describe(it)}`),
    ...unclaimed.filter((it) => it.severity !== 'info').map((it) => `unexpected ${describe(it)}`),
  ];
}
