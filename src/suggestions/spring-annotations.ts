import { TRANSACTIONAL } from '../frameworks/spring-advice.js';
import type { Declaration, MethodDecl } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import { descendantsOf } from '../model/walk.js';
import type { FoundAnnotation, JvmProgram } from '../semantics/jvm/program.js';
import { hasLibrary } from '../semantics/spring/mentions.js';
import type { WrongNamespace } from '../semantics/spring/unseen-annotations.js';
import { addAnnotation, replaceAnnotation } from './jvm-annotations.js';
import { moveImport, spellType } from './jvm-imports.js';
import { setAttributes } from './spring-attributes.js';

// Each gives no edits where the change would not be mechanical.

/** Repeats an annotation on other declarations. Names in its arguments might not resolve there. */
export function copyAnnotation(
  program: JvmProgram,
  { name, written, isDirect, on }: FoundAnnotation,
  targets: Declaration[],
): Edit[] {
  const isPortable = written.args
    .flatMap(({ value }) => descendantsOf(value))
    .every(({ kind }) => kind === 'literal' || kind === 'array' || kind === 'binary');
  const { language } = program.fileOf(on);
  const isEditable = (target: Declaration) =>
    program.fileOf(target).language === language && program.workspace.isRequested(target.span.file);
  if (!isDirect || !isPortable || !targets.every(isEditable)) return [];
  const args = /\(([^]*)\)$/.exec(program.textOf(written.span))?.[1];
  return targets.flatMap((target) => addAnnotation(program, target, name, { args }));
}

/** Moves a file's uses of an annotation to the other namespace, where the build has that one. */
export function switchNamespace(program: JvmProgram, { entry, uses, read }: WrongNamespace): Edit[] {
  const [{ name, on }] = uses;
  const module = program.moduleOf(on);
  const wanted = `${read}.${entry.name}`;
  const isAvailable =
    hasLibrary(module, entry.broughtBy) || program.importsFrom(module, wanted.replace(/\.\w+$/, ''));
  if (!isAvailable || !uses.every(({ isDirect }) => isDirect)) return [];
  const imports = program
    .fileOf(on)
    .imports.filter((each) => `${each.from}.${each.name}.`.startsWith(`${name}.`));
  const isImported = imports.some((each) => `${each.from}.${each.name}` === name);
  const spelledOut = uses.filter(({ written }) => !isImported || written.name === name);
  if (spelledOut.some(({ written }) => /TxType|AttributeType/.test(program.textOf(written.span)))) return [];
  return [
    ...imports.flatMap((each) => moveImport(program, each, each.from.replace(/^\w+/, read))),
    ...spelledOut.flatMap(({ written }) => replaceAnnotation(program, written, wanted)),
  ];
}

/** Gives the method REQUIRES_NEW, in its own `@Transactional` or over a bare one that it inherits. */
export function transactAnew(
  program: JvmProgram,
  method: MethodDecl,
  { on, isDirect, written }: FoundAnnotation,
): Edit[] {
  const { text, edits } = spellType(
    program,
    method,
    'org.springframework.transaction.annotation.Propagation',
  );
  const propagation = `${text}.REQUIRES_NEW`;
  if (!isDirect || (on !== method && written.args.length > 0)) return [];
  return [
    ...edits,
    ...(on === method
      ? setAttributes(program, written, { propagation })
      : addAnnotation(program, method, TRANSACTIONAL, { args: `propagation = ${propagation}` })),
  ];
}
