import type { Annotation, Member, TypeDecl, TypeRef } from './declarations.js';
import type { Span } from './span.js';

/** Statements and expressions of all three languages, cut down to what the rules ask about. */
export type Node = Shape & {
  span: Span;
  /** The body of a local or anonymous class's member has the `class` or `new` node as its parent. */
  parent?: Node;
};

export type NodeOf<K extends Node['kind']> = Extract<Node, { kind: K }>;

export interface Argument {
  name?: string;
  value: Node;
}

/** Parentheses, `await`, `!`, `!!` and `satisfies` are dropped. An expression statement is its expression. */
export type Shape =
  /** `type` is the Java type of the literal: `int`, `long`, `float`, `double`, `char`, `boolean` or `String`. */
  | { kind: 'literal'; value: string | number | boolean | null; type?: string }
  | { kind: 'name'; name: string }
  /** `label` is the `Outer` of `Outer.this`, `this@Outer`, `Outer.super` and `super<Outer>`. */
  | { kind: 'this'; label?: string }
  | { kind: 'super'; label?: string }
  /** `a.b`, `a?.b` and `a['b']`. */
  | { kind: 'member'; object: Node; name: string; nameSpan: Span }
  | { kind: 'index'; object: Node; index: Node }
  /** A trailing Kotlin lambda is the last argument. Kotlin's constructor calls are plain calls. */
  | { kind: 'call'; callee: Node; args: Argument[]; typeArgs: TypeRef[] }
  | { kind: 'new'; type: TypeRef; args: Argument[]; body?: TypeDecl }
  /** `this::m`, `Type::m` and `::m`. */
  | { kind: 'reference'; object?: Node; name: string }
  /** A lambda or function; `parameters` are `variable` nodes. A TypeScript `function` and a Kotlin extension bind their own `this`. */
  | { kind: 'function'; parameters: Node[]; body: Node; bindsThis: boolean; returnType?: TypeRef }
  | { kind: 'classLiteral'; type: TypeRef }
  | { kind: 'annotation'; annotation: Annotation }
  | { kind: 'array'; elements: Node[] }
  /** A spread entry has no name and a `spread` value; a computed key is in `key`. */
  | { kind: 'object'; properties: { name?: string; key?: Node; value: Node }[] }
  | { kind: 'spread'; value: Node }
  /** A string template is a chain of `+`. */
  | { kind: 'binary'; operator: string; left: Node; right: Node }
  | { kind: 'unary'; operator: string; value: Node }
  | { kind: 'assign'; target: Node; value: Node }
  | { kind: 'cast'; type: TypeRef; value: Node }
  /** `if` and `?:`. */
  | { kind: 'conditional'; test: Node; then: Node; otherwise?: Node }
  /** `member` is set on the root of a member's body. */
  | { kind: 'block'; statements: Node[]; member?: Member }
  /**
   * A local, a lambda or catch parameter, a pattern binding or a named function. A destructured name has a
   * `member` as its value. A loop variable has what it runs over in `elementOf`.
   */
  | { kind: 'variable'; name: string; type?: TypeRef; value?: Node; elementOf?: Node }
  | { kind: 'class'; type: TypeDecl }
  | { kind: 'return'; value?: Node }
  | { kind: 'throw'; value: Node }
  /** Resources stand first in `body`. */
  | { kind: 'try'; body: Node; catches: Node[]; finally?: Node }
  | { kind: 'catch'; types: TypeRef[]; variable?: Node; body: Node }
  /** Anything else, with the nodes inside it. It scopes the variables among its children. */
  | { kind: 'other'; construct: 'loop' | 'switch' | 'other'; children: Node[] };
