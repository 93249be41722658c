import type { Node } from '../../../model/code.js';
import type { SourceFile } from '../../../model/declarations.js';
import { contains, type Span } from '../../../model/span.js';
import { ancestorsOf, bodyOf, calledName, descendantsOf, membersOf } from '../../../model/walk.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
import { declaredIn, type Declared, withCasts, withoutCasts } from '../code/scopes.js';
import type { EffectOf, TypeScriptProgram } from '../program.js';
import { behaviourOfProxy, DELEGATING_PROXY, type ProxyBehaviour, standInFilledBy } from './proxy-traps.js';

/** The project's code that acts on what a decorator recorded. */
export type Reader = { name: string; span: Span } & (
  | { kind: 'proxy'; behaviour: ProxyBehaviour }
  /** It replaces the methods of the instances in Nest's container. */
  | { kind: 'explorer' }
  /** It replaces methods some other way: another decorator, a base class, a set-up function. */
  | { kind: 'patcher' }
  | { kind: 'guard' | 'interceptor' }
  | { kind: 'loopback' }
  | { kind: 'other' }
);

type Record = EffectOf<'metadata' | 'record'>;

/** A read may stand in an accessor that is used by a helper of the code that matters. */
const MAX_HOPS = 2;

const WRITERS = ['SetMetadata', 'defineMetadata', 'createDecorator'];

const READS_BY_REFLECTION =
  /Proxy|getHandler|getOwnPropertyNames|getPrototypeOf|DiscoveryService|descriptor/i;

const answers = memoize<TypeScriptProgram, Map<string, Reader | undefined>>(() => new Map());

/** Undefined when nothing in the project reads it. */
export function readerOf(program: TypeScriptProgram, record: Record): Reader | undefined {
  const id = record.kind === 'metadata' ? record.key : `${record.store} ${record.node.span.file}`;
  if (id === undefined) return undefined;
  return getOrCompute(answers(program), id, () => {
    const first = unitsReading(program, record);
    const reached = new Set(first);
    for (let hop = 0, units = first; units.length > 0 && hop <= MAX_HOPS; hop++) {
      const readers = units.flatMap((unit) => classify(program, unit) ?? []);
      if (readers.length > 0) return mostTelling(readers);
      units = units
        .flatMap((unit) => usersOf(program, unit))
        .filter((unit) => !reached.has(unit) && reached.add(unit));
    }
    return first[0] && { kind: 'other', ...identityOf(first[0]) };
  });
}

/** The module-level functions and classes that read the record themselves. */
export function unitsReading(program: TypeScriptProgram, record: Record): Declared[] {
  return record.kind === 'metadata' ? unitsReadingKey(program, record) : unitsReadingStore(program, record);
}

/** Where several act on it, one that self-calls get through keeps the rules from a false alarm. */
function mostTelling(readers: Reader[]): Reader | undefined {
  const order: Reader['kind'][] = ['patcher', 'explorer', 'proxy', 'loopback', 'guard', 'interceptor'];
  return readers.toSorted((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))[0];
}

/** A unit is a module-level function, constant or class. */
function unitsOf(file: SourceFile): Declared[] {
  return file.topLevel ? [...declaredIn(file.topLevel.root).values()] : [];
}

function identityOf(unit: Declared): { name: string; span: Span } {
  return unit.kind === 'class'
    ? { name: unit.type.name, span: unit.type.nameSpan }
    : { name: unit.name, span: unit.span };
}

const nodesOf = memoize((unit: Declared): Node[] => {
  const roots =
    unit.kind === 'class' ? membersOf(unit.type).flatMap((member) => bodyOf(member)?.root ?? []) : [unit];
  return roots.flatMap(descendantsOf);
});

function unitsMentioning(program: TypeScriptProgram, files: SourceFile[], words: string[]): Declared[] {
  return files
    .flatMap(unitsOf)
    .filter((unit) => words.some((word) => program.textOf(unit.span).includes(word)));
}

function unitsReadingKey(program: TypeScriptProgram, { key, keyNames }: EffectOf<'metadata'>): Declared[] {
  const isLiteral = (name: string) => JSON.stringify(name) === key;
  const words = keyNames.flatMap((name) =>
    isLiteral(name) ? [`'${name}'`, `"${name}"`, `\`${name}\``] : [name],
  );
  const files = program.filesMentioning(words);
  // A key that is written out in one place may be a constant in another.
  const isRead = (node: Node) => isKeyArgument(node) && program.keyOf(node) === key;
  const holders = files
    .flatMap(unitsOf)
    .filter(
      (unit) =>
        unit.kind === 'variable' && unit.value?.kind === 'literal' && program.keyOf(unit.value) === key,
    );
  const aliases = files.flatMap(({ imports }) =>
    imports.filter(({ name }) => words.includes(name)).map(({ localName }) => localName),
  );
  const all = [...new Set([...words, ...aliases, ...holders.map((unit) => identityOf(unit).name)])];
  return unitsMentioning(program, program.filesMentioning(all), all).filter((unit) =>
    nodesOf(unit).some(isRead),
  );
}

