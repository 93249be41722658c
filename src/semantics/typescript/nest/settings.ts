import { isSelfContained, type EnhancerKind } from '../../../frameworks/nest-wiring.js';
import { groupBy } from '../../../support/collections.js';
import type { Effect, TypeScriptProgram } from '../program.js';
import type { Application } from './applications.js';
import { deploymentsOf, type Deployment, type Handler } from './enhancers.js';
import { classIn, libraryBaseOf } from './expressions.js';
import type { Enhancer } from './global-enhancers.js';
import { handlersOf } from './handlers.js';

/** A decorator that only a guard or interceptor can honour, on handlers that one application serves. */
export interface Setting<E extends Effect> {
  effect: E;
  application: Application;
  /** One for each handler that it covers. */
  deployments: Deployment[];
}

/** The settings that no bound enhancer honours, leaving out those whose wiring is not all in view. */
export function unhonouredSettings<E extends Effect>(
  program: TypeScriptProgram,
  isSetting: (effect: Effect) => effect is E,
  kinds: EnhancerKind[],
  honours: (enhancer: Enhancer, effect: E) => boolean,
): Setting<E>[] {
  const uses = handlersOf(program).flatMap((handler) =>
    effectsOver(program, handler)
      .filter(isSetting)
      .flatMap((effect) =>
        deploymentsOf(program, handler, ...kinds).map((deployment) => ({ effect, deployment })),
      ),
  );
  const mayHonour = ({ enhancers, isComplete }: Deployment, effect: E) =>
    !isComplete || enhancers.some((it) => isObscure(program, it) || honours(it, effect));
  return [...groupBy(uses, ({ effect }) => effect)].flatMap(([effect, ofEffect]) =>
    [...groupBy(ofEffect, ({ deployment }) => deployment.application)].flatMap(([application, group]) => {
      const deployments = group.map(({ deployment }) => deployment);
      // A setting on a class is in use as soon as one handler honours it.
      return application && !deployments.some((it) => mayHonour(it, effect))
        ? [{ effect, application, deployments }]
        : [];
    }),
  );
}

function effectsOver(program: TypeScriptProgram, { controller, method }: Handler): Effect[] {
  return [method, ...program.hierarchyOf(controller)].flatMap((declaration) =>
    program.effectsOn(declaration),
  );
}

function isObscure(program: TypeScriptProgram, { value }: Enhancer): boolean {
  const base = libraryBaseOf(program, value);
  if (base) return !isSelfContained(base.from);
  const type = classIn(value);
  return !type || program.baseOf(program.hierarchyOf(type).at(-1) ?? type) !== undefined;
}

/** Whether some handler of the application runs under an enhancer that passes the test. */
export function isBoundSomewhere(
  program: TypeScriptProgram,
  application: Application,
  kinds: EnhancerKind[],
  test: (enhancer: Enhancer) => boolean,
): boolean {
  return handlersOf(program)
    .flatMap((handler) => deploymentsOf(program, handler, ...kinds))
    .some((deployment) => deployment.application === application && deployment.enhancers.some(test));
}

/** One group for each cause: the whole application where nothing is bound, else each decorator by itself. */
export function byCause<S extends Setting<Effect>>(
  settings: S[],
  isBoundElsewhere: (application: Application) => boolean,
): S[][] {
  return [...groupBy(settings, ({ application }) => application)].flatMap(([application, group]) =>
    isBoundElsewhere(application) ? group.map((setting) => [setting]) : [group],
  );
}
