import type { Node, NodeOf } from '../../model/code.js';
import type { Member, MethodDecl, SourceFile, TypeDecl } from '../../model/declarations.js';
import {
  bodyOf,
  calledName,
  descendantsOf,
  membersOf,
  ownerOf,
  receiverOf,
  typesOf,
  withNested,
} from '../../model/walk.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import { IDENTIFIERS } from '../../support/words.js';
import type { JvmProgram, Variable } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';

export type CallNode = NodeOf<'call'> | NodeOf<'reference'>;

/** A place in the code of a named type's member. */
export interface Site {
  node: Node;
  member: Member;
}

export interface Call extends Site {
  node: CallNode;
  viaSuper: boolean;
  /** The other overloads that the arguments fit as well. */
  rivals: MethodDecl[];
}

/** The members whose code has the word, so that only those are parsed for it. */
export function membersMentioning(type: TypeDecl, word: string): Member[] {
  return membersByWord(type).get(word) ?? [];
}

const membersByWord = memoize((type: TypeDecl) => indexOf(type, (code) => code));

/** `orders.save` and its like, which cannot be self-calls where `this` has no other name. */
const ON_ANOTHER_OBJECT =
  /(?<![\w$@.])(?!this\b|super\b)[\w$]+(?:(?:\.|::)(?!this\b|super\b)[\w$]+)+(?![\p{L}\p{N}])/gu;

const membersByOwnWord = memoize((type: TypeDecl) =>
  indexOf(type, (code) => code.replace(ON_ANOTHER_OBJECT, ' ')),
);

function indexOf(type: TypeDecl, keep: (code: string) => string): Map<string, Member[]> {
  const index = new Map<string, Member[]>();
  for (const member of membersOf(type)) {
    const span = bodyOf(member)?.span;
    const words = span && keep(type.file.text.slice(span.start, span.end)).match(IDENTIFIERS);
    for (const word of new Set(words)) getOrCompute(index, word, () => []).push(member);
  }
  return index;
}

const assignsThis = memoize(({ text }: SourceFile) => /=[\s\w.<>()]*\bthis\b(?!\s*(?:\.|::))/.test(text));

const mayAliasThis = perProgram((program, bean: TypeDecl) =>
  program.hierarchyOf(bean).some(({ file }) => assignsThis(file)),
);

export const nodesIn = memoize((member: Member): Node[] => {
  const body = bodyOf(member);
  return body ? descendantsOf(body.root) : [];
});

const callsByName = memoize((member: Member) => {
  const index = new Map<string | undefined, CallNode[]>();
  for (const node of nodesIn(member)) {
    if (node.kind === 'call') getOrCompute(index, calledName(node), () => []).push(node);
    if (node.kind === 'reference') getOrCompute(index, node.name, () => []).push(node);
  }
  return index;
});

function callsNamed(types: readonly TypeDecl[], name: string, membersIn = membersByWord) {
  return types
    .flatMap((type) => membersIn(type).get(name) ?? [])
    .flatMap((member) => (callsByName(member).get(name) ?? []).map((node) => ({ node, member })));
}

/** The bean's own types, and the classes nested in them. */
export const typesWithin = perProgram((program, bean: TypeDecl): TypeDecl[] => [
  ...new Set(program.hierarchyOf(bean).flatMap(withNested)),
]);

