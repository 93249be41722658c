import { ts } from 'ts-morph';
import type { Node } from '../../model/code.js';
import type {
  Annotation,
  FieldDecl,
  MethodDecl,
  Modifier,
  ParameterDecl,
  TypeDecl,
  Visibility,
} from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { getOrCompute } from '../../support/memoize.js';
import { bodyFrom, expressionFrom } from './code.js';
import { type Context, dottedNameOf, modifiersOf, parametersOf, unwrapped } from './context.js';
import { optionalTypeRefFrom, typeParametersFrom, typeRefFrom } from './types.js';

type TypeSyntax =
  ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.EnumDeclaration | ts.TypeAliasDeclaration;

type FieldSyntax = ts.PropertyDeclaration | ts.PropertySignature | ts.EnumMember | ts.ParameterDeclaration;

type MethodSyntax =
  | ts.MethodDeclaration
  | ts.MethodSignature
  | ts.ConstructorDeclaration
  | ts.AccessorDeclaration
  | ts.ClassStaticBlockDeclaration;

const METHOD_KINDS = new Map<ts.SyntaxKind, MethodDecl['kind']>([
  [ts.SyntaxKind.MethodDeclaration, 'method'],
  [ts.SyntaxKind.MethodSignature, 'method'],
  [ts.SyntaxKind.Constructor, 'constructor'],
  [ts.SyntaxKind.GetAccessor, 'getter'],
  [ts.SyntaxKind.SetAccessor, 'setter'],
  [ts.SyntaxKind.ClassStaticBlockDeclaration, 'initializer'],
]);

/** Where a type stands when it is not at the top of its file. */
export interface Surroundings {
  node: Node;
  outer?: TypeDecl;
}

