import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { compareText } from '../../support/collections.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import { aspectAdvice } from '../aspects/advice-source.js';
import { containerAdvice } from '../containers/advice-source.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import type { Advice } from './advice.js';
import { catalogueAdvice } from './catalogue-source.js';
import { declaredAdvice, mergeDeclared } from './declared-source.js';
import { validationAdvice } from './validation-source.js';

// A function, because the sources import modules that import this one.
const knownSources = () => [catalogueAdvice, validationAdvice, aspectAdvice, containerAdvice];

/** The types that may have advice, their subtypes included. */
export const advisedTypes = memoize((program: JvmProgram): TypeDecl[] => {
  const named = new Set(
    [...knownSources(), declaredAdvice].flatMap((source) => source.advisedTypes(program)),
  );
  const types = new Set([...named].flatMap((type) => [type, ...program.subtypesOf(type)]));
  return [...types].filter(({ kind }) => kind !== 'annotation' && kind !== 'alias');
});

/**
 * The advised types whose instances run the code: the concrete classes, and the abstract ones
 * and interfaces that have none in view.
 */
export const advisedBeans = memoize((program: JvmProgram): TypeDecl[] =>
  advisedTypes(program).filter((type) => isConcrete(type) || !program.subtypesOf(type).some(isConcrete)),
);

export function isConcrete(type: TypeDecl): boolean {
  return !type.isAbstract && type.kind !== 'interface';
}

const adviceByMethod = perProgram<TypeDecl, Map<MethodDecl, Advice[]>>(() => new Map());

/** The advice asked for on a method of the bean, whether or not its mechanism reaches the method. */
export function adviceOn(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Advice[] {
  if (method.kind !== 'method') return [];
  return getOrCompute(adviceByMethod(program, bean), method, () =>
    mergeDeclared(
      knownSources().flatMap((source) => source.adviceOn(program, method, bean)),
      declaredAdvice.adviceOn(program, method, bean),
    ),
  );
}

/** Every method whose code runs on the bean: its superclasses' private and overridden ones too. Sorted by name. */
export const methodsRunningOn = perProgram((program, bean: TypeDecl): MethodDecl[] =>
  program
    .hierarchyOf(bean)
    .flatMap(({ methods }) => methods)
    .filter((method) => method.kind === 'method' && (method.body || !isConcrete(bean)))
    .sort((a, b) => compareText(a.name, b.name)),
);
