import type { Concern } from './library.js';

/** Decorators of these names get Spring's proxy semantics unless the source shows another mechanism. */
export const SPRING_NAMES: ReadonlyMap<string, Concern> = new Map([
  ['Transactional', 'transaction'],
  ['Cacheable', 'cache'],
  ['CachePut', 'cache eviction'],
  ['CacheEvict', 'cache eviction'],
  ['Caching', 'cache eviction'],
  ['Async', 'asynchronous execution'],
  ['Retryable', 'retry'],
  ['ConcurrencyLimit', 'rate limit'],
  ['PreAuthorize', 'access check'],
  ['PostAuthorize', 'access check'],
  ['PreFilter', 'access check'],
  ['PostFilter', 'access check'],
  ['Secured', 'access check'],
  ['RolesAllowed', 'access check'],
  ['Validated', 'validation'],
  ['Valid', 'validation'],
]);

const CONCERN_WORDS: [RegExp, Concern][] = [
  [/evict|invalidat/i, 'cache eviction'],
  [/cach|memo/i, 'cache'],
  [/[Tt]ransaction|^Tx|Tx$/, 'transaction'],
  [/retry/i, 'retry'],
  [/auth(?!or$)|role|permission|secure|guard|admin/i, 'access check'],
  [/valid/i, 'validation'],
  [/throttl|ratelimit/i, 'rate limit'],
];

/** What a decorator is for, going by its name. This words messages and weighs losses; it never decides a mechanism. */
export function concernNamedBy(names: readonly string[]): Concern {
  const known = names.map((name) => SPRING_NAMES.get(name)).find(Boolean);
  return known ?? CONCERN_WORDS.find(([words]) => names.some((name) => words.test(name)))?.[1] ?? 'advice';
}

/** Metadata that switches a check off, such as `@Public()`: without it, nothing is less protected. */
export const OPT_OUT_NAME =
  /^(Is|Allow)?(Public|Anonymous|Guest|Unauth|Unprotected)|^(Skip|No|Ignore|Bypass|Disable|Exclude|Optional)[A-Z]/;

/** Names that can hardly be anything but a demand on the caller. */
export const ACCESS_NAME = /(role|permission|perm|polic(y|ie)|privilege)s?(_key)?$/i;

/** Propagation that does something else than join the caller's transaction. */
export const OWN_TRANSACTION = /REQUIRES_?NEW|NESTED|NOT_?SUPPORTED|NEVER/i;

/** A `receiver.method` that runs its callback in a transaction: `db.transaction`, `prisma.$transaction`, `txTemplate.execute`. */
export const OPENS_TRANSACTION =
  /\.(\$|with|(run|execute|do)?in)?(transaction(al)?|tx)$|(transaction|tx)(template|manager|runner)?\.(execute\w*|run)$/i;

export const STARTS_NO_TRANSACTION = /SUPPORTS|NOT_?SUPPORTED|NEVER/i;
