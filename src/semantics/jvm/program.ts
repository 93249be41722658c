import type { Config } from '../../config/config.js';
import type { Node, NodeOf } from '../../model/code.js';
import type {
  Annotation,
  Body,
  Declaration,
  FieldDecl,
  MethodDecl,
  ParameterDecl,
  SourceFile,
  TypeDecl,
  TypeRef,
} from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import type { Module, Source, Workspace } from '../../workspace/workspace.js';

/** A type with its names resolved and its type variables filled in. */
export interface JvmType {
  /**
   * Qualified where the source tells, else as written. Kotlin's built-ins have their Java names
   * (`java.lang.String`, `int`, `java.util.List`). An array is `[]` with its element in `args`.
   * A wildcard or an open type variable stands as its bound.
   */
  name: string;
  /** Set for the project's own types. */
  decl?: TypeDecl;
  args: JvmType[];
  /** The name of the type variable that nothing filled in. */
  variable?: string;
  /** Where it was written. */
  ref?: TypeRef;
}

/** An annotation found on a declaration, directly or through composed annotations. */
export interface FoundAnnotation {
  /** Which of the wanted qualified names it is. */
  name: string;
  /** What stands on the declaration: the annotation itself or the composed one that carries it. */
  written: Annotation;
  isDirect: boolean;
  on: Declaration;
  /** The value given under any of these aliases, after `@AliasFor` overrides; undefined when left at its default. */
  attribute(...aliases: string[]): Node | undefined;
}

export type Constant = string | number | boolean;

/** What a name or a field access stands for. */
export type Variable = NodeOf<'variable'> | ParameterDecl | FieldDecl;

export interface CallTarget {
  /** The project's methods that fit best. More than one when argument types leave the overload open. */
  methods: MethodDecl[];
  /** Set when the receiver is, or is an alias of, `this`, `super` or an enclosing instance: that object's type. */
  selfType?: TypeDecl;
  viaSuper: boolean;
}

/** The questions that Java and Kotlin answer alike, before any framework. Files are parsed as the answers need them. */
export interface JvmProgram {
  workspace: Workspace;
  config: Config;
  moduleOf(at: { span: Span }): Module;
  fileOf(at: { span: Span }): SourceFile;
  /** Undefined for a file that is past a limit. */
  parse(source: Source): SourceFile | undefined;
  textOf(span: Span): string;

  // Finding code without parsing it all. These may return more than was asked for, never less.

  /** Types that carry one of the annotations anywhere in them, directly or composed. Indexed: cheap. `where` rules files out by their text. */
  typesUsing(annotations: readonly string[], where?: (text: string) => boolean): TypeDecl[];
  /** Files that contain one of the words. A scan of all text per word: use sparingly. */
  filesMentioning(words: readonly string[]): SourceFile[];
  /** The sources whose text has the word, in the modules that see one of `homes`. Parses nothing. */
  sourcesMentioning(word: string, homes: readonly Module[]): Source[];
  /** Types in the files whose text passes the test. */
  typesWhere(test: (text: string, path: string) => boolean): TypeDecl[];
  /** Whether a body is worth parsing for one of the names. */
  mentions(body: Body, names: readonly string[]): boolean;
  /** Whether any file of the module imports from a package with this prefix. Exact, and parses nothing. */
  importsFrom(module: Module, prefix: string): boolean;

  // Names and types

  /** Whether any source file lies in the package or below it. */
  isProjectPackage(packageName: string): boolean;
  typeNamed(qualifiedName: string, from: Module): TypeDecl | undefined;
  /** With `seenFrom`, the type variables of its supertypes are filled in as it binds them. */
  resolveType(ref: TypeRef, seenFrom?: JvmType | TypeDecl): JvmType;
  /** Which of the qualified names the written name stands for; exact under wildcard imports too. */
  whichOf(written: Annotation | TypeRef, qualifiedNames: readonly string[]): string | undefined;
  /** Strings, numbers and booleans, through constants and `+`. */
  constantOf(node: Node): Constant | undefined;
  /** The type that `X.class` or `X::class` names. */
  classOf(node: Node): JvmType | undefined;
  /** After Kotlin's all-open plugin and Lombok. */
  isFinal(declaration: TypeDecl | MethodDecl | FieldDecl): boolean;

  // Hierarchy

  superclassOf(type: TypeDecl): JvmType | undefined;
  /** All of them, library types included: superclasses nearest first, then interfaces. */
  supertypesOf(type: TypeDecl): JvmType[];
  /** The type, then the project's own among its supertypes. */
  hierarchyOf(type: TypeDecl): readonly TypeDecl[];
  /** Transitive; named types only. */
  subtypesOf(type: TypeDecl | string): TypeDecl[];
  isSubtype(type: TypeDecl, qualifiedName: string): boolean;
  /** Its own methods and those it inherits without overriding; no constructors or initialisers. */
  methodsOf(type: TypeDecl): MethodDecl[];
  /** Its own and its superclasses'. */
  fieldsOf(type: TypeDecl): FieldDecl[];
  /** The declarations that the method overrides or implements in `inType` (by default its owner), nearest first. */
  overriddenBy(method: MethodDecl, inType?: TypeDecl): MethodDecl[];
  /** What runs when the method is called on an instance of the type. */
  implementationOf(method: MethodDecl, inType: TypeDecl): MethodDecl;

  // Annotations

  /** The project's own declaration of an annotation. */
  annotationType(annotation: Annotation): TypeDecl | undefined;
  /** The wanted annotations on this very declaration, direct ones first, then those in the project's composed ones. */
  annotationsOn(declaration: Declaration, qualifiedNames: readonly string[]): FoundAnnotation[];

  // Code

  variableOf(node: Node): Variable | undefined;
  typeOf(node: Node): JvmType | undefined;
  targetOf(call: NodeOf<'call'> | NodeOf<'reference'>): CallTarget;
  /** The type that `new X()` or Kotlin's `X()` builds. */
  constructedBy(node: Node): JvmType | undefined;
}
