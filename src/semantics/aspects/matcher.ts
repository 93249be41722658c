import { BOXES, OBJECT } from '../../frameworks/jdk.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { FoundAnnotation, JvmProgram, JvmType } from '../jvm/program.js';
import { isValueType } from '../jvm/overloads.js';
import { libraryType, typeOfDecl } from '../jvm/types.js';
import { registrationsOf } from '../spring/beans.js';
import { proxyKindOf } from '../spring/proxying.js';
import { matchesExecution, returnTypeOf } from './execution-matcher.js';
import {
  type AnnotationSearch,
  isEllipsis,
  type Leaf,
  type NamePattern,
  type TypePattern,
} from './pointcut.js';
import { matchesGlob, matchesList, some, type Truth } from './truth.js';
import { hasAnnotations, isA, matchesType } from './type-matcher.js';

/** The execution of a method on a bean. */
export interface JoinPoint {
  program: JvmProgram;
  method: MethodDecl;
  bean: TypeDecl;
}

const CHECKED_ROOTS = /^java\.(lang\.Exception|io\.IOException|sql\.SQLException)$/;

export function matchesLeaf(leaf: Leaf, at: JoinPoint): Truth {
  const { program, method, bean } = at;
  switch (leaf.kind) {
    case 'execution':
      return matchesExecution(program, leaf, method);
    case 'within':
      return isWithin(program, leaf.type, method.owner);
    case 'this':
      // Spring's run-time test misses methods that the bean inherits from a type outside the named one.
      return unlessInherited(
        isProxyA(at, leaf.type.name),
        isA(program, typeOfDecl(method.owner), leaf.type.name),
      );
    case 'target':
      return leaf.type.name === '*' || isA(program, typeOfDecl(bean), leaf.type.name);
    case '@annotation':
      return carries(program, leaf.type, method);
    case '@within':
      return carries(program, leaf.type, method.owner);
    case '@target':
      return unlessInherited(
        carries(program, leaf.type, bean),
        method.owner === bean || method.owner.kind !== 'interface',
      );
    case 'args':
    case '@args':
      return matchesList(leaf.types, method.parameters, isEllipsis, (pattern, { type }) => {
        if (pattern.name === '*') return true;
        const declared = type ? program.resolveType(type) : libraryType(OBJECT);
        // Beside `||`, AspectJ can let a primitive or an array pass for any class.
        const isUnreliable = leaf.kind === 'args' && (BOXES.has(declared.name) || declared.name === '[]');
        if (isUnreliable) return holdsA(at, declared, pattern) || undefined;
        return leaf.kind === 'args'
          ? holdsA(at, declared, pattern)
          : argumentCarries(program, pattern, declared);
      });
    case 'bean': {
      const names = registrationsOf(program, bean).flatMap((registration) => registration.names);
      return names.length === 0 ? undefined : names.some((name) => matchesGlob(leaf.name, name));
    }
    case 'search':
      return searchAnnotation(leaf, at) !== undefined;
    case 'returning': {
      const returned = returnTypeOf(program, method);
      return leaf.type === OBJECT || (returned && holdsA(at, returned, { name: leaf.type, dimensions: 0 }));
    }
    case 'throwing':
      return canThrow(at, leaf.type);
    case 'unknown':
      return undefined;
  }
}

export function searchAnnotation(
  { annotation, on, isDeep }: AnnotationSearch,
  { program, method, bean }: JoinPoint,
): FoundAnnotation | undefined {
  const places = on === 'class' ? program.hierarchyOf(bean) : [method, ...program.overriddenBy(method, bean)];
  const found = places
    .slice(0, isDeep ? undefined : 1)
    .flatMap((place) => program.annotationsOn(place, [annotation]));
  return found.find(({ isDirect }) => isDeep || isDirect);
}

function unlessInherited(forBean: Truth, holdsForOwner: Truth): Truth {
  return forBean && (holdsForOwner || undefined);
}

