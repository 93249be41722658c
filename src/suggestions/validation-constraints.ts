import type { Declaration, SourceFile } from '../model/declarations.js';
import type { Edit, Suggestion } from '../model/finding.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { nameOf, type Mark } from '../semantics/validation/constraints.js';
import { parameterMarks, type Violation } from '../semantics/validation/hierarchy-rules.js';
import { kindOf, type Unsupported } from '../semantics/validation/unsupported-types.js';
import { manual } from './graded.js';
import { addAnnotation, removeAnnotation, replaceAnnotation } from './jvm-annotations.js';
import { moveImport } from './jvm-imports.js';
import { suggest } from './validation.js';

/** The constraint that says the same about the type, or the same one on the elements. */
export function correctConstraint(
  program: JvmProgram,
  on: Declaration,
  unsupported: Unsupported,
): Suggestion {
  const { constraint, value, type } = unsupported;
  const name = nameOf(constraint);
  const kind = kindOf(program, type);
  const isSized = kind === 'collection' || kind === 'map' || kind === 'array';
  const replacement = constraint.namespace && !constraint.custom && replacementFor(name, isSized);
  if (replacement) {
    if (value.constraints.some((other) => nameOf(other) === replacement)) {
      return suggest(`Remove \`@${name}\``, 'unsafe', removeAnnotation(program, constraint.annotation));
    }
    const qualifiedName = `${constraint.namespace}.validation.constraints.${replacement}`;
    const edits = replaceAnnotation(program, constraint.annotation, qualifiedName);
    return suggest(`Write \`@${replacement}\` in place of \`@${name}\``, 'unsafe', edits);
  }
  const edits = moveToElements(program, on, unsupported);
  if (edits.length > 0)
    return suggest(`Move \`@${name}\` to the elements of \`${on.name}\``, 'unsafe', edits);
  const hint =
    kind === 'number' && ['Size', 'Length'].includes(name)
      ? '`@Min` and `@Max`'
      : 'a constraint for this type';
  return manual(`Use ${hint} in place of \`@${name}\`, or change the type of \`${on.name}\``);
}

function replacementFor(name: string, isSized: boolean): string | undefined {
  if (name === 'NotBlank' && isSized) return 'NotEmpty';
  return name === 'NotBlank' || name === 'NotEmpty' ? 'NotNull' : undefined;
}

function moveToElements(
  program: JvmProgram,
  on: Declaration,
  { constraint, value, takes }: Unsupported,
): Edit[] {
  const [element, ...others] = value.elements;
  const kind = element?.type && kindOf(program, element.type);
  const fits = kind && 'kinds' in takes && takes.kinds.includes(kind) && others.length === 0;
  if (!fits || !element.ref || value.container === 'array' || program.fileOf(on).language !== 'java')
    return [];
  const args = /\(([^]*)\)$/.exec(program.textOf(constraint.annotation.span))?.[1];
  return [
    ...removeAnnotation(program, constraint.annotation),
    ...addAnnotation(program, element.ref, constraint.qualifiedName, { args }),
  ];
}

export function settleViolation(program: JvmProgram, violation: Violation): Suggestion {
  const { method, marks } = violation;
  const removal = marks.flatMap(({ annotation }) => removeAnnotation(program, annotation));
  switch (violation.kind) {
    case 'altered':
      return moveUp(program, violation, removal);
    case 'cascaded-twice':
      return suggest(`Remove \`@Valid\` from \`${method.name}\`, which inherits it`, 'safe', removal);
    case 'parallel':
      return manual(
        `Let \`${violation.other.owner.name}\` extend \`${violation.constrained.owner.name}\`, or rename one of the two methods`,
      );
    case 'void':
      return manual('Move it to the parameter or field that it is meant for');
  }
}

/** Mechanical only when the overridden method has no constraints to be weighed against the override's. */
function moveUp(
  program: JvmProgram,
  violation: Violation & { kind: 'altered' },
  removal: Edit[],
): Suggestion {
  const { method, overridden } = violation;
  const title = `Declare the parameter constraints on \`${overridden.owner.name}.${overridden.name}\` alone`;
  const own = parameterMarks(program, method);
  const isMovable = (mark: Mark, index: number) =>
    method.parameters[index]?.annotations.includes(mark.annotation) &&
    mark.annotation.args.every(({ value }) => value.kind === 'literal');
  const isMechanical =
    program.overriddenBy(method).length === 1 &&
    program.subtypesOf(overridden.owner).length === 1 &&
    method.owner.file.language === overridden.owner.file.language &&
    parameterMarks(program, overridden).flat().length === 0 &&
    own.every((marks, index) => marks.every((mark) => isMovable(mark, index)));
  if (!isMechanical) return manual(title);
  const additions = overridden.parameters.flatMap((parameter, index) =>
    (own[index] ?? []).flatMap(({ annotation, qualifiedName }) => {
      const args = annotation.args.map(
        ({ name, value }) => (name ? `${name} = ` : '') + program.textOf(value.span),
      );
      return addAnnotation(program, parameter, qualifiedName, { args: args.join(', ') });
    }),
  );
  return suggest(title, 'unsafe', [...removal, ...additions]);
}

/** Mechanical when the file takes nothing but annotations and groups from that namespace, all through imports. */
export function switchValidationImports(
  program: JvmProgram,
  file: SourceFile,
  marks: Mark[],
  to: string,
  isCertain: boolean,
): Suggestion {
  const prefix = `${to === 'jakarta' ? 'javax' : 'jakarta'}.validation`;
  const imports = file.imports.filter(({ from }) => from === prefix || from.startsWith(`${prefix}.`));
  const isMechanical =
    imports.every(({ from, name }) => from !== prefix || name === 'Valid' || name === 'GroupSequence') &&
    marks.every((mark) => !mark.annotation.name.startsWith(prefix) && mark.qualifiedName.startsWith(prefix));
  const edits = imports.flatMap((each) =>
    moveImport(program, each, each.from.replace(prefix, `${to}.validation`)),
  );
  return suggest(
    `Import from \`${to}.validation\``,
    isCertain ? 'safe' : 'unsafe',
    isMechanical ? edits : [],
  );
}
