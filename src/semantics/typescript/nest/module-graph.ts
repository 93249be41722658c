import { addsNoWiring, NEST_COMMON } from '../../../frameworks/nest-wiring.js';
import type { TypeDecl } from '../../../model/declarations.js';
import { receiverOf } from '../../../model/walk.js';
import { getOrCompute } from '../../../support/memoize.js';
import type { TypeScriptProgram } from '../program.js';
import { isExport, type Expression, type Value, type ValueOf } from '../values.js';
import { isNothing, resultsOf, valuesOf } from './expressions.js';

/** All that an application's root module may bring in; a conditional import counts as present. */
export interface ModuleGraph {
  modules: Set<TypeDecl>;
  /** Such as `ScheduleModule.forRoot`, or `HttpModule` for a bare class. */
  libraryModules: ValueOf<'external'>[];
  /** The calls among them. */
  libraryCalls: ValueOf<'call'>[];
  controllers: Set<TypeDecl>;
  /** Classes, and objects with `provide`. */
  providers: (ValueOf<'type'> | ValueOf<'object'>)[];
  /** False when an import or a list of providers or controllers could not be followed. */
  isComplete: boolean;
}

/** Bounds a dynamic module whose `register` imports itself. */
const MOST_VISITS = 200;

export function moduleGraphOf(program: TypeScriptProgram, root: Expression): ModuleGraph {
  const graph: ModuleGraph = {
    modules: new Set(),
    libraryModules: [],
    libraryCalls: [],
    controllers: new Set(),
    providers: [],
    isComplete: true,
  };
  const pending = [root];
  const visits = new Map<object, { count: number }>();

  function elementsOf(list: Expression | undefined): Expression[] {
    // A literal is taken apart here, so that one computed part casts no doubt on the others.
    if (list?.node.kind === 'array') {
      const { bindings } = list;
      return list.node.elements.flatMap((node) =>
        node.kind === 'spread' ? elementsOf({ node: node.value, bindings }) : [{ node, bindings }],
      );
    }
    return valuesOf(program, list).flatMap((value) => {
      const isOpen =
        value.kind === 'array'
          ? !value.isExact && value.elements.some((element) => hasUnknownToken(program, element))
          : !isNothing(value);
      if (isOpen) graph.isComplete = false;
      return value.kind === 'array' ? value.elements : [];
    });
  }

  function addMetadata(metadata: Value): void {
    if (metadata.kind !== 'object' || !metadata.isExact) graph.isComplete = false;
    if (metadata.kind !== 'object') return;
    const listed = (name: string) => elementsOf(metadata.properties.get(name));
    const present = (name: string) =>
      listed(name)
        .flatMap((element) => valuesOf(program, element))
        .filter((value) => !isNothing(value));
    pending.push(...listed('imports'));
    for (const controller of present('controllers')) {
      if (controller.kind === 'type') graph.controllers.add(controller.decl);
      else if (!isLibraryValue(controller)) graph.isComplete = false;
    }
    for (const provider of present('providers')) {
      if (provider.kind === 'type' || provider.kind === 'object') graph.providers.push(provider);
      else if (!isLibraryValue(provider)) graph.isComplete = false;
    }
  }

  function addClass(module: TypeDecl): void {
    if (graph.modules.has(module)) return;
    graph.modules.add(module);
    for (const type of program.hierarchyOf(module)) {
      for (const { args } of program.decoratorsOn(type, NEST_COMMON, 'Module')) {
        valuesOf(program, args[0]).forEach(addMetadata);
      }
      const isObscure = program
        .effectsOn(type)
        .some((it) => it.kind === 'unknown' || (it.kind === 'library' && !addsNoWiring(it.from)));
      if (isObscure) graph.isComplete = false;
    }
  }

  function addCall(call: ValueOf<'call'>): boolean {
    const { callee, args } = call;
    const [first] = args;
    if (isExport(callee, NEST_COMMON, 'forwardRef')) {
      const reference = program.evaluate(first);
      if (reference.kind === 'function') pending.push(...resultsOf(reference));
      return reference.kind === 'function';
    }
    if (first && isExport(callee, '@nestjs/config', 'ConditionalModule.registerWhen')) pending.push(first);
    if (callee.kind !== 'external' || !isFromPackage(callee)) return false;
    graph.libraryModules.push(callee);
    graph.libraryCalls.push(call);
    // An asynchronous configuration names the modules that its factory needs.
    for (const options of args.flatMap((arg) => valuesOf(program, arg))) {
      if (options.kind === 'object') pending.push(...elementsOf(options.properties.get('imports')));
    }
    return true;
  }

  function addImport(value: Value): boolean {
    switch (value.kind) {
      case 'type':
        addClass(value.decl);
        return true;
      case 'external':
        graph.libraryModules.push(value);
        return isFromPackage(value);
      case 'call':
        return addCall(value);
      case 'object': {
        const module = value.properties.get('module');
        if (module) pending.push(module);
        addMetadata(value);
        return module !== undefined;
      }
      default:
        return isNothing(value);
    }
  }

  for (let next = pending.pop(); next; next = pending.pop()) {
    const visit = getOrCompute(visits, next.node, () => ({ count: 0 }));
    const configurable = configurableModuleIn(program, next);
    if (++visit.count > MOST_VISITS) graph.isComplete = false;
    else if (configurable) addClass(configurable);
    else if (valuesOf(program, next).map(addImport).includes(false)) graph.isComplete = false;
  }
  return graph;
}

/** Providers that a loop makes under tokens out of sight may hold any class. */
function hasUnknownToken(program: TypeScriptProgram, provider: Expression): boolean {
  return valuesOf(program, provider).some(
    (value) =>
      value.kind === 'object' &&
      valuesOf(program, value.properties.get('provide')).some(
        ({ kind }) => !['constant', 'type', 'external'].includes(kind),
      ),
  );
}

/** Neither a global nor a file of the project that is missing, such as an optional submodule. */
function isFromPackage({ from }: ValueOf<'external'>): boolean {
  return from !== '' && !from.startsWith('.');
}

/** A package's own provider, or one that it makes, such as `makeCounterProvider(...)`. */
function isLibraryValue(value: Value): boolean {
  if (value.kind === 'external') return true;
  return value.kind === 'call' && value.callee.kind === 'external' && addsNoWiring(value.callee.from);
}

/** The `X` of `X.register(...)`, where `register` comes from Nest's `ConfigurableModuleBuilder`. */
function configurableModuleIn(
  program: TypeScriptProgram,
  { node, bindings }: Expression,
): TypeDecl | undefined {
  const receiver = node.kind === 'call' ? receiverOf(node) : undefined;
  if (node.kind !== 'call' || !receiver || program.resolve(node.callee).kind === 'function') return undefined;
  const module = program.evaluate({ node: receiver, bindings });
  const base = module.kind === 'type' ? program.baseOf(module.decl) : undefined;
  return module.kind === 'type' && base?.kind === 'property' && base.name === 'ConfigurableModuleClass'
    ? module.decl
    : undefined;
}

/** Whether nothing out of sight can add a global enhancer or a module. */
export function isInFullView(graph: ModuleGraph): boolean {
  return graph.isComplete && graph.libraryModules.every(({ from }) => addsNoWiring(from));
}
