import type { Container, Mechanism } from '../../config/config.js';
import type { AdviceFamily } from '../../frameworks/advice-families.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';

/** What should happen around one method of one bean. Whether it can is a separate question: see reach.ts. */
export interface Advice {
  family: AdviceFamily;
  container: Container;
  mechanism: Mechanism;
  /** For messages, without backticks: `@Transactional(REQUIRES_NEW)`, `AuditAspect.log`. */
  label: string;
  /** Equal for two pieces of advice that do the same, so that running under one stands in for the other. */
  key: string;
  /** The annotation, or else the pointcut or XML element, that asks for it. */
  origin: Span;
  /** The annotation on the method, its class or a supertype that selects it. */
  annotation?: FoundAnnotation;
  /** Its pointcut takes in whole layers, so nobody chose this method: a bypass is no more than an info. */
  isSweeping?: boolean;
  /** The container applies it unasked, as it does an enterprise bean's transaction. */
  isDefault?: boolean;
  /** Spring's reader of this annotation skips methods that are not public. */
  isPublicOnly?: boolean;
  /** The container applies it around the bean's lifecycle callbacks too. */
  coversLifecycle?: boolean;
  /** Required when the family's bypass is `transaction`. */
  transaction?: TransactionSettings;
  /** What it rests on, as the sentence that ends the message; turns errors into warnings. */
  assumption?: string;
}

export type Propagation =
  'REQUIRED' | 'REQUIRES_NEW' | 'NESTED' | 'MANDATORY' | 'SUPPORTS' | 'NOT_SUPPORTED' | 'NEVER';

export interface TransactionSettings {
  propagation: Propagation;
  /** Empty for the default transaction manager. */
  manager: string;
  /** The names of the exceptions that roll back, besides the unchecked ones. */
  rollbackFor: string[];
  /** The names of the exceptions that do not. */
  noRollbackFor?: string[];
  readOnly?: boolean;
}

/** Why a mechanism cannot get at a method. */
export type Obstacle = 'private' | 'static' | 'final' | 'not-public' | 'off-interface' | 'final-class';

/** One way in which methods come by advice: annotations, config, pointcuts, another container's interceptors. */
export interface AdviceSource {
  /** Every class for which `adviceOn` may answer, or a supertype of it. Too many only costs time. */
  advisedTypes(program: JvmProgram): TypeDecl[];
  /**
   * `method` is one of `program.methodsOf(bean)`, or a superclass's method that the bean overrides. An annotation
   * on the method counts even where the mechanism cannot reach it; class-wide advice leaves out private and static methods.
   */
  adviceOn(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Advice[];
  /** The reach of a container other than Spring, asked about this source's own advice. */
  obstacleTo?(program: JvmProgram, advice: Advice, method: MethodDecl, bean: TypeDecl): Obstacle | undefined;
}
