import {
  CONTROLLERS,
  MESSAGE_LISTENERS,
  REQUEST_MAPPINGS,
  VALIDATED,
} from '../../frameworks/spring-validation.js';
import type { Annotation, MethodDecl, TypeDecl, TypeRef } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import { annotationsOf, isGetter } from './beans.js';
import { constraintsIn, markedTypes, validIn } from './constraints.js';
import { operationOf, type Operation } from './mechanisms.js';

const HANDLER_ANNOTATIONS = [...REQUEST_MAPPINGS, ...MESSAGE_LISTENERS];
const VALIDATION_WORD = /\b(Valid|Validated|BindingResult|Errors)\b/;

/** The instantiable classes that have, or inherit, a method to which validation may matter. */
export const operationOwners = memoize((program: JvmProgram): TypeDecl[] => {
  const handlers = program
    .typesUsing(
      [...CONTROLLERS, ...HANDLER_ANNOTATIONS],
      (text) => VALIDATION_WORD.test(text) || namesAny(text, constrainedNames(program)),
    )
    .filter((type) => type.kind !== 'annotation');
  const constrained = [...markedTypes(program), ...program.typesUsing([VALIDATED])].filter((type) =>
    type.methods.some((method) => !isGetter(method) && hasMarks(program, method)),
  );
  const declaring = [...new Set([...handlers, ...constrained])];
  return [...new Set(declaring.flatMap((type) => [type, ...program.subtypesOf(type)]))].filter(
    ({ kind, isAbstract }) => !isAbstract && (kind === 'class' || kind === 'record' || kind === 'object'),
  );
});

/** A handler's file that says nothing of validation is worth parsing only when it names one of these. */
const constrainedNames = memoize((program: JvmProgram): Set<string> => {
  const constrained = markedTypes(program)
    .filter((type) => hasPropertyMarks(program, type))
    .flatMap((type) => [...program.hierarchyOf(type), ...program.subtypesOf(type)]);
  return new Set(constrained.map(({ name }) => name));
});

function namesAny(text: string, words: ReadonlySet<string>): boolean {
  return text.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu)?.some((word) => words.has(word)) ?? false;
}

export const operationsOf = perProgram((program, bean: TypeDecl): Operation[] =>
  program
    .methodsOf(bean)
    .filter((method) =>
      [method, ...program.overriddenBy(method, bean)].some(
        (each) => hasMarks(program, each) || program.annotationsOn(each, HANDLER_ANNOTATIONS).length > 0,
      ),
    )
    .map((method) => operationOf(program, method, bean)),
);

export const operationsIn = memoize((program: JvmProgram): Operation[] =>
  operationOwners(program).flatMap((bean) => operationsOf(program, bean)),
);

function hasMarks(program: JvmProgram, method: MethodDecl): boolean {
  const declarations = [method, ...method.parameters];
  const annotations = [
    ...declarations.flatMap((declaration) => declaration.annotations),
    ...[method.returnType, ...method.parameters.map(({ type }) => type)].flatMap(typeAnnotationsIn),
  ];
  return (
    includesMark(program, annotations) ||
    declarations.some((declaration) => program.annotationsOn(declaration, [VALIDATED]).length > 0)
  );
}

function hasPropertyMarks(program: JvmProgram, type: TypeDecl): boolean {
  return includesMark(program, [
    ...type.annotations,
    ...type.fields.flatMap((field) => [...annotationsOf(program, field), ...typeAnnotationsIn(field.type)]),
    ...type.methods
      .filter(isGetter)
      .flatMap((getter) => [...getter.annotations, ...typeAnnotationsIn(getter.returnType)]),
  ]);
}

function includesMark(program: JvmProgram, annotations: Annotation[]): boolean {
  return constraintsIn(program, annotations).length > 0 || validIn(program, annotations) !== undefined;
}

export function typeAnnotationsIn(ref: TypeRef | undefined): Annotation[] {
  return ref ? [...ref.annotations, ...ref.args.flatMap(typeAnnotationsIn)] : [];
}

/** Whether some call makes the validator read the bean's method declarations. */
export const isMethodValidated = perProgram((program, bean: TypeDecl): boolean =>
  operationsOf(program, bean).some(({ methodValidation }) => methodValidation),
);
