import type { Declaration, Member, TypeDecl, Visibility } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import type { Span } from '../model/span.js';
import { hasModifier } from '../model/walk.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { isOpenedByPlugin } from '../semantics/kotlin/all-open.js';
import { insertBefore, matchAt, removeWithSpacing } from './text.js';

const VISIBILITIES = ['public', 'protected', 'private', 'internal'];

export function removeModifier(program: JvmProgram, declaration: Declaration, keyword: string): Edit[] {
  const { text } = program.fileOf(declaration);
  return declaration.modifiers
    .filter(({ name }) => name === keyword)
    .map(({ span }) => removeWithSpacing(text, span));
}

/**
 * Drops `final`, and in Kotlin adds `open` unless `override` or the all-open plugin says it already.
 * A member's class is left as it is. A private Kotlin member must be widened by the same fix.
 */
export function makeOverridable(program: JvmProgram, declaration: TypeDecl | Member): Edit[] {
  const removal = removeModifier(program, declaration, 'final');
  if (program.fileOf(declaration).language === 'java') return removal;
  const isOpen = ['open', 'override', 'abstract'].some((keyword) => hasModifier(declaration, keyword));
  const type = declaration.declares === 'type' ? declaration : declaration.owner;
  const withoutFinal = { ...type, modifiers: type.modifiers.filter(({ name }) => name !== 'final') };
  if (isOpen || type.kind === 'interface' || isOpenedByPlugin(program, withoutFinal)) return removal;
  const final = declaration.modifiers.find(({ name }) => name === 'final');
  if (final) return [{ span: final.span, text: 'open' }];
  const next = declaration.modifiers.find(({ name }) => !VISIBILITIES.includes(name));
  return [insertBefore(next?.span ?? afterModifiers(program, declaration), 'open ')];
}

/** Kotlin has no package visibility; `internal` stands in for it. */
export function setVisibility(
  program: JvmProgram,
  declaration: TypeDecl | Member,
  visibility: Visibility,
): Edit[] {
  const { text, language } = program.fileOf(declaration);
  const keywords: Partial<Record<Visibility, string>> =
    language === 'java' ? { package: '' } : { package: 'internal', public: '' };
  const keyword = keywords[visibility] ?? visibility;
  const written = declaration.modifiers.find(({ name }) => VISIBILITIES.includes(name));
  if (written)
    return [keyword ? { span: written.span, text: keyword } : removeWithSpacing(text, written.span)];
  const place = declaration.modifiers[0]?.span ?? afterModifiers(program, declaration);
  return keyword ? [insertBefore(place, `${keyword} `)] : [];
}

/** Where the declaration proper starts: its type or its keyword. */
function afterModifiers(program: JvmProgram, declaration: Declaration): Span {
  const { span, annotations, modifiers } = declaration;
  const end = Math.max(span.start, ...[...annotations, ...modifiers].map((each) => each.span.end));
  const gap = matchAt(program.fileOf(declaration).text, end, /(?:[\s\]]|\/\/.*|\/\*[^]*?\*\/)*/y);
  return { ...span, start: end + gap.length };
}
