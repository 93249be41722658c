import type { SpringFamily } from './spring-switches.js';

/** How to tell whether a call that goes around the advice loses anything. */
export type Bypass =
  /** By the propagation table and the rollback rules. */
  | 'transaction'
  /** By the cache operation and what the caller does to the same cache. */
  | 'cache'
  /** By whether the caller's check implies this one. */
  | 'permission'
  /** A context that lasts for the whole call: nothing is lost if the caller runs under an equal one. */
  | 'scope'
  /** Acts on each call by itself, like a retry: an equal one on the caller is no substitute. */
  | 'call';

export interface AdviceFamily {
  /** What the config keys `frameworks.enabled` and `frameworks.woven` call it. */
  id: string;
  /** Completes "`save` runs without ...". */
  effect: string;
  bypass: Bypass;
}

export type FamilyId = Exclude<SpringFamily, 'scheduling'> | 'library' | 'custom';

const FAMILIES: Record<FamilyId, [effect: string, bypass: Bypass]> = {
  transactions: ['a transaction', 'transaction'],
  caching: ['the cache', 'cache'],
  async: ['a thread of its own', 'call'],
  security: ['its permission check', 'permission'],
  secured: ['its role check', 'permission'],
  jsr250: ['its role check', 'permission'],
  validation: ['method validation', 'scope'],
  retry: ['retries', 'call'],
  resilience: ['retries', 'call'],
  resilience4j: ['its fault tolerance', 'call'],
  metrics: ['being timed', 'call'],
  counted: ['being counted', 'call'],
  observations: ['being observed', 'call'],
  aspects: ['the aspect', 'scope'],
  library: ['its advice', 'scope'],
  custom: ['its advice', 'scope'],
};

export function familyOf(id: FamilyId): AdviceFamily {
  const [effect, bypass] = FAMILIES[id];
  return { id, effect, bypass };
}
