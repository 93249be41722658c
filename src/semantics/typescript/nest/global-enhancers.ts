import { addsNoWiring, BINDERS, NEST_CORE, type EnhancerKind } from '../../../frameworks/nest-wiring.js';
import type { Node, NodeOf } from '../../../model/code.js';
import type { Span } from '../../../model/span.js';
import { ancestorsOf, calledName, nodesOfKind, receiverOf } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import { argsOf } from '../code/evaluator.js';
import type { TypeScriptProgram } from '../program.js';
import { isExport, UNKNOWN, type Bindings, type Expression, type Value } from '../values.js';
import { applicationIn, applicationsOf, canSee, type Application } from './applications.js';
import { contextsOf } from './callers.js';
import { callsNamed, isNothing, valuesOf } from './expressions.js';
import { isInFullView } from './module-graph.js';
import { providedBy } from './providers.js';

/** A guard, interceptor or pipe where it is bound. */
export interface Enhancer {
  kind: EnhancerKind;
  value: Value;
  span: Span;
}

export interface GlobalSetup {
  enhancers: Enhancer[];
  /** Bound after `listen()` or `init()` has built the routes, so to no effect. */
  late: Enhancer[];
  /** The calls of `connectMicroservice`, and whether each takes over the global enhancers. */
  microservices: { call: NodeOf<'call'>; inherits: boolean }[];
  /** False when code out of sight may bind more. */
  isComplete: boolean;
}

const KINDS = Object.keys(BINDERS) as EnhancerKind[];

/** Words that occur in any file that holds a running application. */
const HOLDER_WORDS = ['NestFactory', 'INestApplication', 'NestExpressApplication', 'NestFastifyApplication'];

export function globalSetupOf(program: TypeScriptProgram, application: Application): GlobalSetup {
  return setups(program)(application);
}

const setups = memoize((program: TypeScriptProgram) =>
  memoize((application: Application): GlobalSetup => {
    const callsOn = (method: string) =>
      applicationCalls(program).filter(
        (it) => calledName(it.call) === method && it.targets.includes(application),
      );
    const bound = (wantsLate: boolean) =>
      KINDS.flatMap((kind) =>
        callsOn(BINDERS[kind].method)
          .filter(({ call }) => followsStart(program, call) === wantsLate)
          .flatMap(({ call, bindings }) => enhancersIn(program, kind, argsOf(call, bindings))),
      );
    return {
      enhancers: [...providedEnhancers(program, application), ...bound(false)],
      late: bound(true),
      microservices: callsOn('connectMicroservice').map(({ call, bindings }) => ({
        call,
        inherits: mayInherit(program, argsOf(call, bindings)[1]),
      })),
      isComplete: isInFullView(application.graph) && !handedToPackages(program).has(application),
    };
  }),
);

/** The enhancers that a list of arguments names, with spreads, `mixin(X)` and `app.get(X)` looked through. */
export function enhancersIn(program: TypeScriptProgram, kind: EnhancerKind, args: Expression[]): Enhancer[] {
  const unwrap = (value: Value): Value[] => {
    if (value.kind === 'array') return value.elements.flatMap((it) => valuesOf(program, it));
    const name = value.kind === 'call' && value.node.kind === 'call' ? calledName(value.node) : undefined;
    const isLookup = name === 'get' || name === 'resolve' || name === 'mixin';
    return value.kind === 'call' && isLookup ? valuesOf(program, value.args[0]).map(asClass) : [value];
  };
  return args.flatMap(({ node, bindings }) =>
    valuesOf(program, { node: node.kind === 'spread' ? node.value : node, bindings })
      .flatMap(unwrap)
      .filter((value) => !isNothing(value))
      .map((value) => ({ kind, value, span: node.span })),
  );
}

function asClass(token: Value): Value {
  return token.kind === 'type' || token.kind === 'external' ? token : UNKNOWN;
}

