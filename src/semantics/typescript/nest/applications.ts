import { FACTORIES, type ApplicationKind } from '../../../frameworks/nest-wiring.js';
import type { Node, NodeOf } from '../../../model/code.js';
import type { TypeDecl } from '../../../model/declarations.js';
import type { Span } from '../../../model/span.js';
import { nodesOfKind } from '../../../model/walk.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
import type { TypeScriptProgram } from '../program.js';
import { isExport, type Expression, type Value } from '../values.js';
import { contextsOf } from './callers.js';
import { moduleGraphOf, type ModuleGraph } from './module-graph.js';

/** One root module, however many entry files start it. */
export interface Application {
  /** Undefined when the argument could not be followed to a class. */
  root: TypeDecl | undefined;
  /** The calls such as `NestFactory.create(AppModule)`. */
  creations: { call: NodeOf<'call'>; kind: ApplicationKind }[];
  graph: ModuleGraph;
}

const FACTORY_NAMES = ['NestFactory', 'CommandFactory'];

export const applicationsOf = memoize((program: TypeScriptProgram): Application[] => {
  const applications = new Map<TypeDecl | Node, Application>();
  const calls = program
    .filesMentioning(FACTORY_NAMES)
    .flatMap((file) => program.codeMentioning(file, FACTORY_NAMES))
    .flatMap((code) => nodesOfKind(code, 'call'));
  for (const call of new Set(calls)) {
    const kind = factoryKindOf(program.resolve(call.callee));
    const node = call.args[0]?.value;
    if (!kind || !node) continue;
    const contexts = contextsOf(program, call);
    for (const bindings of contexts.length > 0 ? contexts : [undefined]) {
      const root = rootOf(program, { node, bindings });
      // Each call of a dynamic root module may import something else.
      const key = root && program.resolve({ node, bindings }).kind === 'type' ? root : call;
      const application = getOrCompute(applications, key, () => ({
        root,
        creations: [],
        graph: moduleGraphOf(program, { node, bindings }),
      }));
      if (application.root !== root) application.graph.isComplete = false;
      application.creations.push({ call, kind });
    }
  }
  for (const { creations, graph } of applications.values()) {
    // Wiring that did not parse may bind anything.
    const wiring = [...creations.map(({ call }) => call), ...graph.modules];
    if (wiring.some((part) => program.fileOf(part).damaged.length > 0)) graph.isComplete = false;
  }
  return [...applications.values()];
});

function factoryKindOf(callee: Value): ApplicationKind | undefined {
  return FACTORIES.find(({ from, name }) => isExport(callee, from, name))?.kind;
}

function rootOf(program: TypeScriptProgram, expression: Expression | undefined): TypeDecl | undefined {
  const value = program.evaluate(expression);
  const module = value.kind === 'object' ? program.evaluate(value.properties.get('module')) : value;
  return module.kind === 'type' ? module.decl : undefined;
}

/** The application that a value is the running instance of. */
export function applicationIn(program: TypeScriptProgram, value: Value): Application | undefined {
  if (value.kind !== 'call' || !factoryKindOf(value.callee)) return undefined;
  const root = rootOf(program, value.args[0]);
  return applicationsOf(program).find(
    (application) =>
      application.root === root && application.creations.some(({ call }) => call === value.node),
  );
}

/** Whether the code lies in the application's package or in one that it depends on. */
export function canSee(program: TypeScriptProgram, application: Application, code: { span: Span }): boolean {
  const module = program.moduleOf(code);
  return [application.root ?? [], application.creations.map(({ call }) => call)].flat().some((part) => {
    const home = program.moduleOf(part);
    return home === module || home.dependsOn.includes(module);
  });
}
