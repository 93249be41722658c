import type { AnalyzeOptions } from '../options.js';

export const FORMATS = ['pretty', 'json', 'sarif', 'github', 'gitlab', 'checkstyle'] as const;
export const THRESHOLDS = ['error', 'warning', 'never'] as const;

export interface Flags extends Omit<AnalyzeOptions, 'paths' | 'cwd' | 'rules'> {
  format: (typeof FORMATS)[number];
  output?: string;
  failOn: (typeof THRESHOLDS)[number];
  rule?: AnalyzeOptions['rules'];
  color: boolean;
  fix?: boolean;
  unsafeFixes?: boolean;
  diff?: boolean;
  updateBaseline?: boolean;
}
