import type { Node, NodeOf } from '../../model/code.js';
import type { Member, TypeDecl } from '../../model/declarations.js';
import {
  bodyOf,
  calledName,
  descendantsOf,
  enclosingMember,
  membersOf,
  receiverOf,
} from '../../model/walk.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { initialValueOf } from '../jvm/variables.js';
import type { Advisor, Linked } from './advisor.js';
import { link } from './linker.js';
import type { AnnotationSearch, Pointcut } from './pointcut.js';

const POINTCUT_CLASSES =
  /Annotation(MatchingPointcut|MethodMatcher)|AspectJExpressionPointcut|StaticMethodMatcherPointcut/;
const MAKES_PROXIES = /\bProxyFactory\b|\bnewProxyInstance\b/;

/** The ways to ask for an annotation, and whether each also searches supertypes and composed annotations. */
const ANNOTATION_QUERIES = new Map([
  ['isAnnotationPresent', false],
  ['getAnnotation', false],
  ['getDeclaredAnnotation', false],
  ['findAnnotation', true],
  ['findMergedAnnotation', true],
  ['hasAnnotation', true],
]);

/** Pointcuts built in code, and post-processors that wrap the beans which carry an annotation. */
export function codedAdvisorsIn(program: JvmProgram): Advisor[] {
  const isRelevant = (text: string) => POINTCUT_CLASSES.test(text) || isProxyingPostProcessor(text);
  return program
    .typesWhere(isRelevant)
    .filter(({ file }) => isRelevant(file.text))
    .flatMap((type) =>
      membersOf(type).flatMap((member) => {
        const root = bodyOf(member)?.root;
        return (root ? descendantsOf(root) : []).flatMap((node) => advisorAt(program, node, member) ?? []);
      }),
    );
}

function isProxyingPostProcessor(text: string): boolean {
  return text.includes('BeanPostProcessor') && MAKES_PROXIES.test(text);
}

function advisorAt(program: JvmProgram, node: Node, member: Member): Advisor | undefined {
  if (node.kind !== 'call' && node.kind !== 'new') return undefined;
  const module = program.moduleOf(node);
  const advisor = (linked: Linked, label: string) => ({ ...linked, label, origin: node.span, module });
  const text = node.kind === 'call' ? expressionSetBy(program, node) : undefined;
  if (text !== undefined) {
    const expression = { text, span: node.span, owner: member, node: node.args[0]?.value };
    return advisor(link(expression, { program, module }), `${member.owner.name}.${member.name}`);
  }
  const searches =
    matchingPointcut(program, node) ?? (node.kind === 'call' ? annotationQuery(program, node) : undefined);
  const named = searches?.at(-1);
  if (!searches || !named) return undefined;
  const pointcut: Pointcut = { kind: 'and', parts: searches };
  return advisor({ pointcut, faults: [], origins: new Map() }, `@${simpleName(named.annotation)}`);
}

function expressionSetBy(program: JvmProgram, call: NodeOf<'call'>): string | undefined {
  const [receiver, argument] = [receiverOf(call), call.args[0]];
  if (calledName(call) !== 'setExpression' || !receiver || !argument) return undefined;
  const text = program.constantOf(argument.value);
  const isPointcut = program.typeOf(receiver)?.name.includes('AspectJExpressionPointcut');
  return isPointcut && typeof text === 'string' ? text : undefined;
}

/** `AnnotationMatchingPointcut` and `AnnotationMethodMatcher`, by constructor or factory method. */
function matchingPointcut(program: JvmProgram, node: NodeOf<'call' | 'new'>): AnnotationSearch[] | undefined {
  const name = node.kind === 'new' ? simpleName(node.type.name) : calledName(node);
  const isDeep = node.args.some(({ value }) => value.kind === 'literal' && value.value === true);
  const onMethod = name === 'forMethodAnnotation' || name === 'AnnotationMethodMatcher';
  if (!onMethod && name !== 'forClassAnnotation' && name !== 'AnnotationMatchingPointcut') return undefined;
  const given = node.args
    .map(({ value }, i) => ({ value, i }))
    .filter(({ value }) => value.kind !== 'literal');
  const searches = given.flatMap(({ value, i }) =>
    search(program, value, onMethod || i > 0 ? 'method' : 'class', isDeep),
  );
  return searches.length === given.length ? searches : undefined;
}

/** The annotation that a hand-written `matches`, or a post-processor that makes proxies, asks for. */
function annotationQuery(program: JvmProgram, call: NodeOf<'call'>): AnnotationSearch[] | undefined {
  const isDeep = ANNOTATION_QUERIES.get(calledName(call) ?? '');
  const member = enclosingMember(call);
  const wanted = call.args.at(-1)?.value;
  if (isDeep === undefined || !member || !wanted || !selectsBeans(program, member)) return undefined;
  const subject = call.args.length > 1 ? call.args[0]?.value : receiverOf(call);
  const isClass =
    subject &&
    (program.typeOf(subject)?.name === 'java.lang.Class' || /class/i.test(program.textOf(subject.span)));
  const isMethod =
    subject && /method/i.test(`${program.typeOf(subject)?.name} ${program.textOf(subject.span)}`);
  return isMethod || isClass ? search(program, wanted, isMethod ? 'method' : 'class', isDeep) : undefined;
}

function selectsBeans(program: JvmProgram, { name, owner }: Member): boolean {
  const isA = (type: TypeDecl, pattern: RegExp) =>
    program.supertypesOf(type).some((it) => pattern.test(it.name));
  if (name === 'matches') return isA(owner, /StaticMethodMatcherPointcut/);
  const isPostProcessor = (type?: TypeDecl): boolean =>
    !!type && (isA(type, /BeanPostProcessor$/) || isPostProcessor(type.outer));
  return isProxyingPostProcessor(owner.file.text) && isPostProcessor(owner);
}

/** Only the project's own annotations: a library's are the catalogue's business. */
function search(
  program: JvmProgram,
  value: Node,
  on: AnnotationSearch['on'],
  isDeep: boolean,
): AnnotationSearch[] {
  const variable = program.variableOf(value);
  const literal = (variable && initialValueOf(variable)) ?? value;
  const annotation = program.classOf(literal)?.decl;
  return annotation?.kind === 'annotation'
    ? [{ kind: 'search', annotation: annotation.qualifiedName, on, isDeep }]
    : [];
}
