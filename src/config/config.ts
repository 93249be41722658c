export const LEVELS = ['error', 'warning', 'info', 'off'] as const;

export type Level = (typeof LEVELS)[number];

export type Mechanism = 'proxy' | 'dispatcher' | 'subclass' | 'woven';

export type Container = 'spring' | 'cdi' | 'quarkus' | 'micronaut' | 'guice' | 'hk2';

export interface Config {
  /** The folder that the globs are relative to. */
  root: string;
  include: string[];
  exclude: string[];
  rules: Record<string, Level>;
  advice: DeclaredAdvice[];
  frameworks: FrameworkOverrides;
}

/** An annotation or decorator that the catalogue lacks, or has wrong for this project. */
export interface DeclaredAdvice {
  /** JVM: the qualified or simple name. TypeScript: the exported name. */
  name: string;
  /** TypeScript: the package it must come from. */
  from?: string;
  mechanism: Mechanism;
}

/** Each replaces what would be detected or assumed. */
export interface FrameworkOverrides {
  container?: Container;
  springBoot?: string;
  spring?: string;
  kotlin?: string;
  proxy?: 'cglib' | 'jdk';
  /** Advice families that AspectJ weaves. */
  woven?: string[];
  /** Advice families switched on somewhere that proxylint cannot see. */
  enabled?: string[];
}

export function defaultConfig(root: string): Config {
  return { root, include: [], exclude: [], rules: {}, advice: [], frameworks: {} };
}