/** The calls through `this` or `super` that end in the method when the object is a `bean`. */
export function selfCallsTo(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Call[] {
  const hierarchy = program.hierarchyOf(bean);
  const membersIn =
    method.isStatic || method.owner.kind === 'object' || mayAliasThis(program, bean)
      ? membersByWord
      : membersByOwnWord;
  return callsNamed(typesWithin(program, bean), method.name, membersIn).flatMap(({ node, member }) => {
    if (isOverriddenAway(program, member, bean)) return [];
    const target = program.targetOf(node);
    const { selfType, viaSuper } = target;
    if (!method.isStatic && (!selfType || !hierarchy.includes(selfType))) return [];
    const isBound = (each: MethodDecl) => viaSuper || each.isStatic || each.visibility === 'private';
    const run = target.methods.map((each) => (isBound(each) ? each : program.implementationOf(each, bean)));
    return run.includes(method)
      ? [{ node, member, viaSuper, rivals: run.filter((each) => each !== method) }]
      : [];
  });
}

/** Whether the member's code never runs on the bean: it is overridden, and nothing calls it through `super`. */
function isOverriddenAway(program: JvmProgram, member: Member, bean: TypeDecl): boolean {
  const hierarchy = program.hierarchyOf(bean);
  if (member.declares === 'field' || member.owner === bean || !hierarchy.includes(member.owner)) return false;
  if (member.kind !== 'method' || member.visibility === 'private' || member.isStatic) return false;
  return (
    program.implementationOf(member, bean) !== member &&
    !callsNamed(hierarchy, member.name).some(({ node }) => program.targetOf(node).viaSuper)
  );
}

/** Past this many files, a method's name is too common to parse them all: they must name its type too. */
const FEW_FILES = 12;

/** The calls on another reference than `this`, anywhere in the project, to the method or one it overrides. */
export const outsideCallsTo = perProgram((program, method: MethodDecl): Call[] => {
  const declarations = [method, ...program.overriddenBy(method)];
  return callsNamed(typesThatMayCall(program, method, declarations), method.name).flatMap(
    ({ node, member }) => {
      const { methods, selfType } = program.targetOf(node);
      if (selfType || !methods.some((each) => declarations.includes(each))) return [];
      if (!mayHold(program, node.kind === 'call' ? receiverOf(node) : node.object, method.owner)) return [];
      return [
        { node, member, viaSuper: false, rivals: methods.filter((each) => !declarations.includes(each)) },
      ];
    },
  );
});

/** The outside calls or, failing any, those that fit by name and arity on a variable of unknown type, such as a stream's element. */
export function likelyCallsTo(program: JvmProgram, method: MethodDecl): Site[] {
  const known = outsideCallsTo(program, method);
  if (known.length > 0) return known;
  const declarations = [method, ...program.overriddenBy(method)];
  return callsNamed(typesThatMayCall(program, method, declarations), method.name).filter(({ node }) => {
    const receiver =
      node.kind === 'call' && node.args.length === method.parameters.length && receiverOf(node);
    const isVariable =
      receiver && receiver.kind === 'name' && (receiver.name === 'it' || program.variableOf(receiver));
    return isVariable && !program.typeOf(receiver);
  });
}

function typesThatMayCall(program: JvmProgram, method: MethodDecl, declarations: MethodDecl[]): TypeDecl[] {
  if (method.visibility === 'private') return typesOf(method.owner.file);
  const homes = declarations.map((each) => program.moduleOf(each));
  const sources = program.sourcesMentioning(method.name, homes);
  const owners = [...declarations.map(({ owner }) => owner), ...program.subtypesOf(method.owner)];
  const call = new RegExp(
    String.raw`(?:\.\s*NAME\s*[({<]|::\s*NAME(?!\w))`.replaceAll('NAME', () =>
      method.name.replace(/[^\p{L}\p{N}_]/gu, '.'),
    ),
  );
  const callers = sources.filter(({ text }) => call.test(text));
  const paths = new Set(
    callers
      .filter(({ text }) => callers.length <= FEW_FILES || owners.some(({ name }) => text.includes(name)))
      .map(({ path }) => path),
  );
  return program.typesWhere((_, path) => paths.has(path)).filter(({ file }) => paths.has(file.path));
}

/** False for a receiver of a sibling type, which shares only the overridden declaration. */
function mayHold(program: JvmProgram, receiver: Node | undefined, type: TypeDecl): boolean {
  const declared = receiver && program.typeOf(receiver)?.decl;
  return (
    !declared ||
    [type, ...program.subtypesOf(type)].some((each) => program.hierarchyOf(each).includes(declared))
  );
}

/** Where a field is named in its class, or a local variable in its member. */
export function usesOf(program: JvmProgram, holder: Variable, member: Member): Site[] {
  const isField = 'declares' in holder && holder.declares === 'field';
  const members = isField
    ? withNested(ownerOf(holder)).flatMap((type) => membersMentioning(type, holder.name))
    : [member];
  return members.flatMap((each) =>
    nodesIn(each)
      .filter((node) => (node.kind === 'name' || node.kind === 'member') && node.name === holder.name)
      .filter((node) => program.variableOf(node) === holder)
      .map((node) => ({ node, member: each })),
  );
}
