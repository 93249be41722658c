import {
  ARGUMENT_RESOLVER,
  BINDINGS,
  BROKER_LISTENERS,
  CONTROLLER_ADVICE,
  CONTROLLERS,
  DESCRIPTIVE_ANNOTATIONS,
  ERRORS,
  MESSAGE_LISTENERS,
  REQUEST_MAPPINGS,
  SELF_VALIDATING,
  SINCE,
  SUPPLYING_ANNOTATIONS,
  VALIDATED,
  type Binding,
} from '../../frameworks/spring-validation.js';
import type { Annotation, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { atLeast } from '../../support/version.js';
import { simpleName } from '../../support/words.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { attributeOf, elementsOf, enumNameOf } from '../jvm/values.js';
import { codeMatching } from './code-search.js';
import { constraintsIn } from './constraints.js';
import { groupsIn, type Group } from './groups.js';
import { firstOn, groupsOf, type Parameter, type Signature } from './signatures.js';
import { isOutOfView, targetsOf, type Value } from './values.js';

/** A method that Spring calls with arguments it resolves. */
export interface Handler {
  kind: 'request' | 'broker' | 'message';
  mapping: FoundAnnotation;
  /** The one HTTP method that it answers, if it names one. */
  verb?: string;
}

/** An annotation that makes an argument resolver validate its parameter. */
export interface Trigger {
  annotation: Annotation;
  groups: Group[];
  isValidated: boolean;
}

const BINDING_ANNOTATIONS = [...BINDINGS.keys()];

export function isController(program: JvmProgram, bean: TypeDecl): boolean {
  return firstOn(program, program.hierarchyOf(bean), CONTROLLERS) !== undefined;
}

export function handlerOf(program: JvmProgram, { bean, declarations }: Signature): Handler | undefined {
  const listener = firstOn(program, declarations, MESSAGE_LISTENERS);
  if (listener)
    return { kind: BROKER_LISTENERS.includes(listener.name) ? 'broker' : 'message', mapping: listener };
  const mapping = firstOn(program, declarations, REQUEST_MAPPINGS);
  // A client's fallback implements the mapped interface too, and answers no request.
  const isOwn = mapping?.on.declares === 'method' && mapping.on.owner.kind !== 'interface';
  if (!mapping || !(isOwn || isController(program, bean))) return undefined;
  return { kind: 'request', mapping, verb: verbOf(mapping) };
}

function verbOf(mapping: FoundAnnotation): string | undefined {
  const named = /^(Get|Post|Put|Patch|Delete)/.exec(simpleName(mapping.name));
  const listed = elementsOf(mapping.attribute('method'));
  return named?.[0].toUpperCase() ?? (listed.length === 1 ? enumNameOf(listed[0]) : undefined);
}

/** The declarations of a handler's parameter whose annotations this version of Spring reads. */
export function visibleDeclarations(
  { declaration, declarations }: Parameter,
  spring: string,
): ParameterDecl[] {
  return declarations.filter((each) => {
    const isInterface = each.method.owner.kind === 'interface';
    const since = isInterface ? SINCE.interfaceParameterAnnotations : SINCE.superclassParameterAnnotations;
    return each === declaration || atLeast(spring, since);
  });
}

/** In the order in which Spring meets them: the first wins. */
export function triggersOn(program: JvmProgram, declarations: readonly ParameterDecl[]): Trigger[] {
  return declarations.flatMap((declaration) => {
    const validated = program.annotationsOn(declaration, [VALIDATED]);
    return declaration.annotations.flatMap((annotation): Trigger[] => {
      const found = validated.find(({ written }) => written === annotation);
      if (found) return [{ annotation, groups: groupsOf(program, found), isValidated: true }];
      if (!simpleName(annotation.name).startsWith('Valid')) return [];
      const hints = elementsOf(attributeOf(annotation, 'value')).filter((node) => program.classOf(node));
      const groups = groupsIn(program, { kind: 'array', elements: hints, span: annotation.span });
      return [{ annotation, groups, isValidated: false }];
    });
  });
}

export function bindingAnnotationOn(program: JvmProgram, declarations: readonly ParameterDecl[]) {
  return firstOn(program, declarations, BINDING_ANNOTATIONS);
}

export function bindingOf(
  program: JvmProgram,
  handler: Handler,
  declarations: readonly ParameterDecl[],
  value: Value,
): Binding {
  if (value.ref && program.whichOf(value.ref, ERRORS)) return 'errors';
  const stated = BINDINGS.get(bindingAnnotationOn(program, declarations)?.name ?? '');
  if (stated) return stated;
  if (declarations.some((declaration) => resolverAnnotationsOn(program, declaration).length > 0))
    return 'other';
  const [target] = targetsOf(value);
  const isAsked = triggersOn(program, declarations).length > 0;
  if (isAsked && isOutOfView(value)) return handler.kind === 'request' ? 'model' : 'payload';
  if (!target || target.type.decl.kind === 'enum' || hasOwnResolver(program, target.type.decl))
    return 'other';
  if (handler.kind !== 'request') return 'payload';
  return target.type.decl.kind === 'interface' || unwrapped(value).container ? 'other' : 'model';
}

/** The annotations that may take the parameter away from the default resolver. */
function resolverAnnotationsOn(program: JvmProgram, declaration: ParameterDecl): Annotation[] {
  const triggers = triggersOn(program, [declaration]).map(({ annotation }) => annotation);
  return declaration.annotations.filter(
    (annotation) =>
      !triggers.includes(annotation) &&
      !DESCRIPTIVE_ANNOTATIONS.test(simpleName(annotation.name)) &&
      constraintsIn(program, [annotation]).length === 0,
  );
}

/** Whether an annotation of the project or of a library picks the parameter's resolver. */
export function asksForOwnResolver(program: JvmProgram, declaration: ParameterDecl): boolean {
  return (
    resolverAnnotationsOn(program, declaration).length >
    program.annotationsOn(declaration, SUPPLYING_ANNOTATIONS).length
  );
}

function hasOwnResolver(program: JvmProgram, type: TypeDecl): boolean {
  const literals = program.hierarchyOf(type).flatMap(({ name }) => [`${name}.class`, `${name}::class`]);
  return (
    program.isSubtype(type, 'java.security.Principal') ||
    codeMatching(program, ARGUMENT_RESOLVER).some(({ text }) =>
      literals.some((literal) => text.includes(literal)),
    )
  );
}

/** An argument resolver validates what an `Optional`, `Mono` or `Flux` holds. */
export function unwrapped(value: Value): Value {
  const isWrapper = value.container === 'optional' || value.container === 'reactive';
  return (isWrapper && value.elements[0]) || value;
}

/**
 * For a method that is no known handler: whether some framework may call it and validate its arguments even so,
 * as GraphQL does, or whether its annotations only mirror an API that it is a client of.
 */
export function isServedByFramework(program: JvmProgram, { bean, declarations }: Signature): boolean {
  const hierarchy = program.hierarchyOf(bean);
  const annotations = [...hierarchy, ...declarations].flatMap((each) => each.annotations);
  return (
    firstOn(program, hierarchy, [...CONTROLLERS, ...CONTROLLER_ADVICE]) !== undefined ||
    firstOn(program, declarations, REQUEST_MAPPINGS) !== undefined ||
    annotations.some((annotation) => program.whichOf(annotation, SELF_VALIDATING))
  );
}
