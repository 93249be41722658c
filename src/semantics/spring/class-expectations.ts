import type { Node, NodeOf } from '../../model/code.js';
import type { Declaration, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { bodyOf, calledName, descendantsOf, membersOf } from '../../model/walk.js';
import { groupBy } from '../../support/collections.js';
import { literally, wholeName } from '../../support/words.js';
import { advisedBeans, isConcrete } from '../advice/lookup.js';
import { proxyOf, type SpringProxy } from '../advice/proxy.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanOf } from './beans.js';
import { beanClassesOf, scopeOf } from './configuration.js';
import { injectionPointsOf, type InjectionPoint } from './injection.js';
import { isFromContainer } from './provenance.js';

/** A place that needs an instance of a class and gets a JDK proxy, which only implements the class's interfaces. */
export interface ClassExpectation {
  bean: TypeDecl;
  proxy: SpringProxy;
  wanted: TypeDecl;
  how: InjectionPoint | 'lookup' | 'cast';
  span: Span;
  owner: Declaration;
}

type Candidate = Pick<ClassExpectation, 'bean' | 'proxy' | 'wanted'>;

export function classExpectationsIn(program: JvmProgram): ClassExpectation[] {
  const candidates = advisedBeans(program).flatMap((bean) => candidatesFor(program, bean));
  if (candidates.length === 0) return [];
  const byClass = groupBy(candidates, ({ wanted }) => wanted.qualifiedName);
  const names = [...new Set(candidates.map(({ wanted }) => wanted.name))];
  const namesOne = new RegExp(names.map(literally).join('|'));
  const candidateFor = (name = '') => byClass.get(name)?.[0];
  return program
    .typesWhere((text) => namesOne.test(text))
    .flatMap((type) => [
      ...injectionPointsOf(program, type).flatMap((how) => {
        const ref = how.target.type;
        const candidate = ref && candidateFor(program.resolveType(ref).name);
        return candidate ? [{ ...candidate, how, span: ref.span, owner: how.target }] : [];
      }),
      ...membersOf(type).flatMap((owner) => {
        const body = bodyOf(owner);
        return (body && program.mentions(body, names) ? descendantsOf(body.root) : []).flatMap((node) => {
          const candidate = candidateFor(classExpectedBy(program, node));
          const how = node.kind === 'cast' ? ('cast' as const) : ('lookup' as const);
          return candidate ? [{ ...candidate, how, span: node.span, owner }] : [];
        });
      }),
    ]);
}

/** The bean's class and superclasses, unless another bean could stand in for them. */
function candidatesFor(program: JvmProgram, bean: TypeDecl): Candidate[] {
  const proxy = isConcrete(bean) ? proxyOf(program, bean) : undefined;
  if (proxy?.kind !== 'jdk' || scopeOf(program, bean) === 'proxied') return [];
  const standsIn = (other: TypeDecl) =>
    other !== bean && beanOf(program, other) && proxyOf(program, other)?.kind !== 'jdk';
  return program
    .hierarchyOf(bean)
    .filter((wanted) => wanted.kind === 'class' && !beanClassesOf(program, wanted).some(standsIn))
    .map((wanted) => ({ bean, proxy, wanted }));
}

function classExpectedBy(program: JvmProgram, node: Node): string | undefined {
  if (node.kind === 'cast') {
    return isFromContainer(program, node.value) && !isTested(program, node)
      ? program.resolveType(node.type).name
      : undefined;
  }
  if (node.kind !== 'call' || calledName(node) !== 'getBean') return undefined;
  const [typeArg] = node.typeArgs;
  const named = node.args.map(({ value }) => program.classOf(value.kind === 'member' ? value.object : value));
  return (typeArg ? program.resolveType(typeArg) : named.find((type) => type !== undefined))?.name;
}

/** Whether the cast stands under an `instanceof`, or is Kotlin's `as?`. */
function isTested(program: JvmProgram, cast: NodeOf<'cast'>): boolean {
  let root: Node = cast;
  while (root.parent) root = root.parent;
  return new RegExp(String.raw`\b(instanceof|is|as\?)\s+${wholeName(cast.type.name)}`).test(
    program.textOf(root.span),
  );
}
