import type { Node, NodeOf } from '../../../model/code.js';
import type { TypeDecl } from '../../../model/declarations.js';
import { contains } from '../../../model/span.js';
import {
  bodyOf,
  calledName,
  descendantsOf,
  membersOf,
  nodesOfKind,
  receiverOf,
} from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import type { TypeScriptProgram } from '../program.js';
import type { Expression, Value } from '../values.js';
import { valuesOf } from './expressions.js';

/** A call such as `reflector.get(KEY, context.getHandler())`. */
export interface MetadataRead {
  call: NodeOf<'call'>;
  /** Undefined when it may be any key. */
  key: string | undefined;
  /** The one place it looks, when it does not look at both. */
  only?: 'handler' | 'class';
}

const READERS = ['getAllAndOverride', 'getAllAndMerge', 'getMetadata', 'getOwnMetadata', 'hasMetadata'];
const READER_WORDS = [...READERS, 'Reflector', 'reflector', 'getHandler'];

/** A guard's helpers and their helpers; deeper code is the application, not the guard. */
const MOST_HOPS = 3;

export const metadataReadsOf = memoize((program: TypeScriptProgram): MetadataRead[] => {
  const calls = program
    .filesMentioning(READER_WORDS)
    .flatMap((file) => program.codeMentioning(file, READER_WORDS))
    .flatMap((code) => nodesOfKind(code, 'call'));
  return [...new Set(calls)].flatMap((call) => {
    const [key, target] = call.args.map(({ value }) => value);
    if (!key || !target) return [];
    const places = new Set(placesIn(program, { node: target }));
    const only = places.size === 1 ? [...places][0] : undefined;
    return isRead(program, call, only !== undefined) ? [{ call, key: program.keyOf(key), only }] : [];
  });
});

function isRead(program: TypeScriptProgram, call: NodeOf<'call'>, looksAtContext: boolean): boolean {
  const name = calledName(call) ?? '';
  const receiver = receiverOf(call);
  if (name !== 'get' && name !== 'getAll') return READERS.includes(name);
  return looksAtContext || (receiver !== undefined && /reflector/i.test(program.textOf(receiver.span)));
}

function placesIn(program: TypeScriptProgram, target: Expression): MetadataRead['only'][] {
  const placeOf = (value: Value) => {
    const name = value.kind === 'call' && value.node.kind === 'call' ? calledName(value.node) : undefined;
    return name === 'getHandler' ? 'handler' : name === 'getClass' ? 'class' : undefined;
  };
  const written = (node: Node): Value => ({ kind: 'call', callee: { kind: 'unknown' }, args: [], node });
  const valuesAt = (it: Expression) => (it.node.kind === 'call' ? [written(it.node)] : valuesOf(program, it));
  return valuesAt(target)
    .flatMap((value) =>
      value.kind === 'array' && value.isExact ? value.elements.flatMap(valuesAt) : [value],
    )
    .map(placeOf);
}

/** The reads in a class, its superclasses, and the functions and classes that they name or inject. */
export function readsReachedFrom(program: TypeScriptProgram, type: TypeDecl): MetadataRead[] {
  return reachedReads(program)(type);
}

/** The reads that stand in the class or a superclass: a quick part of `readsReachedFrom`. */
export function readsWithin(program: TypeScriptProgram, type: TypeDecl): MetadataRead[] {
  return readsIn(program, program.hierarchyOf(type));
}

type Unit = TypeDecl | NodeOf<'function'>;

function readsIn(program: TypeScriptProgram, units: Unit[]): MetadataRead[] {
  return metadataReadsOf(program).filter(({ call }) => units.some(({ span }) => contains(span, call.span)));
}

const reachedReads = memoize((program: TypeScriptProgram) => {
  const usedBy = memoize((unit: Unit) => unitsUsedBy(program, unit));
  return memoize((type: TypeDecl) => {
    let reached = new Set<Unit>(program.hierarchyOf(type));
    for (let hop = 0; hop < MOST_HOPS; hop++)
      reached = new Set([...reached, ...[...reached].flatMap(usedBy)]);
    return readsIn(program, [...reached]);
  });
});

function unitsUsedBy(program: TypeScriptProgram, unit: Unit): Unit[] {
  const members = unit.kind === 'function' ? [] : membersOf(unit);
  const roots = unit.kind === 'function' ? [unit.body] : members.flatMap((it) => bodyOf(it)?.root ?? []);
  const nodes = roots.flatMap(descendantsOf);
  const types = [
    ...members.filter((member) => member.declares === 'field'),
    ...members.flatMap((it) => (it.declares === 'method' && it.kind === 'constructor' ? it.parameters : [])),
    ...nodes.filter((node) => node.kind === 'new'),
  ].map(({ type }) => type);
  return [
    ...types.flatMap((type) => (type ? [program.resolveType(type)] : [])),
    ...nodes.filter((node) => node.kind === 'name').map((name) => program.resolve(name)),
  ].flatMap((value): Unit[] => {
    if (value.kind === 'type') return program.hierarchyOf(value.decl);
    return value.kind === 'function' && value.code.kind === 'function' ? [value.code] : [];
  });
}

/** The project's guards and interceptors, bound or not. */
export const enhancerClassesOf = memoize((program: TypeScriptProgram) =>
  program
    .filesMentioning(['canActivate', 'NestInterceptor', 'CallHandler'])
    .flatMap((file) => program.classesOf(file))
    .flatMap((type): { type: TypeDecl; kind: 'guard' | 'interceptor' }[] => {
      if (program.memberNamed(type, 'canActivate')) return [{ type, kind: 'guard' }];
      return program.memberNamed(type, 'intercept') ? [{ type, kind: 'interceptor' }] : [];
    }),
);
