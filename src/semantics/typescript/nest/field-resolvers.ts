import { FIELD_ENHANCERS, NEST_COMMON } from '../../../frameworks/nest-wiring.js';
import type { NodeOf } from '../../../model/code.js';
import type { EffectOf, TypeScriptProgram } from '../program.js';
import { constantsIn, optionIn } from '../validation/options.js';
import { isExport, type ValueOf } from '../values.js';
import { applicationsOf } from './applications.js';
import { resultsOf } from './expressions.js';
import { handlersOf } from './handlers.js';
import { applicationsHolding } from './providers.js';

/** Guards, interceptors or filters written on field resolvers, where the GraphQL set-up leaves them off. */
export interface SkippedFieldEnhancers {
  /** What `fieldResolverEnhancers` lacks. */
  option: string;
  setup: NodeOf<'call'>;
  effects: EffectOf<'library'>[];
}

const GRAPHQL = '@nestjs/graphql';

export function skippedFieldEnhancersOf(program: TypeScriptProgram): SkippedFieldEnhancers[] {
  const resolvers = handlersOf(program).filter(
    ({ method }) => program.decoratorsOn(method, GRAPHQL, 'ResolveField', 'ResolveProperty').length > 0,
  );
  if (resolvers.length === 0) return [];
  return applicationsOf(program).flatMap((application) => {
    const [setup, ...others] = application.graph.libraryCalls.filter(({ callee }) =>
      isExport(callee, GRAPHQL),
    );
    const enabled = setup && enabledBy(program, setup);
    // With two schemas in an application it is not clear which one serves a resolver.
    if (setup?.node.kind !== 'call' || !enabled || others.length > 0) return [];
    const { node } = setup;
    const served = resolvers.filter(({ controller }) =>
      applicationsHolding(program, controller).includes(application),
    );
    return Object.entries(FIELD_ENHANCERS).flatMap(([decorator, option]) => {
      const effects = served.flatMap(({ method }) => program.decoratorsOn(method, NEST_COMMON, decorator));
      return effects.length > 0 && !enabled.includes(option) ? [{ option, setup: node, effects }] : [];
    });
  });
}

function enabledBy(program: TypeScriptProgram, { callee, args }: ValueOf<'call'>) {
  let options = program.evaluate(args[0]);
  if (isExport(callee, GRAPHQL, 'GraphQLModule.forRootAsync')) {
    const factory = optionIn(program, options, 'useFactory');
    const results = factory.kind === 'function' ? resultsOf(factory) : [];
    options = program.evaluate(results.length === 1 ? results[0] : undefined);
  }
  return constantsIn(program, optionIn(program, options, 'fieldResolverEnhancers'));
}
