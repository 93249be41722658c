import { relative } from 'node:path';
import { defaultConfig } from '../../src/config/config.js';
import { runAnalysis } from '../../src/engine/analysis.js';

/** The findings in a folder, each with its relative `file` and its `line`. */
export async function findingsIn(folder, { eager = false, frameworks = {} } = {}) {
  const config = { ...defaultConfig(folder), frameworks };
  const { workspace, findings } = await runAnalysis({
    cwd: folder,
    paths: ['.'],
    config,
    includeTests: false,
    eager,
  });
  return findings.map((finding) => ({
    ...finding,
    file: relative(folder, finding.span.file),
    line: workspace
      .textOf(finding.span.file)
      .slice(0, finding.span.start)
      .split(/\r\n?|\n/).length,
  }));
}
