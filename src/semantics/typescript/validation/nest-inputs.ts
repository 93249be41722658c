import { NEST_INPUTS } from '../../../frameworks/class-validator.js';
import { NEST_COMMON } from '../../../frameworks/nest-wiring.js';
import type { ParameterDecl } from '../../../model/declarations.js';
import { descendantsOf } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import { bodyOfCode } from '../code/calls.js';
import { hostDecoratorOf } from '../handlers.js';
import type { Application } from '../nest/applications.js';
import { deploymentsOf, type Deployment, type Handler } from '../nest/enhancers.js';
import { enhancersIn } from '../nest/global-enhancers.js';
import { handlersOf } from '../nest/handlers.js';
import { isBoundSomewhere } from '../nest/settings.js';
import type { EffectOf, TypeScriptProgram } from '../program.js';
import { isExport } from '../values.js';
import type { Input, MissingSwitch, Obstacle } from './input.js';
import { readPipe, type PipeReading } from './nest-pipes.js';
import { assumedValidator, constrainedMentionsOf, isErased, missingMetadataFor } from './parameters.js';
import { isValidatedByHand } from './validate-calls.js';

const REQUEST_PARTS = ['body', 'query', 'headers', 'params'];

type Decorator = EffectOf<'library'>;

export function nestInputsOf(program: TypeScriptProgram): Input[] {
  return handlersOf(program).flatMap((handler) =>
    handler.method.parameters.flatMap((parameter) => inputAt(program, handler, parameter) ?? []),
  );
}

/** `@Body()` or its kin on a plain method of a service, which Nest never dispatches to. */
export function strayInputAt(program: TypeScriptProgram, parameter: ParameterDecl): Input | undefined {
  const { annotations, owner } = parameter.method;
  const [decorator] = NEST_INPUTS.flatMap(({ from, names }) =>
    program.decoratorsOn(parameter, from, ...names),
  );
  if (!decorator || annotations.length > 0 || hostDecoratorOf(program, owner)) return undefined;
  const mentions = constrainedMentionsOf(program, parameter);
  const asksForValidation = ownPipesOf(program, decorator).some(({ validator }) => validator);
  // A subclass may make the method a handler.
  if (mentions.length === 0 || !asksForValidation || program.subclassesOf(owner).length > 0) return undefined;
  const obstacle: Obstacle = { kind: 'not-a-handler' };
  return { framework: 'nest', parameter, decorator, mentions, validators: [], obstacle, missing: [] };
}

function inputAt(program: TypeScriptProgram, handler: Handler, parameter: ParameterDecl): Input | undefined {
  const decorator = program
    .effectsOn(parameter)
    .filter((it) => it.kind === 'library')
    .find(carriesInput);
  const mentions = decorator ? constrainedMentionsOf(program, parameter, handler.controller) : [];
  if (!decorator || mentions.length === 0) return undefined;

  const own = ownPipesOf(program, decorator);
  if (isLookedUp(program, decorator, own)) return undefined;
  const deployments = deploymentsOf(program, handler, 'pipe');
  const pipes = [...new Set(deployments.flatMap((deployment) => pipesIn(program)(deployment))), ...own];
  const validators = pipes.flatMap(({ validator }) => validator ?? []);
  const isSchemaTyped = isExport(decorator, '@nestjs/graphql');
  const input: Input = {
    framework: 'nest',
    parameter,
    decorator,
    mentions,
    validators,
    missing: [],
    isSchemaTyped,
  };
  const unpiped = isCustom(decorator) || decorator.name === 'Headers';
  if (
    unpiped &&
    !validators.some(({ options }) => options.validateCustomDecorators !== false && isCustom(decorator))
  ) {
    const obstacle = unpipedObstacle(program, decorator, own, pipes);
    return obstacle && !isValidatedByHand(program, parameter) ? { ...input, obstacle } : undefined;
  }
  // A decorator that hands over the logged-in user is no input, whatever the pipe may do with it.
  if (unpiped && own.length === 0 && !readsRequest(program, decorator)) return undefined;

  const isTakenCareOf = pipes.some((pipe) => pipe.isUnpredictable || pipe.validator?.target);
  if (isTakenCareOf || isValidatedByHand(program, parameter)) return input;
  const isList = mentions.every(({ erasures }) => erasures[0] === 'array');
  return {
    ...input,
    validators: validators.length > 0 ? validators : [assumedValidator(parameter)],
    obstacle: isErased(mentions) ? { kind: 'erased' } : undefined,
    missing: isList
      ? []
      : [...missingPipes(program, deployments, own), ...missingMetadataFor(program, parameter)],
  };
}

