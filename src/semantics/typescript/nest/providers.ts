import { NEST_COMMON, NEST_CORE } from '../../../frameworks/nest-wiring.js';
import type { Declaration, TypeDecl } from '../../../model/declarations.js';
import type { Span } from '../../../model/span.js';
import { memoize } from '../../../support/memoize.js';
import type { TypeScriptProgram } from '../program.js';
import { isExport, UNKNOWN, type Value, type ValueOf } from '../values.js';
import { applicationsOf, canSee, type Application } from './applications.js';
import { classIn, resultsOf, valuesOf } from './expressions.js';
import type { ModuleGraph } from './module-graph.js';

export interface Registration {
  /** `unregistered` is claimed only when every application that could hold the class is followed in full. */
  status: 'registered' | 'unregistered' | 'unknown';
  /** The class itself or one that it injects, and the place that makes it request-scoped. */
  requestScopedBy?: { type: TypeDecl; span: Span };
}

export function registrationOf(program: TypeScriptProgram, type: TypeDecl): Registration {
  const requestScopedBy = requestScopeOf(program, type);
  if (applicationsHolding(program, type).length > 0) return { status: 'registered', requestScopedBy };
  const candidates = applicationsOf(program).filter((application) => canSee(program, application, type));
  const isCertain = candidates.length > 0 && candidates.every(({ graph }) => graph.isComplete);
  return { status: isCertain ? 'unregistered' : 'unknown', requestScopedBy };
}

/** The applications whose container holds an instance of the class or of a subclass. */
export function applicationsHolding(program: TypeScriptProgram, type: TypeDecl): Application[] {
  return applicationsOf(program).filter(({ graph }) => heldClasses(program)(graph).has(type));
}

/** Whether a module lists the class as a provider, and none lists it or a subclass as a controller. */
export function isMereProvider(program: TypeScriptProgram, type: TypeDecl): boolean {
  const graphs = applicationsOf(program).map(({ graph }) => graph);
  const family = [type, ...program.subclassesOf(type)];
  return (
    graphs.some(({ providers }) => providers.some((provider) => classIn(provider) === type)) &&
    graphs.every(({ isComplete, controllers }) => isComplete && !family.some((it) => controllers.has(it)))
  );
}

const heldClasses = memoize((program: TypeScriptProgram) =>
  memoize((graph: ModuleGraph) => {
    const provided = graph.providers
      .flatMap((provider) =>
        provider.kind === 'type'
          ? [provider]
          : [...providedBy(program, provider), ...opaqueTokenOf(program, provider)],
      )
      .flatMap((value) => classIn(value) ?? []);
    const held = [...graph.modules, ...graph.controllers, ...provided];
    return new Set(held.flatMap((type) => program.hierarchyOf(type)));
  }),
);

/** The class or instance that a provider object puts in the container. */
export function providedBy(program: TypeScriptProgram, { properties }: ValueOf<'object'>): Value[] {
  const direct = properties.get('useClass') ?? properties.get('useValue') ?? properties.get('useExisting');
  if (direct) return valuesOf(program, direct);
  return valuesOf(program, properties.get('useFactory')).flatMap((factory) =>
    factory.kind === 'function'
      ? resultsOf(factory).flatMap((result) => valuesOf(program, result))
      : [UNKNOWN],
  );
}

/** A factory that cannot be followed is taken to make an instance of its token. */
function opaqueTokenOf(program: TypeScriptProgram, provider: ValueOf<'object'>): Value[] {
  return providedBy(program, provider).every(classIn)
    ? []
    : valuesOf(program, provider.properties.get('provide'));
}

/** Request scope spreads from a provider to everything that injects it. */
function requestScopeOf(program: TypeScriptProgram, start: TypeDecl): Registration['requestScopedBy'] {
  const reached = new Set([start]);
  for (const type of reached) {
    const declared = declaredRequestScope(program, type);
    if (declared) return { type, span: declared };
    for (const point of injectionPointsOf(program, type)) {
      const token = tokenOf(program, point);
      if (isExport(token, NEST_CORE, 'REQUEST')) return { type, span: point.span };
      if (token.kind === 'type' && !hasCustomProvider(program, token.decl)) reached.add(token.decl);
    }
  }
  return undefined;
}

function declaredRequestScope(program: TypeScriptProgram, type: TypeDecl): Span | undefined {
  const [decorator] = program
    .hierarchyOf(type)
    .flatMap((each) => program.decoratorsOn(each, NEST_COMMON, 'Injectable', 'Controller'));
  const options = [
    ...valuesOf(program, decorator?.args[0]),
    ...providerObjects(program).filter(
      (it) => classIn(program.evaluate(it.properties.get('useClass'))) === type,
    ),
  ];
  return options
    .flatMap((value) => (value.kind === 'object' ? (value.properties.get('scope') ?? []) : []))
    .find((scope) => isExport(program.evaluate(scope), NEST_COMMON, 'Scope.REQUEST'))?.node.span;
}

const providerObjects = memoize((program: TypeScriptProgram) =>
  applicationsOf(program).flatMap(({ graph }) => graph.providers.filter((it) => it.kind === 'object')),
);

/** Whether the token stands for something other than the class itself. */
function hasCustomProvider(program: TypeScriptProgram, token: TypeDecl): boolean {
  return providerObjects(program).some(
    ({ properties }) =>
      classIn(program.evaluate(properties.get('provide'))) === token &&
      classIn(program.evaluate(properties.get('useClass'))) !== token,
  );
}

function injectionPointsOf(program: TypeScriptProgram, type: TypeDecl): Declaration[] {
  const constructor = program
    .hierarchyOf(type)
    .flatMap(({ methods }) => methods)
    .find(({ kind }) => kind === 'constructor');
  const fields = program
    .fieldsOf(type)
    .filter((field) => !field.parameter && program.decoratorsOn(field, NEST_COMMON, 'Inject').length > 0);
  return [...(constructor?.parameters ?? []), ...fields];
}

function tokenOf(program: TypeScriptProgram, point: Declaration): Value {
  const named = program.decoratorsOn(point, NEST_COMMON, 'Inject')[0]?.args[0];
  if (!named) return 'type' in point && point.type ? program.resolveType(point.type) : UNKNOWN;
  const token = program.evaluate(named);
  if (token.kind !== 'call' || !isExport(token.callee, NEST_COMMON, 'forwardRef')) return token;
  const reference = program.evaluate(token.args[0]);
  return reference.kind === 'function' ? program.evaluate(resultsOf(reference)[0]) : UNKNOWN;
}