function providedEnhancers(program: TypeScriptProgram, { graph }: Application): Enhancer[] {
  return graph.providers.flatMap((provider) => {
    const provide = provider.kind === 'object' ? provider.properties.get('provide') : undefined;
    if (provider.kind !== 'object' || !provide) return [];
    const token = program.evaluate(provide);
    const kind = KINDS.find((it) => {
      const name = BINDERS[it].token;
      return isExport(token, NEST_CORE, name) || (token.kind === 'constant' && token.value === name);
    });
    return kind
      ? providedBy(program, provider).map((value) => ({ kind, value, span: provide.node.span }))
      : [];
  });
}

/** Each set-up call with the applications it may be made on: all that can see it, if its receiver is unclear. */
const applicationCalls = memoize((program: TypeScriptProgram) =>
  callsNamed(program, [...KINDS.map((kind) => BINDERS[kind].method), 'connectMicroservice']).flatMap((call) =>
    contextsOf(program, call).map((bindings) => {
      const named = applicationsAt(program, receiverOf(call), bindings);
      const visible = () => applicationsOf(program).filter((it) => canSee(program, it, call));
      return { call, bindings, targets: named.length > 0 ? named : visible() };
    }),
  ),
);

function applicationsAt(
  program: TypeScriptProgram,
  node: Node | undefined,
  bindings: Bindings,
): Application[] {
  return valuesOf(program, node && { node, bindings }).flatMap(
    (value) => applicationIn(program, value) ?? [],
  );
}

/** Whether an earlier statement of the same block awaits `listen()` or `init()` on the same variable. */
function followsStart(program: TypeScriptProgram, call: NodeOf<'call'>): boolean {
  const receiver = receiverOf(call);
  const block = [...ancestorsOf(call)].find((node) => node.kind === 'block');
  if (receiver?.kind !== 'name' || block?.kind !== 'block') return false;
  const { text } = program.fileOf(call);
  return block.statements.some((statement) => {
    if (statement.kind !== 'call' || statement.span.end > call.span.start) return false;
    const target = receiverOf(statement);
    const isStart = ['listen', 'init'].includes(calledName(statement) ?? '');
    const isAwaited = () => text.slice(0, statement.span.start).trimEnd().endsWith('await');
    return isStart && target?.kind === 'name' && target.name === receiver.name && isAwaited();
  });
}

function mayInherit(program: TypeScriptProgram, hybridOptions: Expression | undefined): boolean {
  return valuesOf(program, hybridOptions).some((options) =>
    options.kind === 'object' && options.isExact
      ? !valuesOf(program, options.properties.get('inheritAppConfig')).every(isNothing)
      : !isNothing(options),
  );
}

/** The applications that are given to a function whose code is not in the project. */
const handedToPackages = memoize((program: TypeScriptProgram) => {
  const isOutOfSight = (call: NodeOf<'call'>) => {
    let callee = program.resolve(call.callee);
    while (callee.kind === 'property' || callee.kind === 'call' || callee.kind === 'instance') {
      callee =
        callee.kind === 'property' ? callee.object : callee.kind === 'call' ? callee.callee : callee.of;
    }
    if (callee.kind === 'external') return callee.from !== '' && !addsNoWiring(callee.from);
    return callee.kind === 'unknown' && call.callee.kind === 'name';
  };
  const handed = program
    .filesMentioning(HOLDER_WORDS)
    .flatMap((file) => program.codeMentioning(file, ['(']))
    .flatMap((code) => nodesOfKind(code, 'call'))
    .flatMap((call) => {
      const names = call.args
        .flatMap(({ value }) => (value.kind === 'object' ? value.properties.map((it) => it.value) : [value]))
        .filter((node) => node.kind === 'name');
      if (names.length === 0 || !isOutOfSight(call)) return [];
      return contextsOf(program, call).flatMap((bindings) =>
        names.flatMap((name) => applicationsAt(program, name, bindings)),
      );
    });
  return new Set(handed);
});