/** In `@Param('id', UserByIdPipe) user: User` the class is what a pipe makes of the input, not the input. */
function isLookedUp(program: TypeScriptProgram, { name, args }: Decorator, own: PipeReading[]): boolean {
  if (typeof program.constantOf(args[0]) !== 'string' || own.some(({ validator }) => validator)) return false;
  return name === 'Param' || own.some(({ isProjectCode }) => isProjectCode);
}

function carriesInput(effect: Decorator): boolean {
  const isBuiltIn = NEST_INPUTS.some(({ from, names }) => isExport(effect, from, ...names));
  return isBuiltIn || isExport(effect, NEST_COMMON, 'Headers') || isCustom(effect);
}

function isCustom(effect: Decorator): boolean {
  return isExport(effect, NEST_COMMON, 'createParamDecorator');
}

/** A property name or an options object may stand before the pipes. */
function ownPipesOf(program: TypeScriptProgram, { args }: Decorator): PipeReading[] {
  return enhancersIn(program, 'pipe', args)
    .filter(
      ({ value }) =>
        value.kind !== 'constant' && (value.kind !== 'object' || value.properties.has('transform')),
    )
    .map((pipe) => readPipe(program, pipe));
}

const pipesIn = memoize((program: TypeScriptProgram) =>
  memoize(({ enhancers }: Deployment) => enhancers.map((pipe) => readPipe(program, pipe))),
);

function unpipedObstacle(
  program: TypeScriptProgram,
  decorator: Decorator,
  own: PipeReading[],
  all: PipeReading[],
): Obstacle | undefined {
  if (!isCustom(decorator)) return { kind: 'headers' };
  if (all.some(({ isUnpredictable }) => isUnpredictable)) return undefined;
  const pipe = own.find(({ validator }) => validator)?.validator;
  return pipe || readsRequest(program, decorator) ? { kind: 'custom-decorator', pipe } : undefined;
}

/** Whether a custom decorator's factory returns the client's data without checking it. */
function readsRequest(program: TypeScriptProgram, { node }: Decorator): boolean {
  const made = node.kind === 'call' ? program.evaluate(node.callee) : undefined;
  const factory = made?.kind === 'call' ? program.evaluate(made.args[0]) : undefined;
  const body = factory?.kind === 'function' ? bodyOfCode(factory.code) : undefined;
  const nodes = body ? descendantsOf(body) : [];
  const names = nodes.flatMap((it) => (it.kind === 'name' || it.kind === 'member' ? it.name : []));
  const takesWholePart = nodes.some(
    (it) =>
      it.kind === 'member' &&
      REQUEST_PARTS.includes(it.name) &&
      !['member', 'index'].includes(it.parent?.kind ?? ''),
  );
  return takesWholePart && !names.some((name) => /valid|^user$/i.test(name));
}

function missingPipes(
  program: TypeScriptProgram,
  deployments: Deployment[],
  own: PipeReading[],
): MissingSwitch[] {
  const isPiped = (it: Deployment) => [...pipesIn(program)(it), ...own].some(({ validator }) => validator);
  return deployments.flatMap((deployment): MissingSwitch[] => {
    const { application, isComplete, outOfReach } = deployment;
    if (!application || !isComplete || isPiped(deployment)) return [];
    const unreached = outOfReach.find(({ enhancer }) => readPipe(program, enhancer).validator);
    const isLocal = unreached ? unreached.reason !== 'late' : bindsPipesLocally(program)(application);
    const key = isLocal ? deployment.handler.controller : application;
    const scope = isLocal ? 'handler' : 'application';
    return [
      { kind: 'pipe', key, application, unreached, scope, isPipedElsewhere: deployments.some(isPiped) },
    ];
  });
}

/** Where each controller brings its own pipe, one that has none is a fault of its own. */
const bindsPipesLocally = memoize((program: TypeScriptProgram) =>
  memoize((application: Application) =>
    isBoundSomewhere(
      program,
      application,
      ['pipe'],
      (pipe) => readPipe(program, pipe).validator !== undefined,
    ),
  ),
);