export function isTypeDeclaration(node: ts.Node): node is TypeSyntax & ts.Statement {
  return (
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

export function typeFrom(node: TypeSyntax, context: Context, surroundings?: Surroundings): TypeDecl {
  return getOrCompute(context.types, node, () => {
    const declared = declaredFrom(node, ts.isClassExpression(node) ? '(anonymous)' : 'default', context);
    const type: TypeDecl = {
      ...declared,
      ...traitsOf(declared),
      declares: 'type',
      kind: kindOf(node),
      qualifiedName: declared.name,
      file: context.file,
      outer: surroundings?.outer,
      typeParameters: ts.isEnumDeclaration(node) ? [] : typeParametersFrom(node.typeParameters, context),
      implements: [],
      fields: [],
      methods: [],
      nested: [],
    };
    if (ts.isTypeAliasDeclaration(node)) type.extends = typeRefFrom(node.type, context);
    else addBody(type, node, context);
    if (surroundings) placeIn(type, surroundings.node);
    return type;
  });
}

function kindOf(node: TypeSyntax): TypeDecl['kind'] {
  if (ts.isClassLike(node)) return 'class';
  if (ts.isInterfaceDeclaration(node)) return 'interface';
  return ts.isEnumDeclaration(node) ? 'enum' : 'alias';
}

function addBody(type: TypeDecl, node: Exclude<TypeSyntax, ts.TypeAliasDeclaration>, context: Context): void {
  type.bodySpan = { ...type.span, start: node.members.pos - 1 };
  for (const { token, types } of ts.isEnumDeclaration(node) ? [] : (node.heritageClauses ?? [])) {
    const [base] = types;
    if (base && token === ts.SyntaxKind.ExtendsKeyword && type.kind === 'class') {
      type.extends = typeRefFrom(base, context);
      type.extendsExpression = expressionFrom(base.expression, context);
    } else type.implements.push(...types.map((each) => typeRefFrom(each, context)));
  }
  const methods = new Map<string, MethodDecl>();
  for (const member of node.members) {
    const kind = METHOD_KINDS.get(member.kind);
    if (kind) {
      const method = methodFrom(member as MethodSyntax, kind, type, context);
      // Overload signatures give way to the implementation that follows them.
      const key = kind === 'initializer' ? `${member.pos}` : `${kind} ${method.isStatic} ${method.name}`;
      methods.set(key, method);
    } else if (
      ts.isPropertyDeclaration(member) ||
      ts.isPropertySignature(member) ||
      ts.isEnumMember(member)
    ) {
      type.fields.push(fieldFrom(member, type, context));
    }
  }
  type.methods = [...methods.values()];
}

/** Decorators and the base of a local class see the variables around it. */
function placeIn(type: TypeDecl, parent: Node): void {
  const declarations = [
    type,
    ...type.fields,
    ...type.methods,
    ...type.methods.flatMap((each) => each.parameters),
  ];
  const decorators = declarations.flatMap((each) => each.annotations.map(({ expression }) => expression));
  for (const expression of [type.extendsExpression, ...decorators]) {
    if (expression) expression.parent = parent;
  }
}

function methodFrom(
  node: MethodSyntax,
  kind: MethodDecl['kind'],
  owner: TypeDecl,
  context: Context,
): MethodDecl {
  const declared = declaredFrom(node, kind === 'constructor' ? 'constructor' : 'static', context);
  const method: MethodDecl = {
    ...declared,
    ...traitsOf(declared),
    declares: 'method',
    kind,
    owner,
    typeParameters: [],
    parameters: [],
    throws: [],
  };
  if (ts.isClassStaticBlockDeclaration(node)) {
    return Object.assign(method, { isStatic: true, body: bodyFrom(node.body, context, method) });
  }
  const parameters = parametersOf(node);
  method.typeParameters = typeParametersFrom(node.typeParameters, context);
  method.parameters = parameters.map((parameter) => parameterFrom(parameter, method, context));
  method.parametersSpan = parametersSpanOf(node, context);
  method.returnType = optionalTypeRefFrom(node.type, context);
  if ('body' in node && node.body) method.body = bodyFrom(node.body, context, method, parameters);
  return method;
}

function parametersSpanOf({ parameters, end }: ts.SignatureDeclarationBase, { file }: Context): Span {
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    true,
    undefined,
    file.text,
    undefined,
    parameters.end,
  );
  scanner.scan();
  return { file: file.path, start: parameters.pos - 1, end: Math.min(scanner.getTokenEnd(), end) };
}

function parameterFrom(node: ts.ParameterDeclaration, method: MethodDecl, context: Context): ParameterDecl {
  const parameter: ParameterDecl = {
    ...declaredFrom(node, '', context),
    declares: 'parameter',
    method,
    type: optionalTypeRefFrom(node.type, context),
    isVariadic: node.dotDotDotToken !== undefined,
    isOptional: node.questionToken !== undefined || node.initializer !== undefined,
  };
  if (method.kind === 'constructor' && parameter.modifiers.length > 0) {
    const field = fieldFrom(node, method.owner, context, parameter);
    method.owner.fields.push(Object.assign(field, { parameter }));
  }
  return parameter;
}

type Declared = ReturnType<typeof declaredFrom>;

function fieldFrom(
  node: FieldSyntax,
  owner: TypeDecl,
  context: Context,
  { name, nameSpan, span, annotations, modifiers }: Declared = declaredFrom(node, '', context),
): FieldDecl {
  const declared = { name, nameSpan, span, annotations, modifiers };
  const field: FieldDecl = { ...declared, ...traitsOf(declared), declares: 'field', owner };
  if (ts.isEnumMember(node)) field.isStatic = true;
  else {
    field.type = optionalTypeRefFrom(node.type, context);
    field.isOptional = node.questionToken !== undefined;
  }
  if ('initializer' in node && node.initializer)
    field.initializer = bodyFrom(node.initializer, context, field);
  return field;
}

function declaredFrom(node: TypeSyntax | FieldSyntax | MethodSyntax, unnamed: string, context: Context) {
  const span = context.spanOf(node);
  const decorators = (ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined) ?? [];
  return {
    name: node.name ? context.nameOf(node.name) : unnamed,
    nameSpan: node.name ? context.spanOf(node.name) : { ...span, end: span.start },
    span,
    annotations: decorators.map((decorator) => decoratorFrom(decorator, context)),
    modifiers: modifiersOf(node).map((modifier): Modifier => ({
      name: ts.tokenToString(modifier.kind) ?? '',
      span: context.spanOf(modifier),
    })),
  };
}

function traitsOf({ name, modifiers }: Declared) {
  const has = (keyword: string) => modifiers.some((modifier) => modifier.name === keyword);
  const isPrivate = has('private') || name.startsWith('#');
  const visibility: Visibility = isPrivate ? 'private' : has('protected') ? 'protected' : 'public';
  return { visibility, isStatic: has('static'), isFinal: has('readonly'), isAbstract: has('abstract') };
}

function decoratorFrom(node: ts.Decorator, context: Context): Annotation {
  const expression = expressionFrom(node.expression, context);
  let head = unwrapped(node.expression);
  while (ts.isCallExpression(head) || ts.isAssertionExpression(head)) head = unwrapped(head.expression);
  return {
    name: dottedNameOf(head) ?? head.getText(context.syntax),
    args: expression.kind === 'call' ? expression.args : [],
    expression,
    span: context.spanOf(node),
  };
}
