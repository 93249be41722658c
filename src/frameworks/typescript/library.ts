/** What makes a framework call a method. */
export type EntryKind = 'route' | 'resolver' | 'message' | 'gateway' | 'job' | 'listener';

/** What a piece of advice does, in the words of a message. */
export type Concern =
  | 'guard'
  | 'access check'
  | 'interceptor'
  | 'middleware'
  | 'pipe'
  | 'exception filter'
  | 'rate limit'
  | 'cache'
  | 'cache eviction'
  | 'transaction'
  | 'request context'
  | 'validation'
  | 'retry'
  | 'asynchronous execution'
  | 'advice';

export type TypeScriptMechanism =
  /** The framework reads metadata when it routes. */
  | 'dispatcher'
  /** A second object delegates to the instance. */
  | 'proxy'
  /** The decorator replaces the method. */
  | 'woven'
  /** The container replaces the method on each instance that it manages. */
  | 'instance'
  /** The container replaces the method on the prototype when it starts. */
  | 'start-up';

export type Framework = 'NestJS' | 'LoopBack' | 'routing-controllers' | 'type-graphql' | 'Ts.ED' | 'Midway';

export type Role =
  /** Makes the method a handler. */
  | { is: 'entry'; kind: EntryKind }
  /** Makes the class one whose handlers are looked for. */
  | { is: 'host' }
  | {
      is: 'advice';
      concern: Concern;
      mechanism: TypeScriptMechanism;
      /** Its arguments each name a guard or the like, and several decorators add up. */
      isList?: boolean;
      /** It only tunes advice that something else applies. */
      isSetting?: boolean;
      /** It replaces the method without copying what other decorators recorded on it. */
      dropsMetadata?: boolean;
    }
  /** Known to be no advice, whatever its name. */
  | { is: 'inert' };

export interface Library {
  /** The packages that export the decorators; a name ending in `/` is a whole scope. */
  packages: string[];
  framework?: Framework;
  decorators: Record<string, Role>;
}

/** How a framework finds handlers and their advice. */
export interface Dispatch {
  /** It records on the method's function, so replacing the function loses the record. */
  recordsOnFunction: boolean;
  /** What an override without decorators is left with. */
  bareOverride: 'loses-handler' | 'keeps-all' | 'loses-advice';
  /** Whether an override that repeats the handler's decorator keeps the advice. */
  redeclaredKeepsAdvice: boolean;
  /** Whether a handler that a subclass inherits keeps the advice of the method and of the base class. */
  inheritedKeepsAdvice: boolean;
  /** Whether a property that holds a function can be a handler. */
  callsProperties: boolean;
}

export function each(names: string, role: Role): Record<string, Role> {
  return Object.fromEntries(names.split(' ').map((name) => [name, role]));
}

export const entry = (kind: EntryKind): Role => ({ is: 'entry', kind });

type AdviceOptions = Pick<Extract<Role, { is: 'advice' }>, 'isList' | 'isSetting' | 'dropsMetadata'>;

export function advice(concern: Concern, mechanism: TypeScriptMechanism, options: AdviceOptions = {}): Role {
  return { is: 'advice', concern, mechanism, ...options };
}

export const HOST: Role = { is: 'host' };

export const INERT: Role = { is: 'inert' };
