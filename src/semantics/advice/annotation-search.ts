import type { AdviceAnnotations } from '../../frameworks/spring-advice.js';
import type { Declaration, MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';

type Search = Pick<AdviceAnnotations, 'names' | 'lookup' | 'classLevel' | 'exempt'>;

/**
 * The annotations that Spring reads for a method: those of the first place that has any.
 * `isJdkProxy` is asked only when an interface's annotation would otherwise go unseen.
 */
export function searchAnnotations(
  program: JvmProgram,
  search: Search,
  method: MethodDecl,
  bean: TypeDecl,
  isJdkProxy: () => boolean,
): FoundAnnotation[] {
  const firstIn = (places: Declaration[]) => {
    for (const place of places) {
      const found = program
        .annotationsOn(place, search.names)
        .filter(({ isDirect }) => isDirect || search.lookup !== 'direct');
      if (found.length > 0) return found;
    }
    return undefined;
  };
  const onTarget =
    firstIn(methodPlaces(program, search, method)) ?? firstIn(classPlaces(program, search, method, bean));
  if (onTarget || search.lookup === 'direct') return onTarget ?? [];
  // A JDK proxy is called with the interface's method, which Spring falls back on.
  const declared = program.overriddenBy(method, bean).filter(({ owner }) => owner.kind === 'interface');
  const onInterface = firstIn(
    declared.flatMap((each) => (search.classLevel === 'none' ? [each] : [each, each.owner])),
  );
  return onInterface && isJdkProxy() ? onInterface : [];
}

function methodPlaces(program: JvmProgram, { lookup }: Search, method: MethodDecl): MethodDecl[] {
  if (lookup !== 'hierarchy') return [method];
  const order = searchOrder(program, method.owner);
  const overridden = program
    .overriddenBy(method)
    .toSorted((a, b) => order.indexOf(a.owner) - order.indexOf(b.owner));
  return [method, ...overridden];
}

function classPlaces(program: JvmProgram, search: Search, method: MethodDecl, bean: TypeDecl): TypeDecl[] {
  if (search.classLevel === 'none' || method.isStatic || method.visibility === 'private') return [];
  if (search.exempt && program.annotationsOn(method, search.exempt).length > 0) return [];
  if (search.classLevel === 'within') return [method.owner];
  const start = search.classLevel === 'bean' ? bean : method.owner;
  const types = searchOrder(program, start);
  return search.lookup === 'hierarchy'
    ? types
    : types.filter((type) => type === start || type.kind !== 'interface');
}

/** Spring looks at a type, then at its interfaces, and only then at its superclass. */
export const searchOrder = perProgram((program, start: TypeDecl): TypeDecl[] => {
  const seen = new Set<TypeDecl>();
  const pending = [start];
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (seen.has(type)) continue;
    seen.add(type);
    const parents = [...type.implements.map((ref) => program.resolveType(ref)), program.superclassOf(type)];
    pending.push(...parents.flatMap((parent) => parent?.decl ?? []).reverse());
  }
  return [...seen];
});
