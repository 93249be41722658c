import type { FoundAnnotation } from '../jvm/program.js';
import { admitsClass, type JoinPoint, matchesLeaf, searchAnnotation } from './matcher.js';
import { foldPointcut, isExact, type Leaf, type Pointcut, type TypePattern } from './pointcut.js';
import { all, not, some, type Truth } from './truth.js';

/** Whether a pointcut takes a method, and how deliberately. */
export interface Selection {
  matches: Truth;
  /** Whether it names the method, its class or an annotation made for the purpose, and not a whole layer. */
  isChosen: boolean;
  annotation?: FoundAnnotation;
}

/** Annotations that mark a layer or a role, and were not put on a method to ask for this advice. */
const LAYER_ANNOTATION = /^(org\.springframework|io\.swagger|javax|jakarta|java)\./;

export function select(pointcut: Pointcut, at: JoinPoint): Selection {
  const admits = foldPointcut(pointcut, { leaf: (leaf) => admitsClass(leaf, at), and: all, or: some, not });
  if (admits === false) return { matches: false, isChosen: false };
  const merge = (matches: Truth, parts: Selection[]): Selection => {
    const matching = parts.filter((part) => part.matches);
    const annotations = matching.flatMap((part) => part.annotation ?? []);
    const annotation = annotations.find(({ on }) => on.declares === 'method') ?? annotations[0];
    return { matches, isChosen: matching.some((part) => part.isChosen), annotation };
  };
  return foldPointcut<Selection>(pointcut, {
    leaf: (leaf) => selectByLeaf(leaf, at),
    and: (parts) => merge(all(parts.map((part) => part.matches)), parts),
    or: (parts) => merge(some(parts.map((part) => part.matches)), parts),
    not: (part) => ({ matches: not(part.matches), isChosen: false }),
  });
}

function selectByLeaf(leaf: Leaf, at: JoinPoint): Selection {
  const matches = matchesLeaf(leaf, at);
  if (!matches) return { matches, isChosen: false };
  const annotation = selectingAnnotation(leaf, at);
  if (annotation && !LAYER_ANNOTATION.test(annotation.name)) return { matches, isChosen: true, annotation };
  return { matches, isChosen: namesItsTarget(leaf) };
}

function selectingAnnotation(leaf: Leaf, at: JoinPoint): FoundAnnotation | undefined {
  if (leaf.kind === 'search') return searchAnnotation(leaf, at);
  const { program, method, bean } = at;
  const isOnMethod =
    leaf.kind === '@annotation' || (leaf.kind === 'execution' && leaf.annotations.length > 0);
  const places = isOnMethod ? [method] : program.hierarchyOf(leaf.kind === '@target' ? bean : method.owner);
  const names = annotationsRequiredBy(leaf);
  return places.flatMap((place) => program.annotationsOn(place, names)).find(({ isDirect }) => isDirect);
}

/** The annotations, named exactly, that a method or its class must carry to match. */
export function annotationsRequiredBy(leaf: Leaf): string[] {
  switch (leaf.kind) {
    case '@annotation':
    case '@within':
    case '@target':
      return [leaf.type.name];
    case 'search':
      return [leaf.annotation];
    case 'within':
    case 'execution': {
      const type = leaf.kind === 'within' ? leaf.type : leaf.declaringType;
      const onMethod = leaf.kind === 'execution' ? leaf.annotations : [];
      return [...onMethod, ...(type?.kind === 'annotated' ? type.annotations : [])].flatMap(
        ({ type, isNegated }) =>
          !isNegated && type.kind === 'name' && isExact(type.name) ? [type.name] : [],
      );
    }
    default:
      return [];
  }
}

function namesItsTarget(leaf: Leaf): boolean {
  const isOneType = (type?: TypePattern) => type?.kind === 'name' && isExact(type.name) && !type.withSubtypes;
  if (leaf.kind !== 'execution') return false;
  return isExact(leaf.name) || (leaf.name !== '*' && isOneType(leaf.declaringType));
}
