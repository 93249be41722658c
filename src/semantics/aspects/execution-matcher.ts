import { OBJECT } from '../../frameworks/jdk.js';
import type { MethodDecl } from '../../model/declarations.js';
import { hasModifier } from '../../model/walk.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { libraryType, typeOfDecl } from '../jvm/types.js';
import { type Execution, isEllipsis, type TypePattern } from './pointcut.js';
import { all, matchesGlob, matchesList, not, some, type Truth } from './truth.js';
import { hasAnnotations, matchesType } from './type-matcher.js';

/** One of the names a method goes by: its own, or that of a supertype which declares or inherits what it overrides. */
interface Signature {
  declaringType: JvmType;
  declaration: MethodDecl;
  /** Undefined for a library supertype, which may or may not declare the method. */
  holds: Truth;
}

export function matchesExecution(program: JvmProgram, pattern: Execution, method: MethodDecl): Truth {
  if (!pattern.returns || !matchesGlob(pattern.name, method.name)) return false;
  const subject = all([
    hasAnnotations(program, pattern.annotations, method),
    pattern.modifiers.every(({ name, isNegated }) => has(program, method, name) !== isNegated),
    ...pattern.throws.map((thrown) => declaresThrown(program, thrown, method)),
  ]);
  if (subject === false) return false;
  const signatures = signaturesOf(program, method);
  return all([subject, some(signatures.map((signature) => matchesSignature(program, pattern, signature)))]);
}

function has(program: JvmProgram, method: MethodDecl, modifier: string): boolean {
  if (modifier === 'final') return program.isFinal(method);
  if (modifier === 'static') return method.isStatic;
  return ['public', 'protected', 'private'].includes(modifier)
    ? method.visibility === modifier
    : hasModifier(method, modifier);
}

/** `throws !T` asks that no declared exception is a `T`. */
function declaresThrown(program: JvmProgram, pattern: TypePattern, method: MethodDecl): Truth {
  if (pattern.kind === 'not') return not(declaresThrown(program, pattern.part, method));
  return some(method.throws.map((ref) => matchesType(program, pattern, program.resolveType(ref))));
}

function signaturesOf(program: JvmProgram, method: MethodDecl): Signature[] {
  const own = { declaringType: typeOfDecl(method.owner), declaration: method, holds: true };
  if (method.isStatic || method.visibility === 'private') return [own];
  const overridden = program.overriddenBy(method);
  const inherited = program.supertypesOf(method.owner).flatMap((declaringType): Signature[] => {
    if (!declaringType.decl) return [{ declaringType, declaration: method, holds: undefined }];
    const owners = program.hierarchyOf(declaringType.decl);
    const declaration = overridden.find(({ owner }) => owners.includes(owner));
    return declaration ? [{ declaringType, declaration, holds: true }] : [];
  });
  return [own, ...inherited];
}

function matchesSignature(program: JvmProgram, pattern: Execution, signature: Signature): Truth {
  const { declaringType, declaration, holds } = signature;
  const declares = !pattern.declaringType || matchesType(program, pattern.declaringType, declaringType);
  if (declares === false) return false;
  // A generic method goes by its erasure and by the type arguments that the subclass gives it.
  const shapes = [undefined, declaringType].map((seenFrom) =>
    all([
      pattern.returns &&
        matchesReturn(program, pattern.returns, returnTypeOf(program, declaration, seenFrom)),
      matchesParameters(program, pattern.parameters, declaration, seenFrom),
    ]),
  );
  // AspectJ looks at the annotations of the overridden declaration too, but not consistently.
  const annotationsAgree = hasAnnotations(program, pattern.annotations, declaration) || undefined;
  return all([holds, declares, annotationsAgree, some(shapes)]);
}

function matchesReturn(program: JvmProgram, pattern: TypePattern, type: JvmType | undefined): Truth {
  if (type) return matchesType(program, pattern, type);
  return pattern.kind === 'name' && pattern.name === '*' ? true : undefined;
}

/** Undefined where Kotlin infers it. */
export function returnTypeOf(
  program: JvmProgram,
  method: MethodDecl,
  seenFrom?: JvmType,
): JvmType | undefined {
  if (method.returnType) return program.resolveType(method.returnType, seenFrom);
  return !method.body || program.textOf(method.body.span).startsWith('{') ? libraryType('void') : undefined;
}

function matchesParameters(
  program: JvmProgram,
  patterns: TypePattern[],
  method: MethodDecl,
  seenFrom?: JvmType,
): Truth {
  return matchesList(patterns, method.parameters, isEllipsis, (pattern, parameter) => {
    const type = parameter.type ? program.resolveType(parameter.type, seenFrom) : libraryType(OBJECT);
    const isAny = pattern.kind === 'name' && pattern.name === '*' && !pattern.isVariadic;
    if (pattern.kind === 'name' && !isAny && pattern.isVariadic !== parameter.isVariadic) return false;
    // In `@A (*)` the annotation is the parameter's; in `@A *` it is its type's.
    return pattern.kind === 'annotated' && pattern.isParenthesised
      ? all([
          hasAnnotations(program, pattern.annotations, parameter),
          matchesType(program, pattern.type, type),
        ])
      : matchesType(program, pattern, type);
  });
}
