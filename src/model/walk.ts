import type { Node, NodeOf } from './code.js';
import type { Body, Declaration, Member, SourceFile, TypeDecl } from './declarations.js';

/** The nodes directly inside a node, in source order; a local or anonymous class gives its members' bodies. */
export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'this':
    case 'super':
    case 'classLiteral':
      return [];
    case 'member':
    case 'reference':
      return present(node.object);
    case 'index':
      return [node.object, node.index];
    case 'call':
      return [node.callee, ...node.args.map((arg) => arg.value)];
    case 'new':
      return [...node.args.map((arg) => arg.value), ...(node.body ? rootsOf(node.body) : [])];
    case 'function':
      return [...node.parameters, node.body];
    case 'annotation':
      return node.annotation.args.map((arg) => arg.value);
    case 'array':
      return node.elements;
    case 'object':
      return node.properties.flatMap((property) => present(property.key, property.value));
    case 'binary':
      return [node.left, node.right];
    case 'assign':
      return [node.target, node.value];
    case 'conditional':
      return present(node.test, node.then, node.otherwise);
    case 'block':
      return node.statements;
    case 'variable':
      return present(node.value, node.elementOf);
    case 'class':
      // A top-level TypeScript class stands among the module's statements, but its bodies stay lazy.
      return node.type.file.types.includes(node.type) ? [] : rootsOf(node.type);
    case 'spread':
    case 'unary':
    case 'cast':
    case 'return':
    case 'throw':
      return present(node.value);
    case 'try':
      return present(node.body, ...node.catches, node.finally);
    case 'catch':
      return present(node.variable, node.body);
    case 'other':
      return node.children;
  }
}

function present(...nodes: (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}

function rootsOf(type: TypeDecl): Node[] {
  return withNested(type).flatMap((each) => membersOf(each).flatMap((member) => bodyOf(member)?.root ?? []));
}

/** The node and all below it, in source order. Iterative, because call chains nest thousands deep. */
export function descendantsOf(root: Node): Node[] {
  const found: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i] as Node);
  }
  return found;
}

export function nodesOfKind<K extends Node['kind']>(root: Node, kind: K): NodeOf<K>[] {
  return descendantsOf(root).filter((node): node is NodeOf<K> => node.kind === kind);
}

export function linkParents<N extends Node>(root: N): N {
  const pending: Node[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of childrenOf(node)) {
      child.parent = node;
      pending.push(child);
    }
  }
  return root;
}

/** From the parent outwards. */
export function* ancestorsOf(node: Node): Generator<Node> {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) yield ancestor;
}

const LINKS = new Set<Node['kind']>(['call', 'member', 'index', 'binary', 'conditional']);
const aboveLinks = new WeakMap<Node, Node | undefined>();

/** The ancestors without the links of chains (calls, operators, `else if`), of which there can be thousands. */
export function* constructsAround(node: Node): Generator<Node> {
  for (let at = constructAround(node); at; at = constructAround(at)) yield at;
}

function constructAround(node: Node): Node | undefined {
  const links: Node[] = [];
  let at = node.parent;
  while (at && LINKS.has(at.kind)) {
    links.push(at);
    at = aboveLinks.get(at) ?? at.parent;
  }
  for (const link of links) aboveLinks.set(link, at);
  return at;
}

/** The innermost method or field whose code holds the node. */
export function enclosingMember(node: Node): Member | undefined {
  for (let at: Node | undefined = node; at; at = constructAround(at)) {
    if (at.kind === 'block' && at.member) return at.member;
  }
  return undefined;
}

/** The `m` of `m()` and `a.m()`. */
export function calledName({ callee }: NodeOf<'call'>): string | undefined {
  return callee.kind === 'name' || callee.kind === 'member' ? callee.name : undefined;
}

/** The `a` of `a.m()`. */
export function receiverOf({ callee }: NodeOf<'call'>): Node | undefined {
  return callee.kind === 'member' ? callee.object : undefined;
}

/** `a.b.c` as text, when the node is nothing but names. */
export function dottedName(node: Node): string | undefined {
  let suffix = '';
  let at = node;
  for (; at.kind === 'member'; at = at.object) suffix = `.${at.name}${suffix}`;
  return at.kind === 'name' ? at.name + suffix : undefined;
}

export function membersOf(type: TypeDecl): Member[] {
  return [...type.fields, ...type.methods];
}

export function bodyOf(member: Member): Body | undefined {
  return member.declares === 'method' ? member.body : member.initializer;
}

export function withNested(type: TypeDecl): TypeDecl[] {
  return [type, ...type.nested.flatMap(withNested)];
}

/** Top-level and nested types, without those declared inside a body. */
export function typesOf(file: SourceFile): TypeDecl[] {
  return file.types.flatMap(withNested);
}

/** The type itself, or the one that holds the member or parameter. */
export function ownerOf(declaration: Declaration): TypeDecl {
  if (declaration.declares === 'type') return declaration;
  return declaration.declares === 'parameter' ? declaration.method.owner : declaration.owner;
}

export function hasModifier(declaration: Declaration, name: string): boolean {
  return declaration.modifiers.some((modifier) => modifier.name === name);
}
