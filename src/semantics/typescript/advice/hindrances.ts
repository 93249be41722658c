import type { Node } from '../../../model/code.js';
import type { MethodDecl, TypeDecl } from '../../../model/declarations.js';
import { dottedName, nodesOfKind } from '../../../model/walk.js';
import { ownNodesOf } from '../code/scopes.js';
import type { TypeScriptProgram } from '../program.js';
import type { Advice } from './advice.js';
import { adviceOf, byName } from './members.js';

/** Why a class cannot live with the mechanism that its advice needs. */
export interface Hindrance {
  kind: 'private-name' | 'frozen';
  type: TypeDecl;
  advice: Advice;
  places: [Node, ...Node[]];
}

const LOCKS = ['Object.freeze', 'Object.seal', 'Object.preventExtensions'];

export function hindranceOf(program: TypeScriptProgram, type: TypeDecl): Hindrance | undefined {
  const methods = byName(program.methodsOf(type));
  const all = methods.flatMap((method) => adviceOf(program, method, type));
  const hindrance = (
    kind: Hindrance['kind'],
    advice: Advice,
    [first, ...rest]: Node[],
  ): Hindrance | undefined => first && { kind, type, advice, places: [first, ...rest] };

  const patched = all.find(({ mechanism }) => mechanism === 'instance');
  const frozen = patched && hindrance('frozen', patched, locksIn(type));
  const proxied = all.find(({ proxy }) => proxy?.span);
  if (frozen || !proxied) return frozen;
  const runsOnProxy = (method: MethodDecl) => {
    const isAdvised = adviceOf(program, method, type).some(({ proxy }) => proxy);
    return (
      method.kind === 'method' &&
      method.visibility === 'public' &&
      proxied.proxy?.[isAdvised ? 'advised' : 'plain'] === 'receiver'
    );
  };
  return hindrance('private-name', proxied, methods.filter(runsOnProxy).flatMap(privateNamesIn));
}

function locksIn(type: TypeDecl): Node[] {
  const body = type.methods.find(({ kind }) => kind === 'constructor')?.body;
  return (body ? ownNodesOf(body.root) : []).filter(
    (node) =>
      node.kind === 'call' &&
      LOCKS.includes(dottedName(node.callee) ?? '') &&
      node.args[0]?.value.kind === 'this',
  );
}

function privateNamesIn({ body }: MethodDecl): Node[] {
  const accesses = body ? nodesOfKind(body.root, 'member') : [];
  return accesses.filter(({ name, object }) => name.startsWith('#') && object.kind === 'this');
}
