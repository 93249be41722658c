import type { Declaration, SourceFile, TypeDecl } from '../model/declarations.js';
import { contains, type Span } from '../model/span.js';
import { bodyOf, descendantsOf, membersOf } from '../model/walk.js';

/** The innermost declaration around a span, local and anonymous classes included. */
export function declarationAt(file: SourceFile, span: Span): Declaration | undefined {
  const around = (candidates: Declaration[]) => candidates.find((each) => contains(each.span, span));
  let innermost: Declaration | undefined;
  for (let next = around(file.types); next; next = around(declaredIn(next))) innermost = next;
  return innermost;
}

function declaredIn(declaration: Declaration): Declaration[] {
  if (declaration.declares === 'parameter') return [];
  if (declaration.declares === 'type') return [...declaration.nested, ...membersOf(declaration)];
  const body = bodyOf(declaration);
  const localTypes = (body ? descendantsOf(body.root) : []).flatMap((node): TypeDecl | [] => {
    if (node.kind === 'class') return node.type;
    return (node.kind === 'new' && node.body) || [];
  });
  return [...(declaration.declares === 'method' ? declaration.parameters : []), ...localTypes];
}
