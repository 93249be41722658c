import {
  CONTROLLER_ADVICE,
  INIT_BINDER,
  INTERCEPTOR,
  LISTENER_SETUP,
  MODEL_ATTRIBUTE,
} from '../../frameworks/spring-validation.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import { NAME_CHARACTER, simpleName } from '../../support/words.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from '../spring/applications.js';
import { stringsIn } from '../spring/beans.js';
import { perProgram } from '../spring/per-program.js';
import { codeMatching, codeNear, neighboursOf, withoutComments, type Code } from './code-search.js';
import { unwrapped } from './handlers.js';
import type { Input, Operation } from './mechanisms.js';
import { firstOn } from './signatures.js';

/** An `@InitBinder` method that gives the binder a validator. */
export interface Binder {
  method: MethodDecl;
  /** `setValidator` takes Bean Validation's place; `addValidators` joins it. */
  replaces: boolean;
  isGlobal: boolean;
}

export function binderFor(
  program: JvmProgram,
  { bean, handler }: Operation,
  input: Input,
): Binder | undefined {
  if (handler?.kind !== 'request') return undefined;
  return bindersOf(program, bean).find(({ method }) => {
    const names = stringsIn(program, program.annotationsOn(method, [INIT_BINDER])[0]?.attribute('value'));
    return names.length === 0 || names.includes(objectNameOf(program, input));
  });
}

const bindersOf = perProgram((program, controller: TypeDecl): Binder[] => {
  const neighbours = neighboursOf(program, program.moduleOf(controller));
  const advice = program
    .typesUsing([INIT_BINDER])
    .filter((type) => neighbours.has(program.moduleOf(type)) && firstOn(program, [type], CONTROLLER_ADVICE));
  return [controller, ...advice].flatMap((type) =>
    program.methodsOf(type).flatMap((method) => {
      if (!method.body || !firstOn(program, [method], [INIT_BINDER])) return [];
      const code = withoutComments(program.textOf(method.body.span));
      const replaces = /\b(setValidator|replaceValidators)\s*\(|\.validator\s*=[^=]/.test(code);
      return replaces || /\baddValidators\s*\(/.test(code)
        ? [{ method, replaces, isGlobal: type !== controller }]
        : [];
    }),
  );
});

/** The name that Spring gives the bound object, and by which `@InitBinder` picks it. */
function objectNameOf(program: JvmProgram, { visible, value }: Input): string {
  const [stated] = stringsIn(
    program,
    firstOn(program, visible, [MODEL_ATTRIBUTE])?.attribute('value', 'name'),
  );
  const object = unwrapped(value);
  const name = simpleName((object.elements[0] ?? object).type?.name ?? '');
  return stated ?? name.charAt(0).toLowerCase() + name.slice(1) + (object.container ? 'List' : '');
}

/**
 * Whether an aspect, interceptor or resolver of the project may validate the argument: it reads one of the
 * parameter's annotations, or it calls a validator and is not tied to an annotation that the method lacks.
 */
export function isIntercepted(
  program: JvmProgram,
  { bean, declarations }: Operation,
  input?: Input,
): boolean {
  const own = (input?.declarations ?? []).flatMap(({ annotations }) => annotations);
  const around = [
    ...own,
    ...[...declarations, ...program.hierarchyOf(bean)].flatMap((each) => each.annotations),
  ];
  const custom = own.filter((annotation) => program.annotationType(annotation));
  const isPresent = (wanted: string) => around.some(({ name }) => simpleName(name) === wanted);
  return codeNear(program, program.moduleOf(bean), INTERCEPTOR).some((code) => {
    const { words, validates, tiedTo } = traitsOf(program, code);
    if (custom.some(({ name }) => words.has(simpleName(name)))) return true;
    return validates && (tiedTo.length === 0 || tiedTo.some(isPresent));
  });
}

const WORD = new RegExp(`${NAME_CHARACTER}+`, 'g');

const traitsOf = perProgram((program, { text }: Code) => {
  const words = new Set(text.match(WORD));
  const validates =
    /\.\s*validate\w*\s*\(|::validate/.test(text) && /\.validation\.|Validat\w*Util/.test(text);
  if (!validates) return { words, validates, tiedTo: [] };
  const read = ['Valid', 'Validated'].filter((name) =>
    new RegExp(`\\b${name}(\\.|::)class|instanceof\\s+${name}\\b`).test(text),
  );
  return {
    words,
    validates,
    tiedTo: [...read, ...projectAnnotationNames(program).filter((name) => words.has(name))],
  };
});

const ANNOTATION_DECLARATION = new RegExp(
  String.raw`(?:@interface|annotation\s+class)\s+(${NAME_CHARACTER}+)`,
);

const projectAnnotationNames = memoize((program: JvmProgram): string[] =>
  codeMatching(program, ANNOTATION_DECLARATION).flatMap(({ text }) =>
    [...text.matchAll(new RegExp(ANNOTATION_DECLARATION, 'g'))].map(([, name]) => name ?? ''),
  ),
);

/** Kafka, RabbitMQ and JMS listeners have none by default. False only when the application is in view and gives none. */
export const listenersHaveValidator = perProgram((program, module: Module): boolean => {
  const isInView = applicationsOf(program, module).some(({ isWhollyInView }) => isWhollyInView);
  if (!isInView || program.config.frameworks.enabled?.includes('validation')) return true;
  return codeNear(program, module, LISTENER_SETUP).some(({ text }) =>
    /\bsetValidator\b|\.validator\s*=/.test(text),
  );
});
