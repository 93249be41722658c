import { addsNoWiring, BINDERS, NEST_COMMON, type EnhancerKind } from '../../../frameworks/nest-wiring.js';
import type { Declaration, MethodDecl, TypeDecl } from '../../../model/declarations.js';
import { atLeast } from '../../../support/version.js';
import type { TypeScriptProgram } from '../program.js';
import { UNKNOWN, type Value } from '../values.js';
import type { Application } from './applications.js';
import { enhancersIn, globalSetupOf, type Enhancer } from './global-enhancers.js';
import { applicationsHolding } from './providers.js';

/** A method that Nest dispatches to, as a member of the class that serves it, which may inherit it. */
export interface Handler {
  controller: TypeDecl;
  method: MethodDecl;
  kind: 'route' | 'resolver' | 'message' | 'gateway';
}

/** How one application runs a handler. */
export interface Deployment {
  handler: Handler;
  /** Undefined when no application in view serves it. */
  application?: Application;
  /** Global, on the class and on the method. One that cannot be identified has an `unknown` value. */
  enhancers: Enhancer[];
  /** Bound to the application, but not reaching this handler. */
  outOfReach: { enhancer: Enhancer; reason: 'late' | 'gateway' | 'hybrid' }[];
  /** False when more global enhancers may apply. */
  isComplete: boolean;
}

/** Never empty. */
export function deploymentsOf(
  program: TypeScriptProgram,
  handler: Handler,
  ...kinds: EnhancerKind[]
): Deployment[] {
  const local = [...program.hierarchyOf(handler.controller), handler.method].flatMap((declaration) =>
    kinds.flatMap((kind) => enhancersOn(program, declaration, kind)),
  );
  const deployments = applicationsHolding(program, handler.controller)
    .filter((application) => serves(program, application, handler))
    .map((application): Deployment => {
      const setup = globalSetupOf(program, application);
      const ofKind = (enhancers: Enhancer[]) => enhancers.filter(({ kind }) => kinds.includes(kind));
      const barrier = barrierOf(program, application, handler);
      return {
        handler,
        application,
        enhancers: [...(barrier ? [] : ofKind(setup.enhancers)), ...local],
        outOfReach: [
          ...(barrier ? ofKind(setup.enhancers).map((enhancer) => ({ enhancer, reason: barrier })) : []),
          ...ofKind(setup.late).map((enhancer) => ({ enhancer, reason: 'late' as const })),
        ],
        isComplete: setup.isComplete,
      };
    });
  return deployments.length > 0
    ? deployments
    : [{ handler, enhancers: local, outOfReach: [], isComplete: false }];
}

/** The global guards or interceptors that every application holding the class binds; undefined if unknown. */
export function globalEnhancersOf(
  program: TypeScriptProgram,
  type: TypeDecl,
  kind: EnhancerKind,
): Value[] | undefined {
  const setups = applicationsHolding(program, type).map((application) => globalSetupOf(program, application));
  if (setups.length === 0 || setups.some(({ isComplete }) => !isComplete)) return undefined;
  return setups.flatMap(({ enhancers }) =>
    enhancers.filter((it) => it.kind === kind).map(({ value }) => value),
  );
}

/** A decorator that cannot be read may bind anything. */
function enhancersOn(program: TypeScriptProgram, declaration: Declaration, kind: EnhancerKind): Enhancer[] {
  const obscure = program
    .effectsOn(declaration)
    .filter((it) => it.kind === 'unknown' || (it.kind === 'library' && !addsNoWiring(it.from)))
    .map(({ written }) => ({ kind, value: UNKNOWN, span: written.span }));
  const bound = program
    .decoratorsOn(declaration, NEST_COMMON, BINDERS[kind].decorator)
    .flatMap(({ args }) => enhancersIn(program, kind, args));
  return [...bound, ...obscure];
}

function serves(program: TypeScriptProgram, application: Application, handler: Handler): boolean {
  const isKind = (kind: string) => application.creations.some((creation) => creation.kind === kind);
  if (handler.kind !== 'message') return isKind('http');
  return isKind('microservice') || globalSetupOf(program, application).microservices.length > 0;
}

/** What keeps an application's global enhancers from a handler. */
function barrierOf(program: TypeScriptProgram, application: Application, { kind, method }: Handler) {
  if (kind === 'gateway') {
    const { dependencies } = program.moduleOf(method);
    const version = dependencies.find(({ name }) => name === '@nestjs/websockets')?.version;
    // Observed on Nest 11; later versions get the benefit of the doubt.
    return version && !atLeast(version, '12') ? ('gateway' as const) : undefined;
  }
  if (kind !== 'message' || application.creations.some((it) => it.kind === 'microservice')) return undefined;
  const { microservices } = globalSetupOf(program, application);
  return microservices.some(({ inherits }) => inherits) ? undefined : ('hybrid' as const);
}
