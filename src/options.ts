/** Each does what the command-line flag of the same name does. */
export interface AnalyzeOptions {
  /** Files and folders to check; by default the working directory. */
  paths?: string[];
  /** The folder that all other paths are relative to, in the options and in the report. */
  cwd?: string;
  /** The path of the config file. */
  config?: string;
  /** Levels by rule id, over those of the config. */
  rules?: Record<string, 'error' | 'warning' | 'info' | 'off'>;
  includeTests?: boolean;
  /** Lists findings of severity `info` too. */
  verbose?: boolean;
  /** The path of a baseline file. */
  baseline?: string;
  /** A git commit, branch or tag. */
  changedSince?: string;
}
