import type { MethodDecl, TypeDecl } from '../../src/model/declarations.js';
import type { Problem } from '../../src/model/finding.js';
import {
  idleCacheOf,
  idlePipesOf,
  type Misplaced,
  misplacedIn,
  overwrittenRoutesOf,
  strayRoutesIn,
} from '../../src/semantics/typescript/advice/misplaced.js';
import { droppedByBinding } from '../../src/semantics/typescript/advice/order.js';
import {
  basisNote,
  code,
  labelsOf,
  nameOf,
  NEVER_CALLED,
  sentences,
} from '../../src/semantics/typescript/advice/wording.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { mergePaths } from '../../src/suggestions/typescript-decorators.js';
import { graded, manual } from '../../src/suggestions/graded.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = (program) =>
  program
    .decoratedClasses()
    .flatMap((type) => [
      ...misplacedIn(program, type).map((misplaced) => misplacedProblem(program, misplaced)),
      ...strayRoutes(program, type),
      ...type.methods
        .filter((method) => method.annotations.length > 0)
        .flatMap((method) =>
          [secondRoute, idlePipes, idleCache, boundCopy].flatMap((find) => find(program, method) ?? []),
        ),
    ]);

function misplacedProblem(program: TypeScriptProgram, misplaced: Misplaced): Problem {
  const { on, advice, entry } = misplaced;
  const written = [...new Set(advice.map((each) => each.written))];
  const labels = labelsOf(program, written);
  const isCalledByFramework = entry && entry.kind !== 'route';
  const isGuess = advice.every(({ basis }) => basis === 'assumed');
  return {
    severity: isGuess ? 'warning' : 'error',
    message: sentences(
      `${labels} on ${nameOf(on)} never ${written.length > 1 ? 'run' : 'runs'}: ${advice[0].framework} applies ${written.length > 1 ? 'them' : 'it'} only when it dispatches a request to a handler, and ${placeOf(misplaced)}.`,
      isGuess && basisNote(advice[0]),
    ),
    span: advice[0].written.span,
    owner: on,
    subject: 'no handler',
    related: written.slice(1).map(({ span }) => ({ span, message: 'ignored too' })),
    suggestions: [
      manual(
        isCalledByFramework
          ? `Do that work in the body of ${nameOf(on)}, and remove ${labels}`
          : `Move ${labels} to the handlers that ${on.declares === 'type' ? 'use' : 'call'} ${nameOf(on)}`,
      ),
    ],
  };
}

function placeOf({ on, entry }: Misplaced): string {
  if (on.declares === 'type') return `${nameOf(on)} has none`;
  if (entry?.kind === 'route') return `${nameOf(on.owner)} is a provider, not a controller`;
  if (entry) return `${nameOf(on)} is ${entry.kind === 'job' ? 'a scheduled job' : 'an event listener'}`;
  return `${nameOf(on)} has no route or other handler decorator`;
}

function strayRoutes(program: TypeScriptProgram, type: TypeDecl): Problem[] {
  const [first, ...others] = strayRoutesIn(program, type).map(({ effect }) => effect);
  if (!first) return [];
  return [
    {
      severity: 'error',
      message: `${labelsOf(program, [first.written])} on ${nameOf(first.on)} makes no route: NestJS looks for routes only on controllers, and ${nameOf(type)} is a provider.`,
      span: first.written.span,
      owner: first.on,
      subject: 'no controller',
      related: others.map(({ written }) => ({ span: written.span, message: 'ignored too' })),
      suggestions: [manual(`Put the route on a controller that calls ${nameOf(first.on)}, or remove it`)],
    },
  ];
}

function secondRoute(program: TypeScriptProgram, method: MethodDecl): Problem | undefined {
  const routes = overwrittenRoutesOf(program, method);
  const [first, ...others] = routes?.lost.map(({ effect }) => effect.written) ?? [];
  if (!routes || !first) return undefined;
  const kept = routes.kept.effect.written;
  const edits = mergePaths(program, kept, [first, ...others]);
  return {
    severity: 'error',
    message: `${labelsOf(program, [first, ...others])} on ${nameOf(method)} answers 404: NestJS keeps one route for a method, and ${labelsOf(program, [kept])} overwrites it.`,
    span: first.span,
    owner: method,
    subject: 'second route',
    related: [{ span: kept.span, message: 'the route that is served' }],
    suggestions: [
      edits
        ? graded(`List all the paths in one ${code(`@${kept.name}`)}`, 'safe', edits)
        : manual('Give each route a method of its own'),
    ],
  };
}

function idlePipes(program: TypeScriptProgram, method: MethodDecl): Problem | undefined {
  const idle = idlePipesOf(program, method);
  return (
    idle && {
      severity: idle.takesInput ? 'error' : 'info',
      message: `${labelsOf(program, [idle.advice.written])} on ${nameOf(method)} never runs: pipes see only parameters such as ${code('@Body()')}, ${code('@Query()')} and ${code('@Param()')}, and it has none.`,
      span: idle.advice.written.span,
      owner: method,
      subject: 'no piped parameter',
      related: [],
      suggestions: [
        manual(
          `Take the input as a ${code('@Body()')}, ${code('@Query()')} or ${code('@Param()')} parameter, or remove the pipe`,
        ),
      ],
    }
  );
}

function idleCache(program: TypeScriptProgram, method: MethodDecl): Problem | undefined {
  const idle = idleCacheOf(program, method);
  return (
    idle && {
      severity: 'error',
      message: `${nameOf(method)} is never cached: without a ${code('@CacheKey')}, ${code('CacheInterceptor')} caches only GET requests, and this is a ${idle.verb.toUpperCase()}.`,
      span: idle.advice.written.span,
      owner: method,
      subject: 'uncached verb',
      related: [],
      suggestions: [
        manual(
          `Extend ${code('CacheInterceptor')} with a ${code('trackBy')} that keys on the body, or remove it`,
        ),
      ],
    }
  );
}

function boundCopy(program: TypeScriptProgram, method: MethodDecl): Problem | undefined {
  const dropped = droppedByBinding(program, method);
  if (!dropped) return undefined;
  const { binding, lost, entry } = dropped;
  const labels = labelsOf(
    program,
    lost.map(({ written }) => written),
  );
  return {
    severity: 'error',
    message: `${nameOf(method)} ${entry ? NEVER_CALLED[entry.kind] : `is served without ${labels}`}: NestJS reads the decorators from the instance's function, and the constructor replaces that with a bound copy.`,
    span: lost[0].written.span,
    owner: method,
    subject: 'bound copy',
    related: [{ span: binding.span, message: 'the copy has no metadata' }],
    suggestions: [
      manual(
        `Do not bind ${nameOf(method)} in the constructor; wrap it in an arrow function where it is handed on`,
      ),
    ],
  };
}
