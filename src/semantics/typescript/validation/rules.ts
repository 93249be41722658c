import {
  CLASS_VALIDATOR,
  MIDWAY_VALIDATE,
  optionsPositionOf,
  ruleKindOf,
  type RuleKind,
} from '../../../frameworks/class-validator.js';
import type { Node } from '../../../model/code.js';
import type { Member } from '../../../model/declarations.js';
import { calledName, descendantsOf } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import type { EffectOf, TypeScriptProgram } from '../program.js';
import { isExport, UNDEFINED, UNKNOWN, type Constant, type Value } from '../values.js';
import { constantsIn, optionIn, type ValidatorOptions } from './options.js';

/** One validation decorator on a property, written there or composed into a project decorator. */
export interface Rule {
  kind: RuleKind;
  effect: EffectOf<'library'>;
  member: Member;
  /** Undefined when its options cannot be read. */
  groups: Constant[] | undefined;
  /** Undefined when it leaves that to the validator's option. */
  always?: boolean;
}

export function rulesOn(program: TypeScriptProgram, member: Member): Rule[] {
  return rules(program)(member);
}

const rules = memoize((program: TypeScriptProgram) =>
  memoize((member: Member): Rule[] =>
    program.effectsOn(member).flatMap((effect): Rule[] => {
      if (effect.kind !== 'library') return [];
      if (isExport(effect, MIDWAY_VALIDATE, 'Rule')) {
        const kind = isGenericSchema(effect.args[0]?.node) ? 'constraint' : 'nested';
        return [{ kind, effect, member, groups: [] }];
      }
      if (!isExport(effect, CLASS_VALIDATOR)) return [];
      const options = optionsOf(program, effect);
      const always = optionIn(program, options, 'always');
      return [
        {
          kind: ruleKindOf(effect.name),
          effect,
          member,
          groups:
            always.kind === 'constant'
              ? constantsIn(program, optionIn(program, options, 'groups'))
              : undefined,
          always: always.kind === 'constant' && typeof always.value === 'boolean' ? always.value : undefined,
        },
      ];
    }),
  ),
);

function optionsOf(program: TypeScriptProgram, { name, args }: EffectOf<'library'>): Value {
  if (name === 'registerDecorator') return optionIn(program, program.evaluate(args[0]), 'options');
  if (args.some(({ node }) => node.kind === 'spread')) return UNKNOWN;
  if (args.length <= optionsPositionOf(name)) return UNDEFINED;
  const last = program.evaluate(args.at(-1));
  // An overload may put a list of constraints or a selector where the options could stand.
  return last.kind === 'array' || last.kind === 'function' ? UNDEFINED : last;
}

/** Whether a Joi schema, such as `RuleType.object().required()`, says nothing about what is inside the value. */
function isGenericSchema(schema: Node | undefined): boolean {
  if (schema?.kind !== 'call') return false;
  return descendantsOf(schema).every((node) => {
    if (node.kind !== 'call') return true;
    const takesSchemas = ['items', 'keys', 'object', 'concat', 'try', 'custom'].includes(
      calledName(node) ?? '',
    );
    return (
      node.callee.kind === 'member' &&
      !(takesSchemas && node.args.some(({ value }) => !isGenericSchema(value)))
    );
  });
}

/** Whether it can refuse a value, unlike `@IsOptional` and `@Allow`. */
export function isCheck({ kind }: Rule): boolean {
  return kind !== 'conditional' && kind !== 'allowed';
}

/** class-validator's choice of rules by group; undefined when the source does not show enough to make it. */
export function isSelected({ groups, always }: Rule, options: ValidatorOptions): boolean | undefined {
  if (always === true) return true;
  if (options.groups?.length === 0 && options.strictGroups === false) return true;
  if (!groups || !options.groups) return undefined;
  if (options.groups.length === 0)
    return groups.length === 0 || (options.strictGroups === true ? false : undefined);
  if (groups.length === 0) return always ?? options.always;
  return groups.some((group) => options.groups?.includes(group));
}
