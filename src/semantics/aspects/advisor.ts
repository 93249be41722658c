import type { Timing } from '../../frameworks/spring-aop.js';
import type { Node } from '../../model/code.js';
import type { Declaration, MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import type { Module } from '../../workspace/workspace.js';
import type { TransactionSettings } from '../advice/advice.js';
import type { Leaf, Pointcut } from './pointcut.js';

/** A pointcut and what runs where it matches: an aspect's advice method, an XML advisor, or one built in code. */
export interface Advisor extends Linked {
  label: string;
  origin: Span;
  module: Module;
  aspect?: TypeDecl;
  method?: MethodDecl;
  timing?: Timing;
  /** For `tx:advice`: the settings that its method names give, if any. */
  transactionFor?(method: MethodDecl): TransactionSettings | undefined;
}

export interface Linked {
  /** Matches nothing when a fault makes Spring reject it. */
  pointcut: Pointcut;
  faults: Fault[];
  /** Where each designator was written. */
  origins: Map<Leaf, Expression>;
}

/** A pointcut expression, where it stands. */
export interface Expression {
  text: string;
  span: Span;
  owner?: Declaration;
  /** The value that the text was worked out from. */
  node?: Node;
}

export interface Fault {
  at: Expression;
  /** A clause: "`call` needs AspectJ weaving". */
  reason: string;
  /** `rejected` by the parser, `empty` of methods that a proxy reaches, or `cut` short without a word. */
  effect: 'rejected' | 'empty' | 'cut';
  /** What the verdict rests on, as a sentence. */
  assumption?: string;
  /** A question that may help: "Did you mean ...?". */
  hint?: string;
  /** A replacement within the expression that cures it. */
  correction?: { from: string; to: string };
}