/** Spring asks about the bean's class first, and tries its methods only if AspectJ does not rule it out. */
export function admitsClass(leaf: Leaf, { program, bean }: JoinPoint): Truth {
  if (leaf.kind === 'within')
    return leaf.type.kind === 'annotated' ? undefined : isWithin(program, leaf.type, bean);
  const declaring = leaf.kind === 'execution' ? leaf.declaringType : undefined;
  const isAnyAnnotated =
    declaring?.kind === 'annotated' && declaring.type.kind === 'name' && declaring.type.name === '*';
  const [only, ...others] = isAnyAnnotated ? declaring.annotations : [];
  const isLacking =
    only && !only.isNegated && others.length === 0 && hasAnnotations(program, [only], bean) === false;
  return isLacking ? false : undefined;
}

function isWithin(program: JvmProgram, pattern: TypePattern, type: TypeDecl): Truth {
  return some(withOuters(type).map((each) => matchesType(program, pattern, typeOfDecl(each))));
}

function withOuters(type: TypeDecl): TypeDecl[] {
  return type.outer ? [type, ...withOuters(type.outer)] : [type];
}

function carries(program: JvmProgram, type: NamePattern, on: MethodDecl | TypeDecl): Truth {
  return hasAnnotations(program, [{ type, isNegated: false, hasValues: false }], on);
}

function argumentCarries(program: JvmProgram, annotation: NamePattern, declared: JvmType): Truth {
  if (isValueType(declared)) return false;
  const { decl } = declared;
  return decl && program.subtypesOf(decl).length === 0 ? carries(program, annotation, decl) : undefined;
}

/** A JDK proxy is an instance of the bean's interfaces only. */
function isProxyA({ program, bean }: JoinPoint, name: string): Truth {
  if (name === '*' || name === OBJECT) return true;
  const target = isA(program, typeOfDecl(bean), name);
  const isClass = program
    .hierarchyOf(bean)
    .some((type) => type.qualifiedName === name && type.kind !== 'interface');
  return isClass && proxyKindOf(program, bean, []).kind === 'jdk' ? false : target;
}

/** Whether a value declared as one type is, at run time, an instance of another. */
function holdsA(at: JoinPoint, declared: JvmType, wanted: Pick<NamePattern, 'name' | 'dimensions'>): Truth {
  const { program, method } = at;
  if (declared.name === 'void') return false;
  if (wanted.dimensions > 0) {
    const [element] = declared.args;
    if (declared.name !== '[]' || !element) return declared.name === OBJECT ? undefined : false;
    return holdsA(at, element, { ...wanted, dimensions: wanted.dimensions - 1 });
  }
  const boxed = (name: string) => BOXES.get(name) ?? name;
  if (wanted.name === OBJECT || boxed(wanted.name) === boxed(declared.name)) return true;
  const always = isA(program, declared, wanted.name);
  if (always) return true;
  const target = program.typeNamed(wanted.name, program.moduleOf(method));
  const isFixed = isValueType(declared) && (target !== undefined || isValueType(libraryType(wanted.name)));
  if (declared.name === '[]') return /^java\.(io\.Serializable|lang\.Cloneable)$/.test(wanted.name);
  if (isFixed) return false;
  if (!declared.decl) return undefined;
  // One of the project's subtypes may still be both.
  return program.subtypesOf(declared.decl).some((it) => isA(program, typeOfDecl(it), wanted.name) !== false)
    ? undefined
    : always;
}

/** Any method can throw an unchecked exception; a checked one has to be declared. */
function canThrow({ program, method }: JoinPoint, name: string): boolean {
  const decl = program.typeNamed(name, program.moduleOf(method));
  const root = decl ? program.supertypesOf(decl).find((supertype) => !supertype.decl)?.name : name;
  const isChecked = name !== 'java.lang.Exception' && CHECKED_ROOTS.test(root ?? '');
  return !isChecked || method.throws.length > 0 || method.owner.file.language === 'kotlin';
}
