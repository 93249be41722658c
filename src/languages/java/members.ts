import type { Node } from '../../model/code.js';
import type {
  Body,
  FieldDecl,
  MethodDecl,
  ParameterDecl,
  TypeDecl,
  TypeRef,
} from '../../model/declarations.js';
import { contains, startOf } from '../../model/span.js';
import { linkParents } from '../../model/walk.js';
import { arrayOf, says, type Declared } from '../jvm/reader.js';
import { childOf, childrenOfType, fieldOf, type Syntax } from '../jvm/syntax.js';
import { readCode, readCreation } from './code.js';
import { declared, isInterface, visibilityOf } from './declarations.js';
import type { JavaReader } from './java-reader.js';
import { statementsIn } from './statements.js';
import { annotationsIn, readType, typeParametersOf, typesIn, withDimensions } from './types.js';

const METHOD_KINDS: Record<string, MethodDecl['kind']> = {
  method_declaration: 'method',
  annotation_type_element_declaration: 'method',
  constructor_declaration: 'constructor',
  compact_constructor_declaration: 'constructor',
};

export function readMethod(reader: JavaReader, syntax: Syntax, owner: TypeDecl): MethodDecl {
  const kind = METHOD_KINDS[syntax.type] ?? 'initializer';
  const head = kind === 'initializer' ? initializerHead(reader, syntax) : declared(reader, syntax);
  const body = kind === 'initializer' ? (childOf(syntax, 'block') ?? syntax) : fieldOf(syntax, 'body');
  const parameters = fieldOf(syntax, 'parameters');
  const defaultValue = fieldOf(syntax, 'value');
  const method: MethodDecl = {
    declares: 'method',
    kind,
    owner,
    visibility: kind === 'constructor' && owner.kind === 'enum' ? 'private' : visibilityOf(head, owner),
    isStatic: says(head, 'static'),
    isFinal: says(head, 'final'),
    isAbstract: !body && !says(head, 'native'),
    typeParameters: typeParametersOf(reader, syntax),
    parameters: [],
    parametersSpan: parameters && reader.span(parameters),
    returnType: declaredType(reader, syntax),
    throws: typesIn(reader, childOf(syntax, 'throws')),
    defaultValue: defaultValue && linkParents(readCode(reader, defaultValue, { owner, isStatic: true })),
    body: undefined,
    ...head,
  };
  method.parameters =
    syntax.type === 'compact_constructor_declaration'
      ? owner.fields.filter((field) => !field.isStatic).map((field) => implicitParameter(field, method))
      : childrenOfType(parameters, 'formal_parameter', 'spread_parameter').map((each) => ({
          declares: 'parameter',
          method,
          isOptional: false,
          ...readParameter(reader, each),
        }));
  method.body = body && readBody(reader, body, method);
  return method;
}

function initializerHead(reader: JavaReader, syntax: Syntax): Declared {
  const span = reader.span(syntax);
  const modifiers = syntax.tokens.map((token) => ({ name: token.type, span: reader.span(token) }));
  const name = syntax.type === 'static_initializer' ? '<clinit>' : '<init>';
  return { name, nameSpan: startOf(span), span, annotations: [], modifiers };
}

/** A compact constructor takes the record's components. Their annotations stay on the fields. */
function implicitParameter({ name, nameSpan, span, type }: FieldDecl, method: MethodDecl): ParameterDecl {
  const head = { name, nameSpan, span, annotations: [], modifiers: [] };
  return { declares: 'parameter', method, type, isVariadic: false, isOptional: false, ...head };
}

function readBody(reader: JavaReader, syntax: Syntax, method: MethodDecl): Body {
  const range = { start: syntax.start, end: syntax.end };
  const parsed = reader.hiddenBodies.has(range.start) ? undefined : syntax;
  return reader.body(range, method, () => {
    if (parsed) return statementsIn(reader, parsed, method);
    const span = reader.span(range);
    if (reader.file.damaged.some((damaged) => contains(damaged, span))) return [reader.other(range, [])];
    const [block] = reader.parse(range).children;
    const isWhole = block?.type === 'block' && block.start === range.start && block.end === range.end;
    return isWhole ? statementsIn(reader, block, method) : [reader.damage(range)];
  });
}

export function readParameter(
  reader: JavaReader,
  syntax: Syntax,
): Declared & { type?: TypeRef; isVariadic: boolean } {
  if (syntax.type !== 'spread_parameter') {
    return { type: declaredType(reader, syntax), isVariadic: false, ...declared(reader, syntax) };
  }
  const element = syntax.children.find((child) => child.type !== 'modifiers') ?? syntax;
  const head = declared(reader, syntax, childOf(syntax, 'variable_declarator'));
  const type = { ...arrayOf(readType(reader, element)), annotations: annotationsIn(reader, syntax) };
  return { type, isVariadic: true, ...head };
}

/** `declarator` is one of several variables that share the type. */
export function declaredType(reader: JavaReader, syntax: Syntax, declarator = syntax): TypeRef | undefined {
  const written = fieldOf(syntax, 'type');
  if (!written || reader.text(written) === 'var') return undefined;
  return withDimensions(reader, readType(reader, written), fieldOf(declarator, 'dimensions'));
}

function field(head: Declared, owner: TypeDecl, type: TypeRef | undefined): FieldDecl {
  return {
    declares: 'field',
    owner,
    type,
    visibility: visibilityOf(head, owner),
    isStatic: says(head, 'static') || isInterface(owner),
    isFinal: says(head, 'final') || isInterface(owner),
    isAbstract: false,
    initializer: undefined,
    ...head,
  };
}

export function readFields(reader: JavaReader, syntax: Syntax, owner: TypeDecl): FieldDecl[] {
  return childrenOfType(syntax, 'variable_declarator').map((declarator) => {
    const head = declared(reader, syntax, fieldOf(declarator, 'name'));
    const member = field(head, owner, declaredType(reader, syntax, declarator));
    const value = fieldOf(declarator, 'value');
    if (value) initialise(reader, member, value, () => readCode(reader, value, member));
    return member;
  });
}

export function readComponent(reader: JavaReader, syntax: Syntax, owner: TypeDecl): FieldDecl {
  const { name, nameSpan, span, annotations, modifiers, type } = readParameter(reader, syntax);
  const component = field({ name, nameSpan, span, annotations, modifiers }, owner, type);
  return { ...component, visibility: 'private', isFinal: true };
}

export function readEnumConstant(reader: JavaReader, syntax: Syntax, owner: TypeDecl): FieldDecl {
  const head = declared(reader, syntax);
  const type: TypeRef = { kind: 'named', name: owner.name, args: [], annotations: [], span: head.nameSpan };
  const constant: FieldDecl = {
    ...field(head, owner, type),
    visibility: 'public',
    isStatic: true,
    isFinal: true,
  };
  if (fieldOf(syntax, 'arguments') ?? fieldOf(syntax, 'body')) {
    initialise(reader, constant, syntax, () => readCreation(reader, syntax, type, constant));
  }
  return constant;
}

function initialise(reader: JavaReader, member: FieldDecl, syntax: Syntax, value: () => Node): void {
  member.initializer = reader.body(syntax, member, () => reader.returning(value()));
}
