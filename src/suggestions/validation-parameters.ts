import type { Annotation, Declaration } from '../model/declarations.js';
import type { Suggestion } from '../model/finding.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import type { Pair } from '../semantics/validation/conflicts.js';
import { coverageOf } from '../semantics/validation/coverage.js';
import type { GroupMismatch } from '../semantics/validation/group-mismatches.js';
import { DEFAULT, isDefaultOnly, type Group } from '../semantics/validation/groups.js';
import { unwrapped } from '../semantics/validation/handlers.js';
import { visitsOf, wishedPass, type Input, type Operation } from '../semantics/validation/mechanisms.js';
import { isMethodValidated } from '../semantics/validation/operations.js';
import { groupSourceOf, groupsOf } from '../semantics/validation/signatures.js';
import { manual } from './graded.js';
import { removeAnnotation } from './jvm-annotations.js';
import { addParameter } from './jvm-members.js';
import { closeGaps, combine, selectGroups, suggest, type Change } from './validation.js';

/** Unsafe, because code that calls the handler directly, such as a test, must follow. */
export function moveErrors(
  program: JvmProgram,
  operation: Operation,
  errors: Input,
  behind: Input,
): Suggestion {
  const { method, declarations, classValidated } = operation;
  const title = `Move \`${errors.declaration.name}\` right after \`${behind.declaration.name}\``;
  const index = method.parameters.indexOf(errors.declaration);
  const { span } = errors.declaration;
  const [before, after] = [method.parameters[index - 1], method.parameters[index + 1]];
  const removed = before
    ? { ...span, start: before.span.end }
    : { ...span, end: after?.span.start ?? span.end };
  const edits = [
    { span: removed, text: '' },
    ...addParameter(method, program.textOf(span), behind.declaration),
  ];
  if (declarations.length > 1) return manual(`${title}, in the overridden method too`);
  if (operation.setup.isWebFlux && behind.binding !== 'model')
    return manual(`Remove \`${errors.declaration.name}\``);
  const swap = classValidated && behind.value.valid ? leaveToResolver(program, operation, behind) : [];
  return suggest(title, 'unsafe', combine(edits, swap));
}

export function keepErrorsAlive(program: JvmProgram, operation: Operation, input: Input): Suggestion {
  const title = `Write \`@Validated\` in place of \`@Valid\` on \`${input.declaration.name}\`, which only the argument resolver reads`;
  const isPlain = input.triggers.length === 1 && isDefaultOnly(input.passes.flatMap(({ groups }) => groups));
  return suggest(title, isPlain ? 'safe' : 'unsafe', leaveToResolver(program, operation, input));
}

/** Replaces the parameter's triggers by one `@Validated` that selects all that they and method validation did. */
function leaveToResolver(
  program: JvmProgram,
  operation: Operation,
  input: Input,
  more: Group[] = [],
): Change {
  const { triggers, declaration, value, passes } = input;
  const kept = triggers.find(({ isValidated }) => isValidated) ?? triggers[0];
  if (unwrapped(value).container) {
    return {
      edits: [],
      obstacle: 'The resolver does not look into a container, so wrap it in a class first.',
    };
  }
  const isBound =
    value.valid && operation.declarations.length > 1 && isMethodValidated(program, operation.bean);
  if (!kept || isBound || triggers.some(({ annotation }) => !declaration.annotations.includes(annotation))) {
    return { edits: [], obstacle: 'Change the overridden method too, since Spring reads it as well.' };
  }
  const groups = [...[...triggers, ...passes].flatMap((each) => each.groups), ...more];
  return combine(
    regroup(program, declaration, groups, kept.annotation),
    triggers
      .filter((each) => each !== kept)
      .flatMap(({ annotation }) => removeAnnotation(program, annotation)),
    gapsFor(program, input, groups),
  );
}

/** Further groups may select constraints in nested objects, which then need `@Valid`. */
function gapsFor(program: JvmProgram, input: Input, groups: Group[]): Change {
  const { gaps } = coverageOf(program, visitsOf(program, [wishedPass(input, groups)]));
  return closeGaps(program, { gaps });
}

export function settlePair(
  program: JvmProgram,
  operation: Operation,
  input: Input,
  pair: Pair,
): Suggestion[] {
  const { validated, because, lostGroups } = pair;
  const { method, methodValidated } = operation;
  const isOwn = input.declaration.annotations.includes(validated.annotation);
  const removal = isOwn ? removeAnnotation(program, validated.annotation) : [];
  if (isDefaultOnly(validated.groups) && lostGroups.length === 0) {
    return [suggest(`Remove \`@Validated\` from \`${input.declaration.name}\``, 'safe', removal)];
  }
  if (because !== 'no-resolver' && !unwrapped(input.value).container) {
    const title = 'Write one `@Validated` that lists `Default` beside the groups';
    return [
      suggest(title, 'unsafe', leaveToResolver(program, operation, input)),
      manual('Or remove `@Valid`, to check the groups alone'),
    ];
  }
  const groups = [...groupsOf(program, groupSourceOf(program, operation)), ...validated.groups];
  const change = combine(
    removal,
    regroup(program, method, groups, methodValidated?.written),
    gapsFor(program, input, groups),
  );
  return [
    suggest(`Move the groups to a \`@Validated\` on \`${method.name}\``, 'unsafe', isOwn ? change : []),
  ];
}

/** Rewrites the declaration's own `@Validated`, or gives it one, which outranks an inherited one. */
function regroup(
  program: JvmProgram,
  on: Declaration,
  groups: Group[],
  source: Annotation | undefined,
): Change {
  const isOwn = source !== undefined && on.annotations.includes(source);
  if (isOwn && !/(^|\.)Valid(ated)?$/.test(source.name)) {
    return { edits: [], obstacle: `They come from \`@${source.name}\`, which others may share.` };
  }
  return { edits: selectGroups(program, on, groups, isOwn ? source : undefined) };
}

export function widenGroups(
  program: JvmProgram,
  { operation, input, kind, run, skipped }: GroupMismatch,
): Suggestion {
  if (run.mechanism === 'container')
    return manual('Add `@ConvertGroup`, or take the constraints out of their group');
  const missing =
    kind === 'on-method' ? groupsOf(program, groupSourceOf(program, operation)) : groupsToAdd(skipped);
  const isOnParameter = input.triggers.some(({ annotation }) => annotation === run.source);
  const on = isOnParameter ? input.declaration : operation.method;
  const title = `Select ${missing?.includes(DEFAULT) ? '`Default`' : 'their group'} too, with \`@Validated\` on \`${on.name}\``;
  if (!missing) return manual(title);
  if (isOnParameter) return suggest(title, 'unsafe', leaveToResolver(program, operation, input, missing));
  const groups = [...run.groups, ...missing];
  return suggest(
    title,
    'unsafe',
    combine(regroup(program, on, groups, run.source), gapsFor(program, input, groups)),
  );
}

/** Default if a skipped constraint is in it, else their one group; undefined when there is a choice. */
function groupsToAdd(skipped: GroupMismatch['skipped']): Group[] | undefined {
  const groups = skipped.flatMap(({ constraint }) => constraint.groups);
  if (groups.includes(DEFAULT)) return [DEFAULT];
  return new Set(groups.map(({ name }) => name)).size === 1 ? groups.slice(0, 1) : undefined;
}
