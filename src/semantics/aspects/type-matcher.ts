import { BOXES, INHERITED, OBJECT } from '../../frameworks/jdk.js';
import type { Annotation, Declaration, TypeDecl } from '../../model/declarations.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { isValueType } from '../jvm/overloads.js';
import { libraryType } from '../jvm/types.js';
import { attributeOf, enumNameOf } from '../jvm/values.js';
import { type AnnotationPattern, isExact, type NamePattern, type TypePattern } from './pointcut.js';
import { all, matchesGlob, matchesList, not, some, type Truth } from './truth.js';

const RETENTION = ['java.lang.annotation.Retention', 'kotlin.annotation.Retention'];

export function matchesType(program: JvmProgram, pattern: TypePattern, type: JvmType): Truth {
  switch (pattern.kind) {
    case 'and':
      return all(pattern.parts.map((part) => matchesType(program, part, type)));
    case 'or':
      return some(pattern.parts.map((part) => matchesType(program, part, type)));
    case 'not':
      return not(matchesType(program, pattern.part, type));
    case 'annotated': {
      const unseen =
        isValueType(type) || type.name === 'void' ? hasAnnotations(program, pattern.annotations) : undefined;
      const annotated = type.decl ? hasAnnotations(program, pattern.annotations, type.decl) : unseen;
      return all([annotated, matchesType(program, pattern.type, type)]);
    }
    case 'name':
      return matchesNamed(program, pattern, type);
  }
}

function matchesNamed(program: JvmProgram, pattern: NamePattern, type: JvmType): Truth {
  const dimensions = pattern.dimensions + Number(pattern.isVariadic);
  if (pattern.name === '*' && dimensions === 0) return true;
  let element: JvmType | undefined = type;
  for (let i = 0; i < dimensions; i++) element = element?.name === '[]' ? element.args[0] : undefined;
  if (!element) return false;
  if (element.name === '[]') return pattern.withSubtypes && pattern.name === OBJECT;

  const byName = pattern.withSubtypes ? isA(program, element, pattern.name) : hasName(element, pattern.name);
  if (pattern.args.length === 0 || byName === false) return byName;
  const { args } = element;
  if (args.length !== pattern.args.length) return pattern.withSubtypes ? undefined : false;
  const byArgs = pattern.args.map((arg, i) =>
    arg.kind === 'name' && arg.name === '?' ? undefined : matchesType(program, arg, args[i] as JvmType),
  );
  return all([byName, ...byArgs]);
}

/** Whether every value of the type is an instance of a type with that name. */
export function isA(program: JvmProgram, type: JvmType, name: string): Truth {
  if (name === OBJECT) return !BOXES.has(type.name) && type.name !== 'void';
  const lineage = [type, ...(type.decl ? program.supertypesOf(type.decl) : [])];
  const seen = some(lineage.map((each) => hasName(each, name)));
  if (seen !== false) return seen;
  const isOpaque = ({ decl, name }: JvmType) =>
    !decl && name !== OBJECT && name !== 'void' && !BOXES.has(name);
  // A library type cannot extend one of the project's.
  const mayBeLibrary = () => !program.isProjectPackage(packagePrefixOf(name));
  return lineage.some(isOpaque) && mayBeLibrary() ? undefined : false;
}

function hasName(type: JvmType, pattern: string): Truth {
  if (matchesName(pattern, type.name)) return true;
  const isUnqualified = /^[A-Z][^.]*$/.test(type.name) && !type.decl;
  return isUnqualified && matchesGlob(simpleName(pattern), type.name) ? undefined : false;
}

function matchesName(pattern: string, name: string): boolean {
  if (isExact(pattern)) return pattern === name;
  return matchesList(pattern.split('.'), name.split('.'), (segment) => segment === '', matchesGlob) === true;
}

/** The leading segments that are plainly a package: `shop.web` of `shop.web..*Controller`. */
export function packagePrefixOf(pattern: string): string {
  const segments = pattern.split('.');
  const end = segments.findIndex((segment) => !/^[^A-Z*][^*]*$/.test(segment));
  return segments.slice(0, end < 0 ? undefined : end).join('.');
}

/** AspectJ sees what is written on the declaration or is `@Inherited`, and no composed annotations. */
export function hasAnnotations(program: JvmProgram, patterns: AnnotationPattern[], on?: Declaration): Truth {
  return all(
    patterns.map(({ type, isNegated, hasValues }) => {
      const own = some((on?.annotations ?? []).map((annotation) => isAnnotation(program, type, annotation)));
      const found = on?.declares === 'type' ? some([own, inherits(program, on, type)]) : own;
      const truth = hasValues && found ? undefined : found;
      return isNegated ? not(truth) : truth;
    }),
  );
}

function inherits(program: JvmProgram, type: TypeDecl, pattern: TypePattern): Truth {
  const superclasses = program.hierarchyOf(type).filter((each) => each !== type && each.kind !== 'interface');
  return some(
    superclasses
      .flatMap(({ annotations }) => annotations)
      .filter((annotation) => isAnnotation(program, pattern, annotation))
      .map((annotation) => {
        const declared = program.annotationType(annotation);
        return declared && program.annotationsOn(declared, INHERITED).some(({ isDirect }) => isDirect);
      }),
  );
}

function isAnnotation(program: JvmProgram, pattern: TypePattern, annotation: Annotation): Truth {
  const isNamed = pattern.kind === 'name' && isExact(pattern.name);
  if (isNamed && !program.whichOf(annotation, [pattern.name])) return false;
  const decl = program.annotationType(annotation);
  if (decl && retentionOf(program, decl) === 'SOURCE') return false;
  if (isNamed) return true;
  const imported = program.fileOf(annotation).imports.find(({ localName }) => localName === annotation.name);
  const name = decl?.qualifiedName ?? (imported ? `${imported.from}.${imported.name}` : annotation.name);
  return matchesType(program, pattern, { ...libraryType(name), decl });
}

export function retentionOf(program: JvmProgram, annotationType: TypeDecl): string {
  const isKotlin = annotationType.file.language === 'kotlin';
  const written = annotationType.annotations.find(
    (annotation) => program.whichOf(annotation, RETENTION) ?? (isKotlin && annotation.name === 'Retention'),
  );
  const policy = written && enumNameOf(attributeOf(written, 'value'));
  return policy === 'BINARY' ? 'CLASS' : (policy ?? (isKotlin ? 'RUNTIME' : 'CLASS'));
}
