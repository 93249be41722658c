import type { Concern, Framework, TypeScriptMechanism } from '../../../frameworks/typescript/library.js';
import type { Annotation, Declaration } from '../../../model/declarations.js';
import type { Effect } from '../program.js';
import type { Expression } from '../values.js';
import type { ProxyBehaviour } from './proxy-traps.js';
import type { Reader } from './readers.js';

/**
 * How the mechanism is known. `marker` and `assumed` are the default for Spring's names, body seen or not; roles whose
 * guard is out of sight are `assumed` too.
 */
export type Basis = 'catalogue' | 'config' | 'source' | 'marker' | 'assumed';

/** Behaviour that a decorator asks for, and what applies it. */
export interface Advice {
  written: Annotation;
  on: Declaration;
  /** Undefined for a decorator that does nothing at all. */
  effect?: Effect;
  concern: Concern;
  mechanism: TypeScriptMechanism;
  basis: Basis;
  framework?: Framework;
  /** Equal for advice of one kind, such as all `@Roles`. */
  family: string;
  /** What it is given; for one of several guards in a `@UseGuards`, that guard alone. */
  args: Expression[];
  isSetting?: boolean;
  /** It switches a check off, as `@Public()` does. */
  isOptOut?: boolean;
  reader?: Reader;
  /** Set for the `proxy` mechanism. */
  proxy?: ProxyBehaviour;
}

export const ACCESS_CONCERNS: readonly Concern[] = ['guard', 'access check'];
