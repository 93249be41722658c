import { MIDWAY, MIDWAY_VALIDATE } from '../../../frameworks/class-validator.js';
import type { Declaration, ParameterDecl } from '../../../model/declarations.js';
import { hasModifier } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import type { TypeScriptProgram } from '../program.js';
import { isExport, UNDEFINED } from '../values.js';
import { checksIn } from './constraints.js';
import type { Input, MissingSwitch, Obstacle } from './input.js';
import { validatorOptionsIn } from './options.js';
import { constrainedMentionsOf, isErased, missingMetadataFor } from './parameters.js';
import { isValidatedByHand } from './validate-calls.js';

/** Midway checks `@Rule` classes on a route's parameters, and on any parameter marked `@Valid`. */
export function midwayInputAt(program: TypeScriptProgram, parameter: ParameterDecl): Input | undefined {
  const [valid] = program.decoratorsOn(parameter, MIDWAY_VALIDATE, 'Valid');
  const [routed] = midwayDecoratorsOn(program, parameter, MIDWAY.inputs);
  const decorator = valid ?? routed;
  const isAnnounced = program.decoratorsOn(parameter.method, MIDWAY_VALIDATE, 'Validate').length > 0;
  // With arguments, a decorator brings its own schema or pipes.
  const bringsOwn = valid ? valid.args.length > 0 : (routed?.args.length ?? 0) > 1;
  if (bringsOwn || (!decorator && (!isAnnounced || parameter.annotations.length > 0))) return undefined;
  const mentions = constrainedMentionsOf(program, parameter);
  const hasRules = checksIn(program, mentions).some(({ effect }) => isExport(effect, MIDWAY_VALIDATE));
  if (!hasRules || isValidatedByHand(program, parameter)) return undefined;

  const obstacle = (): Obstacle | undefined => {
    if (!decorator) return validatesEveryParameter(program, parameter) ? undefined : { kind: 'unmarked' };
    if (isErased(mentions)) return { kind: 'erased' };
    const isAwaited = hasModifier(parameter.method, 'async') || validatesEveryParameter(program, parameter);
    return isAwaited ? undefined : { kind: 'synchronous-method' };
  };
  const options = validatorOptionsIn(program, UNDEFINED, UNDEFINED);
  return {
    framework: 'midway',
    parameter,
    decorator,
    mentions,
    validators: [{ name: MIDWAY_VALIDATE, span: parameter.span, options, needsType: false }],
    obstacle: obstacle(),
    missing: [...missingComponent(program, parameter), ...missingMetadataFor(program, parameter)],
  };
}

function midwayDecoratorsOn(program: TypeScriptProgram, declaration: Declaration, names: string[]) {
  return MIDWAY.from.flatMap((from) => program.decoratorsOn(declaration, from, ...names));
}

/** Before `@Valid` came in 3.11, `@Validate` wrapped the method and checked all its arguments. */
function validatesEveryParameter(program: TypeScriptProgram, parameter: ParameterDecl): boolean {
  const version = program
    .moduleOf(parameter)
    .dependencies.find(({ name }) => name === MIDWAY_VALIDATE)?.version;
  return /^[~=]?3\.(\d|10)\./.test(version ?? '');
}

const configurations = memoize((program: TypeScriptProgram) =>
  program.decoratedClasses().flatMap((type) => midwayDecoratorsOn(program, type, ['Configuration'])),
);

/** Claimed only for an application (a component has a namespace) whose imports are all Midway's own. */
function missingComponent(program: TypeScriptProgram, parameter: ParameterDecl): MissingSwitch[] {
  const [configuration, ...others] = configurations(program).filter(
    ({ on }) => program.moduleOf(on) === program.moduleOf(parameter),
  );
  const options = program.evaluate(configuration?.args[0]);
  if (!configuration || others.length > 0 || options.kind !== 'object' || !options.isExact) return [];
  const imports = program.evaluate(options.properties.get('imports'));
  if (options.properties.has('namespace') || imports.kind !== 'array' || !imports.isExact) return [];
  const isOtherComponent = imports.elements.every((element) => {
    const entry = program.evaluate(element);
    const component = entry.kind === 'object' ? program.evaluate(entry.properties.get('component')) : entry;
    return isExport(component, '@midwayjs') && !isExport(component, MIDWAY_VALIDATE);
  });
  return isOtherComponent ? [{ kind: 'component', key: configuration, configuration }] : [];
}
