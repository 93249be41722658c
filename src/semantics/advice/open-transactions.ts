import {
  CONTAINER_EVENTS,
  ENTRY_ANNOTATIONS,
  ENTRY_TYPES,
  EVENT_LISTENERS,
  OBSERVES,
  OBSERVES_ASYNC,
  TRANSACTIONAL_TYPES,
} from '../../frameworks/jvm-callers.js';
import type { Member, MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Related } from '../../model/finding.js';
import type { JvmProgram } from '../jvm/program.js';
import type { TransactionSettings } from './advice.js';
import { likelyCallsTo, selfCallsTo } from './calls.js';
import { entriesOf, type Concern, type Entry } from './entries.js';
import { adviceOn } from './lookup.js';

/** Whether a transaction is open along one way of reaching some code. */
export type TransactionState =
  | { is: 'open'; witness: Related; holder: string; settings?: TransactionSettings }
  | { is: 'closed'; witness: Related }
  /** Nothing in view calls the method at which this way begins. */
  | { is: 'uncalled'; witness: Related }
  /** Decided at run time, or too far away to follow. */
  | { is: 'unknown' };

/** How many callers up the search goes on for, counted in methods. */
const MOST_METHODS = 8;

/** What the entry itself settles; undefined for a method that runs in whatever its caller has open. */
export function stateAt(program: JvmProgram, entry: Entry): TransactionState | undefined {
  switch (entry.kind) {
    case 'lifecycle':
      return closed(entry.member, 'runs on the bare object, with no transaction');
    case 'thread':
      return {
        is: 'closed',
        witness: { span: entry.node.span, message: 'the code goes to another thread here' },
      };
    case 'transaction': {
      const witness = { span: entry.node.span, message: 'the transaction begins here' };
      const state = { is: 'open', witness, holder: 'the enclosing', settings: entry.settings } as const;
      return !entry.settings || opens(entry.settings) ? state : { is: 'unknown' };
    }
    case 'stored':
    case 'passed':
      return { is: 'unknown' };
    case 'method':
      return stateOfMethod(program, entry);
  }
}

function opens({ propagation }: TransactionSettings): boolean {
  return ['REQUIRED', 'REQUIRES_NEW', 'NESTED', 'MANDATORY'].includes(propagation);
}

function closed(member: Member, reason: string): TransactionState {
  return { is: 'closed', witness: { span: member.nameSpan, message: `${nameOf(member)} ${reason}` } };
}

export function nameOf(member: Member): string {
  if (member.declares === 'field') return `the initialiser of \`${member.name}\``;
  if (member.kind === 'constructor') return 'the constructor';
  return member.kind === 'initializer' ? 'the initialiser block' : `\`${member.name}\``;
}

function stateOfMethod(
  program: JvmProgram,
  { method, advice }: Extract<Entry, { kind: 'method' }>,
): TransactionState | undefined {
  const settings = advice[0]?.transaction;
  const open = (message: string) =>
    ({
      is: 'open',
      witness: { span: method.nameSpan, message },
      holder: `\`${method.name}\`'s`,
      settings,
    }) as const;
  if (settings && opens(settings)) return open(`\`${method.name}\` runs in a transaction`);
  if (settings && settings.propagation !== 'SUPPORTS') return closed(method, `is ${settings.propagation}`);
  if (isEntryPoint(program, method)) return closed(method, 'is called by the framework, with no transaction');
  if (adviceOn(program, method, method.owner).some(({ family }) => family.id === 'async'))
    return closed(method, 'runs on a thread of its own, with no transaction');
  if (implementsAny(program, method, TRANSACTIONAL_TYPES))
    return open("Spring Batch opens the step's transaction");
  return undefined;
}

/** Whether a framework calls the method at the start of a thread's work. */
export function isEntryPoint(program: JvmProgram, method: MethodDecl): boolean {
  const has = (names: string[]) =>
    [method, ...program.overriddenBy(method)].some((each) => program.annotationsOn(each, names).length > 0);
  const header = () => program.textOf({ ...method.span, end: method.body?.span.start ?? method.span.end });
  return (
    has(ENTRY_ANNOTATIONS) ||
    hasParameterWith(program, method, OBSERVES_ASYNC) ||
    (method.isStatic && method.name === 'main') ||
    implementsAny(program, method, ENTRY_TYPES) ||
    (isListener(program, method) && CONTAINER_EVENTS.test(header()))
  );
}

export function isListener(program: JvmProgram, method: MethodDecl): boolean {
  return (
    method.name === 'onApplicationEvent' ||
    program.annotationsOn(method, EVENT_LISTENERS).length > 0 ||
    hasParameterWith(program, method, OBSERVES)
  );
}

function hasParameterWith(program: JvmProgram, { parameters }: MethodDecl, annotations: string[]): boolean {
  return parameters.some((parameter) => program.annotationsOn(parameter, annotations).length > 0);
}

function implementsAny(program: JvmProgram, method: MethodDecl, types: string[]): boolean {
  return (
    /^(run|execute|executeInternal|read|process|write)$/.test(method.name) &&
    types.some((type) => program.isSubtype(method.owner, type))
  );
}

/** The states in which the project calls the method, nearest callers first. Lazy, since each step is a search. */
export function* statesOfCallers(
  program: JvmProgram,
  start: MethodDecl,
  startBean: TypeDecl,
  concern: Concern,
): Generator<TransactionState> {
  const methods = new Map([[start, startBean]]);
  let searched = 0;
  for (const [method, bean] of methods) {
    if (searched++ === MOST_METHODS) return yield { is: 'unknown' };
    let isCalled = false;
    for (const { site, caller } of callsTo(program, method, bean)) {
      isCalled ||= site.member !== method;
      for (const entry of entriesOf(program, site, caller, concern)) {
        const state = stateAt(program, entry);
        if (state) yield state;
        else if (entry.kind === 'method' && !methods.has(entry.method)) methods.set(entry.method, caller);
      }
    }
    if (isListener(program, method)) yield { is: 'unknown' };
    else if (!isCalled)
      yield {
        is: 'uncalled',
        witness: {
          span: method.nameSpan,
          message: `\`${method.name}\` starts no transaction, and no call to it is in view`,
        },
      };
  }
}

function* callsTo(program: JvmProgram, method: MethodDecl, bean: TypeDecl) {
  for (const site of selfCallsTo(program, method, bean)) yield { site, caller: bean };
  for (const site of likelyCallsTo(program, method)) yield { site, caller: site.member.owner };
}
