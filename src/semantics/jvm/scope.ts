import type { Body, Member, SourceFile, TypeDecl } from '../../model/declarations.js';
import { contains, type Span } from '../../model/span.js';
import { bodyOf, descendantsOf, membersOf, withNested } from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';

/** One of the types around a place, with the member of it that holds the place. */
export interface Frame {
  type: TypeDecl;
  member?: Member;
}

/** Innermost first, local and anonymous classes included. */
export function framesAround(file: SourceFile, span: Span): Frame[] {
  const frames: Frame[] = [];
  const around = (types: TypeDecl[]) =>
    types.find((type) => contains(extentOf(type), span) && !frames.some((frame) => frame.type === type));
  let type = around(file.types) ?? around(localTypesAt(file.topLevel, span));
  while (type) {
    const member = memberAt(type, span);
    frames.unshift({ type, member });
    type = around(type.nested) ?? around(localTypesAt(member && bodyOf(member), span));
  }
  return frames;
}

/** The classes declared in a body, if the place is in that body: only then is it known to be parsed already. */
export function localTypesAt(body: Body | undefined, span: Span): TypeDecl[] {
  return body && contains(body.span, span) ? localTypesOf(body) : [];
}

const localTypesOf = memoize((body: Body) =>
  descendantsOf(body.root).flatMap((node) => {
    const type = node.kind === 'class' ? node.type : node.kind === 'new' ? node.body : undefined;
    return type ? withNested(type) : [];
  }),
);

/** The arguments of `new Base(arguments) { ... }` belong to the code around it. */
function extentOf(type: TypeDecl): Span {
  return type.kind === 'anonymous' ? (type.bodySpan ?? type.span) : type.span;
}

const membersInOrder = memoize((type: TypeDecl) =>
  membersOf(type).sort((a, b) => a.span.start - b.span.start),
);

function memberAt(type: TypeDecl, span: Span): Member | undefined {
  const members = membersInOrder(type);
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((members[middle] as Member).span.start <= span.start) low = middle + 1;
    else high = middle;
  }
  const member = members[low - 1];
  return member && contains(member.span, span) ? member : undefined;
}
