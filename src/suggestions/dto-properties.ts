import {
  CLASS_TRANSFORMER,
  CLASS_VALIDATOR,
  CUSTOM_RULES,
  MIDWAY_VALIDATE,
  optionsPositionOf,
} from '../frameworks/class-validator.js';
import type { Member } from '../model/declarations.js';
import type { Edit, Suggestion } from '../model/finding.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import type { CascadeGap } from '../semantics/typescript/validation/cascade.js';
import type { Validator } from '../semantics/typescript/validation/input.js';
import { rulesOn, type Rule } from '../semantics/typescript/validation/rules.js';
import { graded, manual } from './graded.js';
import { setOption } from './typescript-literals.js';
import { isDeclaredAfter } from './nest-wiring.js';
import { insertLinesBefore } from './text.js';
import { spellClass, spellExport } from './typescript-imports.js';

// Edits to the decorators of a DTO's properties.

export function cascadeInto(
  program: TypeScriptProgram,
  member: Member,
  gap: CascadeGap,
  validator: Validator,
): Suggestion {
  const [mention, ...others] = gap.mentions;
  if (!mention)
    return manual(
      'Name a class with constraints in `@Type`, or use `@IsObject()` in place of `@ValidateNested()`',
    );
  if (gap.cause === 'keyed') return manual('Hold the objects in a `Map`, an array or a class of their own');
  if (validator.name === MIDWAY_VALIDATE) return useMidwaySchema(program, member, gap);
  const { dto, erasures } = mention;
  const needsNested = gap.cause === 'no-nested';
  const wanted = [
    needsNested && '`@ValidateNested()`',
    gap.lacksType && `\`@Type(() => ${dto.name})\``,
  ].filter(Boolean);
  const title =
    gap.cause === 'wrong-type' ? `Name \`${dto.name}\` in \`@Type\`` : `Add ${wanted.join(' and ')}`;
  if (others.length > 0 && gap.lacksType)
    return manual(`${title}, with a \`discriminator\` for the other classes`);
  // The class's own constraints would refuse the partial objects that the written type allows.
  if (erasures.includes('utility') || erasures.includes('interface')) {
    return manual(
      `Declare \`${member.name}\` with a class of its own, and give it \`@ValidateNested()\` and \`@Type\``,
    );
  }
  // Its first decorator makes the compiler record the property's class, which must exist by then.
  if (member.annotations.length === 0 && erasures.length === 0 && isDeclaredAfter(dto, member.owner)) {
    return manual(`${title}, and move \`${dto.name}\` above \`${member.owner.name}\``);
  }
  const target = spellClass(program, member, dto);
  if (gap.cause === 'wrong-type') {
    const [written] = program.decoratorsOn(member, CLASS_TRANSFORMER, 'Type');
    const factory = written?.node === written?.written.expression ? written?.args[0]?.node : undefined;
    return graded(
      title,
      'safe',
      target?.edits,
      factory && { span: factory.span, text: `() => ${target?.text}` },
    );
  }
  if (gap.lacksType && !target) return manual(title);

  const nested = spellExport(program, member, CLASS_VALIDATOR, 'ValidateNested');
  const type = spellExport(program, member, CLASS_TRANSFORMER, 'Type');
  const flags = [
    erasures.includes('array') && 'each: true',
    validator.options.groups?.length && 'always: true',
  ].filter(Boolean);
  const added = [
    ...(needsNested
      ? [
          {
            line: `@${nested.text}(${flags.length > 0 ? `{ ${flags.join(', ')} }` : ''})`,
            edits: nested.edits,
          },
        ]
      : []),
    ...(gap.lacksType && target
      ? [{ line: `@${type.text}(() => ${target.text})`, edits: [...type.edits, ...target.edits] }]
      : []),
  ];
  const below = member.annotations.at(-1)?.span.end ?? member.span.start;
  const start = below + program.textOf({ ...member.span, start: below }).search(/\S/);
  const lines = insertLinesBefore(
    member.owner.file.text,
    { ...member.span, start },
    added.map(({ line }) => line),
  );
  const isIntended = gap.doubt === 'stripped' || gap.doubt === 'allowed';
  return graded(
    title,
    isIntended ? 'unsafe' : 'safe',
    added.flatMap(({ edits }) => edits),
    lines,
  );
}

function useMidwaySchema(
  program: TypeScriptProgram,
  member: Member,
  { mentions: [mention] }: CascadeGap,
): Suggestion {
  const title = `Build the property's \`@Rule\` from \`getSchema(${mention?.dto.name})\``;
  const schema = rulesOn(program, member)[0]?.effect.args[0]?.node;
  const generic =
    schema?.span.file === member.span.file && /^[\w$]+\.object\(\)/.exec(program.textOf(schema.span));
  if (!mention || !schema || !generic || mention.erasures.length > 0) return manual(title);
  const target = spellClass(program, member, mention.dto);
  const getter = spellExport(program, member, MIDWAY_VALIDATE, 'getSchema');
  const span = { ...schema.span, end: schema.span.start + generic[0].length };
  return graded(title, 'safe', target?.edits, getter.edits, {
    span,
    text: `${getter.text}(${target?.text})`,
  });
}

export function alwaysRun(program: TypeScriptProgram, rules: Rule[]): Suggestion {
  // Without `always` of its own, an `@IsOptional` would be skipped and leave the property required.
  const conditions = rules
    .flatMap(({ member }) => rulesOn(program, member))
    .filter(({ kind, groups, always }) => kind === 'conditional' && groups?.length === 0 && !always);
  return graded(
    "Give it the validator's groups, or `{ always: true }`",
    'unsafe',
    ...[...rules, ...conditions].map((rule) => setAlways(program, rule)),
  );
}

function setAlways(
  program: TypeScriptProgram,
  { effect: { name, node, written, args } }: Rule,
): Edit | undefined {
  if (node !== written.expression || CUSTOM_RULES.includes(name)) return undefined;
  const position = Math.max(optionsPositionOf(name), args.length - 1);
  return setOption(program, node, position, 'always', 'true');
}

export function selectUngrouped(program: TypeScriptProgram, { creation, name }: Validator): Suggestion {
  const title = `Give \`${name}\` \`always: true\`, so that constraints with no group run too`;
  return graded(title, 'unsafe', setOption(program, creation, 0, 'always', 'true'));
}
