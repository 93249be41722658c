import { CACHE_CONFIG, CACHE_OPERATIONS, CACHING } from '../../frameworks/spring-advice.js';
import type { Node } from '../../model/code.js';
import type { MethodDecl } from '../../model/declarations.js';
import { dottedName } from '../../model/walk.js';
import { listed, simpleName } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { attributeOf, elementsOf } from '../jvm/values.js';
import type { Advice } from './advice.js';
import { textsOf } from './annotated.js';
import { searchOrder } from './annotation-search.js';
import { nodesIn, type Site } from './calls.js';
import type { Entry } from './entries.js';
import { asSeenByCaller, keyOfLoadedObject, normalised } from './expressions.js';
import { doubtful, harmless, lost, runsWithout, worstOf, type Skip, type Verdict } from './verdict.js';

/** What one annotation does to one cache. */
interface Operation {
  kind: string;
  cache: string;
  /** In SpEL; the default key is spelled as the list of the parameters. */
  key: string;
  allEntries: boolean;
  condition: string;
}

export function cacheVerdict(program: JvmProgram, skip: Skip, entry: Entry): Verdict {
  const caller = entry.kind === 'method' ? entry : undefined;
  const done = caller?.advice.flatMap((advice) => operationsOf(program, advice, caller.method)) ?? [];
  const verdict = worstOf(operationsOf(program, skip.advice, skip.callee), (wanted) => {
    const onSameCache = done.filter(({ cache }) => cache === wanted.cache);
    if (caller && onSameCache.length > 0)
      return besideCaller(program, skip, wanted, onSameCache, caller.method);
    return wanted.kind === 'CacheEvict' && evictsByHand(program, skip)
      ? doubtful(lossOf(skip, wanted), 'This assumes that its caller evicts other entries by hand.')
      : lost(lossOf(skip, wanted));
  });
  return verdict ?? lost(runsWithout(skip));
}

function evictsByHand(program: JvmProgram, { site }: Skip): boolean {
  return /cache[^;\n]*\.(evict\w*|clear|invalidate\w*)\(/i.test(program.textOf(site.member.span));
}

function besideCaller(
  program: JvmProgram,
  skip: Skip,
  wanted: Operation,
  done: Operation[],
  caller: MethodDecl,
): Verdict {
  const key = keyOfLoadedObject(program, wanted.key, skip) ?? asSeenByCaller(wanted.key, skip, caller);
  const isSameEntry = (each: Operation) =>
    !wanted.allEntries && !each.allEntries && normalised(each.key, caller) === key;
  const always = done.filter(({ condition }) => condition === '' || condition === wanted.condition);
  const does = (kind: string) =>
    always.some((each) => each.kind === kind && (each.allEntries || isSameEntry(each)));
  if (wanted.kind === 'Cacheable') {
    if (does('Cacheable') && caller !== skip.callee)
      return harmless(`\`${caller.name}\` caches the same entry`);
    if (does('CachePut'))
      return harmless(`\`${caller.name}\` refreshes the same entry, and needs a fresh value`);
    // Code that is about to change an entry often wants the stored value rather than the cached one.
    const writes = done.some(({ kind }) => kind !== 'Cacheable');
    if (writes && changesResult(skip.site))
      return harmless(
        `\`${caller.name}\` changes the object that it gets, and needs one that the cache does not share`,
      );
    return writes ? doubtful(lossOf(skip, wanted)) : lost(lossOf(skip, wanted));
  }
  if (does('CacheEvict')) return harmless(`\`${caller.name}\` evicts the same entries`);
  if (does('CachePut')) return harmless(`\`${caller.name}\` overwrites the same entry`);
  if (wanted.allEntries || done.every(({ kind }) => kind === 'Cacheable')) return lost(lossOf(skip, wanted));
  return doubtful(
    lossOf(skip, wanted),
    `This assumes that \`${caller.name}\` changes other entries of that cache.`,
  );
}

/** `var order = find(id); order.setState(...)` */
function changesResult({ node: { parent }, member }: Site): boolean {
  return (
    parent?.kind === 'variable' &&
    nodesIn(member).some(
      (node) =>
        node.kind === 'member' && /^set\p{Lu}/u.test(node.name) && dottedName(node.object) === parent.name,
    )
  );
}

function lossOf({ callee }: Skip, { kind, cache }: Operation): string {
  const name = cache ? `the \`${cache}\` cache` : 'the cache';
  if (kind === 'Cacheable') return `\`${callee.name}\` runs every time, without ${name}`;
  return `\`${callee.name}\` leaves stale entries in ${name}`;
}

function operationsOf(program: JvmProgram, { annotation }: Advice, method: MethodDecl): Operation[] {
  if (!annotation) return [];
  if (annotation.name !== CACHING) {
    return operationsFrom(program, annotation.name, (...names) => annotation.attribute(...names), method);
  }
  return ['cacheable', 'put', 'evict']
    .flatMap((attribute) => elementsOf(annotation.attribute(attribute)))
    .flatMap((node) => {
      const nested = node.kind === 'annotation' ? node.annotation : undefined;
      const name = nested && program.whichOf(nested, CACHE_OPERATIONS);
      return name ? operationsFrom(program, name, (...names) => attributeOf(nested, ...names), method) : [];
    });
}

function operationsFrom(
  program: JvmProgram,
  name: string,
  attribute: (...aliases: string[]) => Node | undefined,
  method: MethodDecl,
): Operation[] {
  const text = (alias: string) => textsOf(program, attribute(alias))[0];
  const named = textsOf(program, attribute('value', 'cacheNames'));
  const caches = named.length > 0 ? named : defaultCaches(program, method);
  const parameters = listed(
    method.parameters.map((parameter) => `#${parameter.name}`),
    Infinity,
  );
  return (caches.length > 0 ? caches : ['']).map((cache) => ({
    kind: simpleName(name),
    cache,
    key: text('key') ?? parameters,
    allEntries: text('allEntries') === 'true',
    condition: text('condition') ?? '',
  }));
}

function defaultCaches(program: JvmProgram, method: MethodDecl): string[] {
  const [config] = searchOrder(program, method.owner).flatMap((type) =>
    program.annotationsOn(type, [CACHE_CONFIG]),
  );
  return textsOf(program, config?.attribute('cacheNames', 'value'));
}
