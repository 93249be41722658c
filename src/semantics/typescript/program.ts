import type { Config } from '../../config/config.js';
import type { Node, NodeOf } from '../../model/code.js';
import type {
  Annotation,
  Body,
  Declaration,
  FieldDecl,
  Import,
  Member,
  MethodDecl,
  SourceFile,
  TypeDecl,
  TypeRef,
} from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import type { Module, Source, Workspace } from '../../workspace/workspace.js';
import type { Evaluator } from './code/evaluator.js';
import type { Constant, Expression, Value, Variable } from './values.js';

export { createTypeScriptProgram } from './create-program.js';

/** One thing that a written decorator does, after the project's factories and `applyDecorators` are followed. */
export type Effect = EffectShape & {
  /** What stands on the declaration. */
  written: Annotation;
  on: Declaration;
  /** Whether a condition that is not constant decides that it applies. */
  isConditional: boolean;
};

export type EffectShape =
  /**
   * A package's decorator, or a package's function that a project decorator hands its target to, such as
   * class-validator's `registerDecorator`. What `createParamDecorator(...)` returns has that name, and the
   * arguments it is used with. `node` is where it is called.
   */
  | { kind: 'library'; from: string; name: string; args: Expression[]; node: Node }
  /** `SetMetadata`, `Reflector.createDecorator` or `Reflect.defineMetadata`. `key` is as from `keyOf`, and `keyNames` are words by which code can name it. */
  | {
      kind: 'metadata';
      key: string | undefined;
      keyNames: string[];
      value?: Expression;
      isOnFunction: boolean;
    }
  /** A decorator of the project, by the name it is declared under. What it does is in the effects that follow. */
  | { kind: 'project'; name: string; args: Expression[] }
  /** Project code that puts another function in the method's place; a property has no descriptor to change. */
  | { kind: 'wrapper'; keepsMetadata: boolean; needsDescriptor: boolean; node: Node }
  /** A class decorator that hands out a `Proxy` in place of each instance. */
  | { kind: 'proxy'; creation: Expression }
  /** Project code that notes the member elsewhere: in the list, map or property of this name. */
  | { kind: 'record'; store: string; node: Node }
  /** `declare`d, or too dynamic to follow: it may do anything. */
  | { kind: 'unknown' };

export type EffectOf<K extends Effect['kind']> = Extract<Effect, { kind: K }>;

export interface CompilerOptions {
  /** The tsconfig that covers the file; undefined when there is none. */
  configFile?: string;
  /** False when there is no tsconfig, or one that it extends could not be read. */
  isComplete: boolean;
  experimentalDecorators?: boolean;
  emitDecoratorMetadata?: boolean;
  /** After `strict`. */
  strictNullChecks?: boolean;
  /** Where the option's value is written, in whichever tsconfig sets it. */
  spanOf(option: string): Span | undefined;
}

/** The questions that TypeScript answers before any framework. Files are parsed as the answers need them. */
export interface TypeScriptProgram {
  workspace: Workspace;
  config: Config;
  moduleOf(at: { span: Span }): Module;
  fileOf(at: { span: Span }): SourceFile;
  textOf(span: Span): string;
  optionsOf(at: { span: Span }): CompilerOptions;

  // Finding code without parsing it all. Front-end files are never among the answers.

  /** Files whose text passes the test. Parses only those. */
  filesWhere(test: (source: Source) => boolean): SourceFile[];
  /** Files that contain one of the words. */
  filesMentioning(words: readonly string[]): SourceFile[];
  /** Classes with a decorator on them, a member or a parameter; those declared inside functions too. */
  decoratedClasses(): TypeDecl[];
  /** Every class of the file, those declared inside functions too. */
  classesOf(file: SourceFile): TypeDecl[];
  /** The module's statements and the bodies of its top-level classes, as far as they contain one of the words. */
  codeMentioning(file: SourceFile, words: readonly string[]): Node[];
  /** Whether a body is worth building for one of the names. */
  mentions(body: Body, names: readonly string[]): boolean;
  /** The project's file that a specifier names. */
  resolveModule(specifier: string, from: SourceFile): SourceFile | undefined;

  // Names and values

  /** For following code step by step, with `bind` and `reachOf`. */
  evaluator: Evaluator;
  /** Follows imports, constants, properties and calls of the project's functions and static methods. */
  evaluate(expression: Node | Expression | undefined): Value;
  /** Like `evaluate`, but stops at the first call, to tell `X.forRoot()` from what it returns. */
  resolve(expression: Node | Expression | undefined): Value;
  constantOf(expression: Node | Expression | undefined): Constant;
  /** Tells metadata keys apart: strings, symbols and `Reflector.createDecorator()` results. Undefined if unknown. */
  keyOf(expression: Node | Expression | undefined): string | undefined;
  /** The local, parameter or module-level variable that a name stands for, in its own file. */
  variableOf(name: NodeOf<'name'>): Variable | undefined;
  /** A `type` (an alias is not followed), an `external`, or `unknown` for a type parameter and unnamed types. */
  resolveType(ref: TypeRef): Value;
  /** The import that brings in the first part of a written name. */
  importOf(name: string, file: SourceFile): Import | undefined;
  /** The project class that an expression is an instance of, by `new` or by a declared type. */
  classOf(node: Node): TypeDecl | undefined;

  // Hierarchy

  /** What follows `extends`, evaluated: a mixin's class, an `external`, or a `call` such as `PartialType(A)`. */
  baseOf(type: TypeDecl): Value | undefined;
  /** The class, then its superclasses in the project, nearest first. */
  hierarchyOf(type: TypeDecl): TypeDecl[];
  /** Transitive. */
  subclassesOf(type: TypeDecl): TypeDecl[];
  /** Its own instance methods and those it inherits without overriding; no constructors. */
  methodsOf(type: TypeDecl): MethodDecl[];
  /** Its own instance fields and those it inherits without declaring them again. */
  fieldsOf(type: TypeDecl): FieldDecl[];
  memberNamed(type: TypeDecl, name: string, isStatic?: boolean): Member | undefined;

  // Decorators

  /** The effects of all its decorators, in the order they are applied: the lowest decorator first. */
  effectsOn(declaration: Declaration): Effect[];
  /** Those of them that are the package's decorators: all, or the named ones. */
  decoratorsOn(declaration: Declaration, packageName: string, ...names: string[]): EffectOf<'library'>[];
}
