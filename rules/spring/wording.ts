import type { MethodDecl, TypeDecl } from '../../src/model/declarations.js';
import type { Edit, Problem, Suggestion } from '../../src/model/finding.js';
import { hasModifier, ownerOf } from '../../src/model/walk.js';
import type { FoundAnnotation, JvmProgram } from '../../src/semantics/jvm/program.js';
import { withEdits } from '../../src/suggestions/graded.js';
import { simpleName } from '../../src/support/words.js';

/** An error, or a warning that ends with what it assumes. */
export function verdict(message: string, assumption?: string): Pick<Problem, 'severity' | 'message'> {
  return assumption
    ? { severity: 'warning', message: `${message} ${assumption}` }
    : { severity: 'error', message };
}

/** Advice alone where there are no edits. */
export function suggest(
  title: string,
  edits: Edit[] = [],
  applicability: 'safe' | 'unsafe' = 'unsafe',
): Suggestion {
  return withEdits(title, applicability, edits);
}

/** The fields of a finding that stands at an annotation. */
export function atAnnotation({
  written,
  on,
  name,
}: FoundAnnotation): Pick<Problem, 'span' | 'owner' | 'subject'> {
  return { span: written.span, owner: on, subject: simpleName(name) };
}

/** "`@Async`" */
export function tagOf({ written }: FoundAnnotation): string {
  return `\`@${simpleName(written.name)}\``;
}

/** "`@Async` on `Mailer.send`" */
export function describeUse(found: FoundAnnotation): string {
  const { on } = found;
  return `${tagOf(found)} on \`${on.declares === 'type' ? '' : `${ownerOf(on).name}.`}${on.name}\``;
}

/** Without a build file, nothing shows whether a plugin opens what Kotlin leaves final. */
export function kotlinDoubt(program: JvmProgram, declaration: TypeDecl | MethodDecl): string | undefined {
  const type = ownerOf(declaration);
  const isImplicit =
    type.file.language === 'kotlin' && type.kind === 'class' && !hasModifier(declaration, 'final');
  return isImplicit && program.moduleOf(type).build === 'none'
    ? 'This assumes that the kotlin-spring plugin is not applied; analyse the file with its build to settle it.'
    : undefined;
}