function isKeyArgument(node: Node): boolean {
  if (node.kind !== 'name' && node.kind !== 'member' && node.kind !== 'literal') return false;
  const whole = withCasts(node);
  const call = whole.parent;
  if (call?.kind !== 'call' || call.callee === whole || WRITERS.includes(calledName(call) ?? ''))
    return false;
  // A bare string is a key only where it is looked up.
  return node.kind !== 'literal' || (call.args.length > 1 && /^(get|has)|Meta/.test(calledName(call) ?? ''));
}

function unitsReadingStore(program: TypeScriptProgram, { store, node }: EffectOf<'record'>): Declared[] {
  if (!store) return [];
  const home = program.fileOf(node);
  const files = program.filesWhere(
    ({ path, text }) => path === home.path || (text.includes(store) && READS_BY_REFLECTION.test(text)),
  );
  const writer = [...ancestorsOf(node)].findLast((each) => each.kind === 'function') ?? node;
  const isRead = (each: Node) =>
    (each.kind === 'literal' ? each.value === store : 'name' in each && each.name === store) &&
    each.kind !== 'variable' &&
    !contains(writer.span, each.span);
  return unitsMentioning(program, files, [store]).filter((unit) => nodesOf(unit).some(isRead));
}

function usersOf(program: TypeScriptProgram, unit: Declared): Declared[] {
  const { name } = identityOf(unit);
  const isUse = (node: Node) =>
    (node.kind === 'name' && node.name === name) || (node.kind === 'new' && node.type.name === name);
  const injects = (user: Declared) =>
    user.kind === 'class' && user.type.fields.some(({ type }) => type?.name === name);
  const files = program.filesWhere(
    ({ path, text }) => text.includes(name) && (path === unit.span.file || READS_BY_REFLECTION.test(text)),
  );
  return unitsMentioning(program, files, [name]).filter((user) => injects(user) || nodesOf(user).some(isUse));
}

function classify(program: TypeScriptProgram, unit: Declared): Reader | undefined {
  const text = program.textOf(unit.span);
  const identity = identityOf(unit);
  if (/\bget(Handler|Class)\b/.test(text)) {
    return { kind: /canActivate|CanActivate|Guard\b/.test(text) ? 'guard' : 'interceptor', ...identity };
  }
  const nodes = [unit, ...helpersOf(program, unit)].flatMap(nodesOf);
  const behaviour = nodes
    .map((node) => node.kind === 'new' && behaviourOfProxy(program, { node }))
    .find(Boolean);
  if (behaviour) return { kind: 'proxy', behaviour, ...identity };
  const replacements = nodes.filter((node) => replacesMethod(program, node));
  const standIns = replacements.map((node) => standInFilledBy(program, node));
  if (standIns.includes(undefined)) {
    const isOnInstances =
      /DiscoveryService|ModulesContainer/.test(text) && !/\bproto\w*\[[^\]]*\]\s*=[^=]/i.test(text);
    return { kind: isOnInstances ? 'explorer' : 'patcher', ...identity };
  }
  if (standIns.includes('heir')) return { kind: 'proxy', behaviour: DELEGATING_PROXY, ...identity };
  return text.includes('InvocationContext') ? { kind: 'loopback', ...identity } : undefined;
}

/** The module-level functions that a unit calls. */
function helpersOf(program: TypeScriptProgram, unit: Declared): Declared[] {
  const callees = nodesOf(unit).flatMap((node) =>
    node.kind === 'call' && node.callee.kind === 'name' ? node.callee : [],
  );
  return callees.flatMap((callee) => {
    const value = program.resolve(callee);
    const holder =
      value.kind === 'function' && value.code.kind === 'function' ? value.code.parent : undefined;
    return holder?.kind === 'variable' && !holder.parent?.parent ? [holder] : [];
  });
}

function replacesMethod(program: TypeScriptProgram, node: Node): boolean {
  if (node.kind === 'call') {
    const key = node.args[1]?.value;
    return calledName(node) === 'defineProperty' && !!key && program.keyOf(key) === undefined;
  }
  if (node.kind !== 'assign') return false;
  const target = withoutCasts(node.target);
  const isSlot = target.kind === 'index' || (target.kind === 'member' && target.name === 'value');
  const value = withoutCasts(node.value);
  const isMade =
    (value.kind === 'call' || value.kind === 'new') &&
    value.args.some((arg) => holdsMethod(program, arg.value));
  return isSlot && (isMade || isBound(value) || program.evaluate(value).kind === 'function');
}

function isBound(value: Node): boolean {
  return value.kind === 'call' && calledName(value) === 'bind';
}

/** `instance[name]`, `descriptor.value`, a function, or a variable that holds one of them. */
function holdsMethod(program: TypeScriptProgram, argument: Node): boolean {
  const written = withoutCasts(argument);
  const variable = written.kind === 'name' ? program.variableOf(written) : undefined;
  if (variable && /method|original|handler|callback|^fn$|^func/i.test(variable.name)) return true;
  const node = variable && 'kind' in variable && variable.value ? withoutCasts(variable.value) : written;
  return (
    node.kind === 'index' ||
    node.kind === 'function' ||
    isBound(node) ||
    (node.kind === 'member' && node.name === 'value')
  );
}
