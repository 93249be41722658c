import { ROUTING_CONTROLLERS, TYPE_GRAPHQL } from '../../../frameworks/class-validator.js';
import type { NodeOf } from '../../../model/code.js';
import type { ParameterDecl } from '../../../model/declarations.js';
import { memoize } from '../../../support/memoize.js';
import { atLeast } from '../../../support/version.js';
import { callsNamed, classIn } from '../nest/expressions.js';
import type { EffectOf, TypeScriptProgram } from '../program.js';
import { isExport, UNDEFINED, UNKNOWN, type Value } from '../values.js';
import type { Input, MissingSwitch, Validator } from './input.js';
import { optionIn, validatorOptionsIn } from './options.js';
import { constrainedMentionsOf, isErased, missingMetadataFor } from './parameters.js';
import { isValidatedByHand } from './validate-calls.js';

/** A call that starts the framework, with its options object. */
interface Setup {
  call: NodeOf<'call'>;
  options: Value;
}

/** The inputs of routing-controllers and type-graphql, which call class-validator themselves. */
export function libraryInputsAt(program: TypeScriptProgram, parameter: ParameterDecl): Input[] {
  return [
    ...program
      .decoratorsOn(parameter, ROUTING_CONTROLLERS.from, ...ROUTING_CONTROLLERS.inputs)
      .flatMap((decorator) => routingControllersInput(program, parameter, decorator) ?? []),
    ...program
      .decoratorsOn(parameter, TYPE_GRAPHQL.from, ...TYPE_GRAPHQL.inputs)
      .flatMap((decorator) => typeGraphqlInput(program, parameter, decorator) ?? []),
  ];
}

function routingControllersInput(
  program: TypeScriptProgram,
  parameter: ParameterDecl,
  decorator: EffectOf<'library'>,
): Input | undefined {
  const mentions = constrainedMentionsOf(program, parameter);
  const own = ownOptionsOf(program, decorator);
  const validate = optionIn(program, own, 'validate');
  if (mentions.length === 0 || isFalse(validate) || isValidatedByHand(program, parameter)) return undefined;
  const setup = setupFor(program, parameter, servers(program));
  const global = (name: string) => optionIn(program, setup?.options ?? UNKNOWN, name);
  const target = classIn(optionIn(program, own, 'type'));
  const validator: Validator = {
    name: ROUTING_CONTROLLERS.from,
    span: (validate.kind === 'object' || !setup ? decorator.node : setup.call).span,
    options: validatorOptionsIn(
      program,
      merged(global('validation'), validate),
      global('plainToClassTransformOptions'),
    ),
    needsType: true,
    target,
  };
  const isList = mentions.every(({ erasures }) => erasures[0] === 'array');
  const off = ['classTransformer', ...(isUnset(validate) ? ['validation'] : [])].filter((it) =>
    isFalse(global(it)),
  );
  return {
    framework: 'routing-controllers',
    parameter,
    decorator,
    mentions,
    validators: [validator],
    obstacle: isList || (isErased(mentions) && !target) ? { kind: 'erased' } : undefined,
    missing: [
      ...(setup ? off.slice(0, 1).map((option) => switchedOff(setup, option, option === 'validation')) : []),
      ...(target ? [] : missingMetadataFor(program, parameter)),
    ],
  };
}

/** type-graphql builds the instances from its own schema, so an erased type loses nothing. */
function typeGraphqlInput(
  program: TypeScriptProgram,
  parameter: ParameterDecl,
  decorator: EffectOf<'library'>,
): Input | undefined {
  const mentions = constrainedMentionsOf(program, parameter);
  const own = ownOptionsOf(program, decorator);
  const validate = optionIn(program, own, 'validate');
  const setup = setupFor(program, parameter, builders(program));
  const global = (name: string) => optionIn(program, setup?.options ?? UNKNOWN, name);
  const hasOwnFunction = [
    optionIn(program, own, 'validateFn'),
    global('validateFn'),
    global('validate'),
  ].some(({ kind }) => kind === 'function');
  if (mentions.length === 0 || isFalse(validate) || hasOwnFunction || isValidatedByHand(program, parameter)) {
    return undefined;
  }
  const version = program
    .moduleOf(parameter)
    .dependencies.find(({ name }) => name === TYPE_GRAPHQL.from)?.version;
  const isOffByDefault = version !== undefined && atLeast(version, '2') && isUnset(global('validate'));
  const isOff =
    isUnset(validate) && isUnset(global('validateFn')) && (isOffByDefault || isFalse(global('validate')));
  const validator: Validator = {
    name: TYPE_GRAPHQL.from,
    span: (validate.kind === 'object' || !setup ? decorator.node : setup.call).span,
    options: validatorOptionsIn(program, merged(global('validate'), validate), UNDEFINED),
    needsType: false,
  };
  const missing = setup && isOff ? [switchedOff(setup, 'validate', !isOffByDefault)] : [];
  return { framework: 'type-graphql', parameter, decorator, mentions, validators: [validator], missing };
}

function ownOptionsOf(program: TypeScriptProgram, { args }: EffectOf<'library'>): Value {
  const last = args.length > 0 ? program.evaluate(args.at(-1)) : UNDEFINED;
  return last.kind === 'function' ? UNDEFINED : last;
}

function isFalse(value: Value): boolean {
  return value.kind === 'constant' && value.value === false;
}

function isUnset(value: Value): boolean {
  return value.kind === 'constant' && value.value === undefined;
}

/** The parameter's settings are laid over the global ones; `true` adds none. */
function merged(global: Value, own: Value): Value {
  if (own.kind === 'constant') return global;
  if (global.kind === 'constant') return own;
  if (global.kind !== 'object' || own.kind !== 'object') return UNKNOWN;
  const properties = new Map([...global.properties, ...own.properties]);
  return { kind: 'object', properties, isExact: global.isExact && own.isExact };
}

function switchedOff({ call, options }: Setup, option: string, isExplicit: boolean): MissingSwitch {
  const written = options.kind === 'object' ? options.properties.get(option)?.node : undefined;
  return { kind: 'option', key: call, call, option, written, isExplicit };
}

const servers = memoize((program: TypeScriptProgram) =>
  setupsOf(program, ROUTING_CONTROLLERS.from, ROUTING_CONTROLLERS.servers),
);

const builders = memoize((program: TypeScriptProgram) =>
  setupsOf(program, TYPE_GRAPHQL.from, TYPE_GRAPHQL.builders),
);

function setupsOf(program: TypeScriptProgram, from: string, names: string[]): Setup[] {
  return callsNamed(program, names)
    .filter(({ callee }) => isExport(program.resolve(callee), from, ...names))
    .map((call) => {
      const options = call.args.at(-1)?.value;
      return { call, options: options ? program.evaluate(options) : UNDEFINED };
    });
}

/** Controllers are often found by a glob, so a set-up counts only when it is the package's sole one. */
function setupFor(program: TypeScriptProgram, parameter: ParameterDecl, setups: Setup[]): Setup | undefined {
  const candidates = setups.filter(({ call }) => program.moduleOf(call) === program.moduleOf(parameter));
  return candidates.length === 1 ? candidates[0] : undefined;
}
