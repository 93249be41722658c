import { REQUIRED_MODULES, type RequiredModule } from '../../../frameworks/nest-wiring.js';
import { groupBy } from '../../../support/collections.js';
import type { EffectOf, TypeScriptProgram } from '../program.js';
import { isExport } from '../values.js';
import { applicationsOf, canSee, type Application } from './applications.js';
import { isInFullView } from './module-graph.js';
import { applicationsHolding } from './providers.js';

export interface MissingModule {
  requirement: RequiredModule;
  application: Application;
  effects: EffectOf<'library'>[];
  /** Whether the class is imported, but without `forRoot()`. */
  isBare: boolean;
}

/** A job that one application runs and another leaves idle is by design, so all must lack the module. */
export function missingModulesOf(program: TypeScriptProgram): MissingModule[] {
  const enabled = program.config.frameworks.enabled ?? [];
  return REQUIRED_MODULES.filter(({ family }) => !enabled.includes(family)).flatMap((requirement) => {
    const { from, decorators, module, needsForRoot } = requirement;
    const imported = ({ graph }: Application) =>
      graph.libraryModules.filter((it) => isExport(it, from) && it.name.split('.')[0] === module);
    const lacksIt = (application: Application) =>
      isInFullView(application.graph) &&
      imported(application).every(({ name }) => needsForRoot && name === module);
    const idle = program
      .decoratedClasses()
      .flatMap(({ methods }) => methods.filter(({ isStatic }) => !isStatic))
      .flatMap((method) =>
        program.decoratorsOn(method, from, ...decorators).map((effect) => ({ method, effect })),
      )
      .flatMap(({ method, effect }) => {
        const holders = applicationsHolding(program, method.owner);
        const isServer = ({ creations }: Application) => creations.some(({ kind }) => kind !== 'context');
        const application = holders.find(isServer) ?? holders[0];
        const mayHold = (it: Application) => !it.graph.isComplete && canSee(program, it, method);
        const isIdle = holders.every(lacksIt) && !applicationsOf(program).some(mayHold);
        return application && isIdle ? [{ application, effect }] : [];
      });
    return [...groupBy(idle, ({ application }) => application)].map(([application, uses]) => ({
      requirement,
      application,
      effects: uses.map(({ effect }) => effect),
      isBare: imported(application).length > 0,
    }));
  });
}
