import type { Node } from '../../model/code.js';
import type { FieldDecl, MethodDecl, ParameterDecl, TypeDecl, TypeRef } from '../../model/declarations.js';
import { linkParents } from '../../model/walk.js';
import { arrayOf, says, type Declared } from '../jvm/reader.js';
import { childOf, fieldOf, tokenOf, type Syntax } from '../jvm/syntax.js';
import { asAnnotationValue, declared } from './annotations.js';
import { readArguments, readCode } from './code.js';
import { readAnonymous, visibilityOf } from './declarations.js';
import type { KotlinReader } from './kotlin-reader.js';
import { functionStatements, initialValueIn } from './statements.js';
import { typeIn, typeParametersOf } from './types.js';

/** Members are final unless opened; `override` and an interface open them. */
function traitsOf(head: Declared, owner: TypeDecl, hasCode: boolean) {
  const isAbstract = says(head, 'abstract') || (owner.kind === 'interface' && !hasCode);
  const isOpen = isAbstract || says(head, 'open') || says(head, 'override') || owner.kind === 'interface';
  const isJvmStatic = head.annotations.some(
    ({ name }) => name === 'JvmStatic' || name === 'kotlin.jvm.JvmStatic',
  );
  return {
    owner,
    visibility: visibilityOf(head),
    isStatic: isJvmStatic || says(head, 'const'),
    isFinal: says(head, 'final') || !isOpen,
    isAbstract,
  };
}

function method(kind: MethodDecl['kind'], head: Declared, owner: TypeDecl, hasCode: boolean): MethodDecl {
  const traits = traitsOf(head, owner, hasCode);
  const isFinal = traits.isFinal && kind !== 'constructor' && kind !== 'initializer';
  return {
    declares: 'method',
    kind,
    typeParameters: [],
    parameters: [],
    throws: [],
    ...head,
    ...traits,
    isFinal,
  };
}

/** A function, a secondary constructor or an `init` block. */
export function readFunction(reader: KotlinReader, syntax: Syntax, owner: TypeDecl): MethodDecl {
  const name = fieldOf(syntax, 'name');
  const list = childOf(syntax, 'function_value_parameters');
  const code = childOf(syntax, 'function_body') ?? childOf(syntax, 'block');
  const delegation = childOf(syntax, 'constructor_delegation_call');
  const head = declared(reader, syntax, name ?? syntax.tokens[0] ?? syntax);
  if (!name) head.name = list ? owner.name : '<init>';
  const member = method(
    name ? 'method' : list ? 'constructor' : 'initializer',
    head,
    owner,
    code !== undefined,
  );
  const firstType = typeIn(reader, syntax);
  member.receiverType = name && firstType && firstType.span.start < name.start ? firstType : undefined;
  member.returnType = list && typeIn(reader, syntax, list.end);
  member.typeParameters = typeParametersOf(reader, syntax);
  member.throws = thrownBy(head);
  if (list) readParameters(reader, list, member);
  const start = delegation ?? code;
  if (!start) return member;
  member.body = reader.body({ start: start.start, end: syntax.end }, member, () => [
    ...(delegation ? [constructorCall(reader, delegation, member)] : []),
    ...(code ? functionStatements(reader, code, member) : []),
  ]);
  return member;
}

function thrownBy({ annotations }: Declared): TypeRef[] {
  return annotations
    .filter(({ name }) => name === 'Throws' || name === 'kotlin.jvm.Throws')
    .flatMap(({ args }) => args.flatMap(({ value }) => (value.kind === 'array' ? value.elements : value)))
    .flatMap((value) => (value.kind === 'classLiteral' ? value.type : []));
}

function constructorCall(reader: KotlinReader, syntax: Syntax, member: MethodDecl): Node {
  const callee: Node = {
    kind: tokenOf(syntax, 'this') ? 'this' : 'super',
    span: reader.span(syntax.tokens[0] ?? syntax),
  };
  const args = readArguments(reader, childOf(syntax, 'value_arguments')?.children ?? [], member);
  return { kind: 'call', callee, args, typeArgs: [], span: reader.span(syntax) };
}

/** A function's default values follow their parameters as siblings; a class's stand inside them. */
function readParameters(reader: KotlinReader, list: Syntax, member: MethodDecl): void {
  member.parametersSpan = reader.span(list);
  member.parameters = list.children.flatMap((syntax, index): ParameterDecl | [] => {
    if (!syntax.type.endsWith('parameter')) return [];
    const next = list.children[index + 1];
    const defaultValue = syntax.children[2] ?? (next?.type.endsWith('parameter') ? undefined : next);
    const head = declared(
      reader,
      { start: syntax.start, end: (defaultValue ?? syntax).end },
      syntax.children[0] ?? syntax,
    );
    const type = typeIn(reader, syntax);
    const isVariadic = says(head, 'vararg');
    const isOptional = defaultValue !== undefined;
    return {
      declares: 'parameter',
      method: member,
      type: type && isVariadic ? arrayOf(type) : type,
      isVariadic,
      isOptional,
      ...head,
    };
  });
}

