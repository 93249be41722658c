import { INHERITED } from '../../frameworks/jdk.js';
import type { Node, NodeOf } from '../../model/code.js';
import type { Declaration, Member, TypeDecl } from '../../model/declarations.js';
import { bodyOf, calledName, membersOf, nodesOfKind, receiverOf } from '../../model/walk.js';
import { proxyOf } from '../advice/proxy.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanOf } from './beans.js';
import { isFromContainer, previousStep } from './provenance.js';

/** Code that reads an annotation from a bean's run-time class, which for a proxied bean is a generated one. */
export interface ProxyReflection {
  owner: Member;
  read: NodeOf<'call'>;
  annotation: string;
  /** `bean.getClass()`, and the `bean` in it. */
  classNode: Node;
  instance: Node;
  /** The proxied beans on which the annotation goes unseen, with the declaration that carries it. */
  missed: { bean: TypeDecl; carrier: Declaration }[];
}

const READS = ['getAnnotation', 'isAnnotationPresent', 'getDeclaredAnnotation', 'getAnnotationsByType'];
const MEMBER_LISTS = /^(?:get)?(?:[dD]eclared)?([mM]ethod|[fF]ield)s?$/;
const UNWRAPS =
  /AopUtils|AopProxyUtils|getUserClass|getSuperclass|\.superclass|getTargetClass|AnnotationUtils|AnnotatedElementUtils/;

export function proxyReflectionsIn(program: JvmProgram): ProxyReflection[] {
  return program
    .typesWhere(
      (text) =>
        text.includes('Annotation') &&
        READS.some((name) => text.includes(name)) &&
        /getClass\(|javaClass|::class\.java/.test(text),
    )
    .flatMap(membersOf)
    .flatMap((owner) => {
      const body = bodyOf(owner);
      if (!body || !program.mentions(body, READS) || UNWRAPS.test(program.textOf(body.span))) return [];
      return nodesOfKind(body.root, 'call').flatMap((read) => reflectionAt(program, owner, read) ?? []);
    });
}

function reflectionAt(program: JvmProgram, owner: Member, read: NodeOf<'call'>): ProxyReflection | undefined {
  const argument = READS.includes(calledName(read) ?? '') ? read.args[0]?.value : undefined;
  const wanted = argument && program.classOf(argument.kind === 'member' ? argument.object : argument);
  const path = wanted && pathToClass(program, receiverOf(read));
  if (!path || !isFromContainer(program, path.instance)) return undefined;
  const bound = program.typeOf(path.instance)?.decl;
  // A library's annotation may be @Inherited, which only an interface proxy defeats.
  const isInherited = !wanted.decl || program.annotationsOn(wanted.decl, INHERITED).length > 0;
  const survivesSubclassing =
    path.reads === 'type' && isInherited && calledName(read) !== 'getDeclaredAnnotation';
  const missed = program
    .typesUsing([wanted.name])
    .flatMap((bean) => [bean, ...membersOf(bean)].map((carrier) => ({ bean, carrier })))
    .filter(({ carrier }) => carrier.declares === path.reads)
    .filter(({ carrier }) => program.annotationsOn(carrier, [wanted.name]).some(({ isDirect }) => isDirect))
    .filter(({ bean }) => beanOf(program, bean) && (!bound || program.hierarchyOf(bean).includes(bound)))
    .filter(({ bean }) => {
      const kind = proxyOf(program, bean)?.kind;
      return kind === 'jdk' || (kind === 'cglib' && !survivesSubclassing);
    });
  return missed.length > 0 ? { owner, read, annotation: wanted.name, ...path, missed } : undefined;
}

/** Follows what is read back to a `getClass()`, through a list of its methods or fields. */
function pathToClass(program: JvmProgram, start: Node | undefined) {
  let reads: Declaration['declares'] = 'type';
  const seen = new Set<Node>();
  for (let at = start; at && !seen.has(at);) {
    seen.add(at);
    const instance = instanceBehind(at);
    if (instance) return { reads, classNode: at, instance };
    const name = at.kind === 'call' ? calledName(at) : at.kind === 'member' ? at.name : undefined;
    const listed = MEMBER_LISTS.exec(name ?? '')?.[1]?.toLowerCase();
    if (listed) reads = listed === 'method' ? 'method' : 'field';
    const holder = at.kind === 'call' ? receiverOf(at) : at.kind === 'member' ? at.object : undefined;
    at = listed ? holder : previousStep(program, at);
  }
  return undefined;
}

function instanceBehind(node: Node): Node | undefined {
  if (node.kind === 'call') return calledName(node) === 'getClass' ? receiverOf(node) : undefined;
  if (node.kind !== 'member') return undefined;
  if (node.name === 'javaClass') return node.object;
  return node.name === 'java' && node.object.kind === 'reference' && node.object.name === 'class'
    ? node.object.object
    : undefined;
}
