/** How to tell whether a call that goes around the advice loses anything. */
export type Bypass =
  /** By the propagation table and the rollback rules. */
  | 'transaction'
  /** By the cache operation and what the caller does to the same cache. */
  | 'cache'
  /** The work stays on the caller's thread. */
  | 'async'
  /** A check or a context that lasts for the whole call: nothing is lost if the caller runs under an equal one. */
  | 'scope'
  /** Acts on each call by itself, like a retry: lost whatever the caller has. */
  | 'call'
  /** Records the call and changes nothing about it. */
  | 'observation';

export interface AdviceFamily {
  /** What the config keys `frameworks.enabled` and `frameworks.woven` call it. */
  id: string;
  /** Completes "`save` runs without ...". */
  effect: string;
  bypass: Bypass;
}

const FAMILIES = {
  transactions: ['a transaction', 'transaction'],
  caching: ['the cache', 'cache'],
  async: ['a thread of its own', 'async'],
  security: ['its permission check', 'scope'],
  validation: ['method validation', 'call'],
  retry: ['retries', 'call'],
  resilience: ['its retries or concurrency limit', 'call'],
  resilience4j: ['its fault tolerance', 'call'],
  metrics: ['being measured', 'observation'],
  observations: ['being observed', 'observation'],
  aspects: ['the aspect', 'scope'],
  custom: ['its advice', 'scope'],
} as const satisfies Record<string, readonly [string, Bypass]>;

export type FamilyId = keyof typeof FAMILIES;

export function familyOf(id: FamilyId): AdviceFamily {
  const [effect, bypass] = FAMILIES[id];
  return { id, effect, bypass };
}
