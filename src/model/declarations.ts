import type { Argument, Node } from './code.js';
import type { Span } from './span.js';

export type Language = 'java' | 'kotlin' | 'typescript';

/** Names in the model are as written; resolving them is the job of src/semantics. */
export interface SourceFile {
  path: string;
  language: Language;
  text: string;
  /** Empty for the default package and for TypeScript. */
  packageName: string;
  packageSpan?: Span;
  imports: Import[];
  /** TypeScript only. */
  exports: Export[];
  /** Top-level types; the others hang off `nested` or stand in a body. */
  types: TypeDecl[];
  /** Code outside any type: a TypeScript module's statements, Kotlin's top-level functions and properties. */
  topLevel?: Body;
  /** What did not parse. No finding is raised from these stretches. */
  damaged: Span[];
  /** Whether one of those stretches is sound code that nests past the limit. */
  isTooDeep?: boolean;
}

export interface Import {
  /** JVM: the package or type that holds the name. TypeScript: the module specifier. */
  from: string;
  /** The name in `from`; `*` for a wildcard or namespace import, `default` for a default import. */
  name: string;
  /** The name it has in this file; empty for a JVM wildcard. */
  localName: string;
  isStatic?: boolean;
  /** The `type` keyword that erases a TypeScript import. */
  typeKeyword?: Span;
  /** The whole statement. */
  span: Span;
}

export interface Export {
  /** `*` for `export * from`. */
  exportedName: string;
  /** The local name, or the name in `from` (`*` for the whole module). */
  name: string;
  from?: string;
  isTypeOnly?: boolean;
}

/** An annotation or a decorator. */
export interface Annotation {
  /** As written, without `@`, perhaps dotted. */
  name: string;
  /** A lone JVM value has no name. */
  args: Argument[];
  /** Kotlin's `field`, `get`, `param`... */
  useSite?: string;
  /** TypeScript: the whole expression after `@`. */
  expression?: Node;
  span: Span;
}

export interface TypeRef {
  /**
   * `array` holds its element in `args`, `wildcard` its bound, `union` and `intersection` their parts.
   * A Kotlin function type is an `other` that holds its receiver.
   */
  kind: 'named' | 'array' | 'wildcard' | 'union' | 'intersection' | 'object' | 'literal' | 'other';
  /** For `named`: as written, perhaps dotted; primitives and keywords too. Otherwise empty. */
  name: string;
  args: TypeRef[];
  /** Type-use annotations, as in `List<@Valid Item>`. */
  annotations: Annotation[];
  /** Kotlin's `T?`. */
  isNullable?: boolean;
  /** The property types of an inline `object` type. */
  properties?: { name: string; type: TypeRef }[];
  span: Span;
}

export interface TypeParameter {
  name: string;
  bounds: TypeRef[];
}

export interface Modifier {
  name: string;
  span: Span;
}

export type Visibility = 'public' | 'protected' | 'package' | 'private';

interface Declared {
  /** A TypeScript `#private` name keeps its `#`. */
  name: string;
  nameSpan: Span;
  /** From the first annotation or modifier to the end; doc comments are outside. */
  span: Span;
  annotations: Annotation[];
  /** The keywords as written. */
  modifiers: Modifier[];
}

/** What the language makes of the modifiers and their absence, before any compiler plugin. */
interface Traits {
  /** Kotlin's `internal` is public. */
  visibility: Visibility;
  isStatic: boolean;
  isFinal: boolean;
  isAbstract: boolean;
}

export interface TypeDecl extends Declared, Traits {
  declares: 'type';
  /** `object` is a Kotlin object or companion; `alias` is a `type` or `typealias`. */
  kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation' | 'object' | 'anonymous' | 'alias';
  /** With the package and outer types, joined by dots. */
  qualifiedName: string;
  file: SourceFile;
  /** Set for nested, local and anonymous types. An inner class is one with `outer` and without `isStatic`. */
  outer?: TypeDecl;
  typeParameters: TypeParameter[];
  /** The superclass, an anonymous class's base type, or what an alias stands for. */
  extends?: TypeRef;
  /** TypeScript: the expression after `extends`, such as `PartialType(CreateUser)`. */
  extendsExpression?: Node;
  /** Implemented interfaces, or those an interface extends. */
  implements: TypeRef[];
  /** Kotlin's `Interface by delegate`. */
  delegated?: TypeRef[];
  fields: FieldDecl[];
  /** In source order, constructors and initialiser blocks included. */
  methods: MethodDecl[];
  nested: TypeDecl[];
  /** The braces and what is between them. */
  bodySpan?: Span;
}

export interface MethodDecl extends Declared, Traits {
  declares: 'method';
  kind: 'method' | 'constructor' | 'initializer' | 'getter' | 'setter';
  owner: TypeDecl;
  typeParameters: TypeParameter[];
  parameters: ParameterDecl[];
  /** The parentheses and what is between them. */
  parametersSpan?: Span;
  /** The receiver of a Kotlin extension function. */
  receiverType?: TypeRef;
  returnType?: TypeRef;
  throws: TypeRef[];
  /** The default of an annotation's attribute. */
  defaultValue?: Node;
  body?: Body;
}

/** Also a property, a record component, an enum constant, or a constructor parameter that declares a property. */
export interface FieldDecl extends Declared, Traits {
  declares: 'field';
  owner: TypeDecl;
  type?: TypeRef;
  isOptional?: boolean;
  /** The constructor parameter that declares it; the two share their annotations. */
  parameter?: ParameterDecl;
  initializer?: Body;
}

export interface ParameterDecl extends Declared {
  declares: 'parameter';
  method: MethodDecl;
  /** For varargs, the array type. */
  type?: TypeRef;
  isVariadic: boolean;
  /** Has a default value or, in TypeScript, a `?`. */
  isOptional: boolean;
}

export type Member = MethodDecl | FieldDecl;
export type Declaration = TypeDecl | Member | ParameterDecl;

export interface Body {
  span: Span;
  /**
   * Built on first use, which costs a parse: look in the text first. Always a `block` with its parents
   * linked; an expression body or a field's initialiser stands in it as one `return`.
   */
  readonly root: Node;
}
