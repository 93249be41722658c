import type { Node, NodeOf } from '../../model/code.js';
import type { MethodDecl, ParameterDecl, SourceFile, TypeDecl } from '../../model/declarations.js';

/** What a name can stand for inside a function or a method. */
export type Variable = NodeOf<'variable'> | ParameterDecl;

/** The arguments of the calls that were followed to get somewhere. */
export type Bindings = ReadonlyMap<Variable, Expression | Value>;

/** Code that has not been evaluated yet, so that its imports stay unparsed until someone asks. */
export interface Expression {
  node: Node;
  bindings?: Bindings;
}

export type Constant = string | number | boolean | null | undefined;

/** As much as the source tells about what an expression yields. */
export type Value =
  | { kind: 'constant'; value: Constant }
  /** A class, interface, enum or alias of the project; `bindings` for one that a function returns. */
  | { kind: 'type'; decl: TypeDecl; bindings?: Bindings }
  /** A package's export, dotted for its members (`Scope.REQUEST`). `from` is empty for a global. */
  | { kind: 'external'; from: string; name: string }
  /** A function of the project, or a static method. */
  | { kind: 'function'; code: NodeOf<'function'> | MethodDecl; bindings?: Bindings }
  /** The result of a call that cannot be followed, such as `ScheduleModule.forRoot()`. */
  | { kind: 'call'; callee: Value; args: Expression[]; node: Node }
  | { kind: 'instance'; of: Value; args: Expression[]; node: Node }
  /**
   * Spreads and `push` calls are worked in. It is not exact when one is conditional or cannot be followed;
   * `elements` then has all that it may hold, with an unknown one for what cannot be followed.
   */
  | { kind: 'array'; elements: Expression[]; isExact: boolean }
  | { kind: 'object'; properties: ReadonlyMap<string, Expression>; isExact: boolean }
  /** A property of a call's result or of an instance. */
  | { kind: 'property'; object: Value; name: string }
  /** `import * as` of one of the project's files. */
  | { kind: 'module'; file: SourceFile }
  /** A condition that is not constant picks one of these; none of them is an `either`. */
  | { kind: 'either'; options: Value[] }
  /** `variable` is set for a parameter that nothing binds and for a `declare`d name. */
  | { kind: 'unknown'; variable?: Variable };

export type ValueOf<K extends Value['kind']> = Extract<Value, { kind: K }>;

export const UNKNOWN: Value = { kind: 'unknown' };

export const UNDEFINED: ValueOf<'constant'> = { kind: 'constant', value: undefined };

export function optionsOf(value: Value): Value[] {
  return value.kind === 'either' ? value.options : [value];
}

export function eitherOf(values: Value[]): Value {
  const options = [...new Set(values.flatMap(optionsOf))];
  return options.length > 1 ? { kind: 'either', options } : (options[0] ?? UNKNOWN);
}

/** Whether the specifier is the package or a path into it. */
export function isInPackage(specifier: string, packageName: string): boolean {
  return specifier === packageName || specifier.startsWith(`${packageName}/`);
}

/** Whether the value, or a library decorator, is one of these exports of the package. */
export function isExport(
  value: { kind: string; from?: string; name?: string },
  packageName: string,
  ...names: string[]
): boolean {
  const { from, name } = value;
  if (from === undefined || name === undefined || !isInPackage(from, packageName)) return false;
  return names.length === 0 || names.includes(name);
}