export function readPrimaryConstructor(
  reader: KotlinReader,
  syntax: Syntax,
  superCall: Syntax | undefined,
  owner: TypeDecl,
): void {
  const list = childOf(syntax, 'class_parameters') ?? syntax;
  const head = { ...declared(reader, syntax, owner.nameSpan), name: owner.name };
  const constructor = method('constructor', head, owner, true);
  readParameters(reader, list, constructor);
  if (superCall)
    constructor.body = reader.body(superCall, constructor, () => [
      constructorCall(reader, superCall, constructor),
    ]);
  if (owner.kind !== 'annotation') owner.methods.push(constructor);
  constructor.parameters.forEach((parameter, index) => {
    const written = list.children[index] ?? list;
    const { name, nameSpan, span, annotations, modifiers, type } = parameter;
    const head = { name, nameSpan, span, annotations, modifiers };
    if (owner.kind === 'annotation') owner.methods.push(readAttribute(reader, written, head, type, owner));
    else if (tokenOf(written, 'val') ?? tokenOf(written, 'var')) {
      owner.fields.push({ ...field(written, head, owner, type), parameter });
    }
  });
}

/** An annotation class's properties are methods on the JVM, as in Java. */
function readAttribute(
  reader: KotlinReader,
  syntax: Syntax,
  head: Declared,
  type: TypeRef | undefined,
  owner: TypeDecl,
): MethodDecl {
  const written = syntax.children[2];
  const defaultValue =
    written && linkParents(asAnnotationValue(readCode(reader, written, { owner, isStatic: true })));
  return {
    ...method('method', head, owner, false),
    isFinal: false,
    isAbstract: true,
    returnType: type,
    defaultValue,
  };
}

/** A property is final when it is a `val`, like the field behind it. */
function field(syntax: Syntax, head: Declared, owner: TypeDecl, type: TypeRef | undefined): FieldDecl {
  const traits = traitsOf(head, owner, childOf(syntax, 'getter') !== undefined);
  return { declares: 'field', type, ...head, ...traits, isFinal: !tokenOf(syntax, 'var') };
}

/** Written accessors become methods under their JVM names. */
export function readProperty(reader: KotlinReader, syntax: Syntax, owner: TypeDecl): void {
  const variable = childOf(syntax, 'variable_declaration') ?? syntax;
  const head = declared(reader, syntax, variable.children[0] ?? variable);
  const property = field(syntax, head, owner, typeIn(reader, variable));
  const value = initialValueIn(syntax);
  if (value)
    property.initializer = reader.body(value, property, () =>
      reader.returning(readCode(reader, value, property)),
    );
  owner.fields.push(property);
  for (const accessor of syntax.children) {
    const code = childOf(accessor, 'function_body');
    if (code && (accessor.type === 'getter' || accessor.type === 'setter')) {
      owner.methods.push(readAccessor(reader, accessor, code, property));
    }
  }
}

function readAccessor(reader: KotlinReader, syntax: Syntax, code: Syntax, property: FieldDecl): MethodDecl {
  const isGetter = syntax.type === 'getter';
  const own = declared(reader, syntax, syntax.tokens[0] ?? syntax);
  const { visibility, isFinal } = traitsOf(property, property.owner, true);
  const accessor: MethodDecl = {
    ...method(isGetter ? 'getter' : 'setter', own, property.owner, true),
    name: accessorName(property.name, isGetter),
    visibility: own.modifiers.length > 0 ? visibilityOf(own) : visibility,
    isFinal,
    returnType: isGetter ? property.type : undefined,
  };
  const value = childOf(syntax, 'identifier');
  if (value) {
    const head = declared(reader, value, value);
    accessor.parameters.push({
      declares: 'parameter',
      method: accessor,
      type: property.type,
      isVariadic: false,
      isOptional: false,
      ...head,
    });
  }
  accessor.body = reader.body(code, accessor, () => functionStatements(reader, code, accessor));
  return accessor;
}

function accessorName(property: string, isGetter: boolean): string {
  if (/^is\p{Lu}/u.test(property)) return isGetter ? property : `set${property.slice(2)}`;
  return (isGetter ? 'get' : 'set') + property.charAt(0).toUpperCase() + property.slice(1);
}

export function readEnumEntry(reader: KotlinReader, syntax: Syntax, owner: TypeDecl): FieldDecl {
  const head = declared(reader, syntax, syntax.children[0] ?? syntax);
  const type: TypeRef = { kind: 'named', name: owner.name, args: [], annotations: [], span: head.nameSpan };
  const entry: FieldDecl = { ...field(syntax, head, owner, type), isStatic: true };
  if (syntax.children.length === 1) return entry;
  entry.initializer = reader.body(syntax, entry, () => {
    const args = readArguments(reader, childOf(syntax, 'value_arguments')?.children ?? [], entry);
    const body = childOf(syntax, 'class_body') && readAnonymous(reader, syntax, entry, type);
    return reader.returning({ kind: 'new', type, args, body, span: reader.span(syntax) });
  });
  return entry;
}
