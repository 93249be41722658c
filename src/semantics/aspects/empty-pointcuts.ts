import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { listed } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from '../spring/applications.js';
import type { Advisor, Fault } from './advisor.js';
import { matchesExecution } from './execution-matcher.js';
import { isUnderProjectRoot, type NameFault } from './pointcut-names.js';
import { type Execution, foldPointcut, isExact, type Leaf, type TypePattern } from './pointcut.js';
import { annotationsRequiredBy } from './selection.js';
import { packagePrefixOf, retentionOf } from './type-matcher.js';

interface Emptiness {
  isEmpty: boolean;
  faults: Fault[];
}

/**
 * The designators that name nothing a proxy can reach. An empty package counts only when it leaves the advice
 * with nothing at all: one unused alternative in a list of layers is no loss.
 */
export function emptyDesignatorsOf(program: JvmProgram, advisor: Advisor): Fault[] {
  const merge = (isEmpty: boolean, parts: Emptiness[]) => ({
    isEmpty,
    faults: [...new Set(parts.flatMap((it) => it.faults))],
  });
  const { isEmpty, faults } = foldPointcut<Emptiness>(advisor.pointcut, {
    leaf(leaf) {
      const at = advisor.origins.get(leaf);
      const fault = at && whyEmpty(program, leaf, advisor);
      return { isEmpty: !!fault, faults: fault ? [{ ...fault, at, effect: 'empty' }] : [] };
    },
    and: (parts) =>
      merge(
        parts.some((part) => part.isEmpty),
        parts,
      ),
    or: (parts) =>
      merge(
        parts.every((part) => part.isEmpty),
        parts,
      ),
    not: () => ({ isEmpty: false, faults: [] }),
  });
  return faults.filter(({ assumption }) => isEmpty || !assumption);
}

function whyEmpty(program: JvmProgram, leaf: Leaf, advisor: Advisor): NameFault | undefined {
  const discarded = annotationsRequiredBy(leaf)
    .flatMap((name) => program.typeNamed(name, advisor.module) ?? [])
    .find((annotation) => retentionOf(program, annotation) === 'SOURCE');
  if (discarded)
    return { reason: `\`@${discarded.name}\` has SOURCE retention, so the compiler discards it` };
  if (leaf.kind === 'within')
    return emptyPackage(program, leaf.type, advisor) ?? withinInterface(program, leaf.type, advisor);
  if (leaf.kind !== 'execution') return undefined;
  if (!leaf.returns) return { reason: 'a proxy cannot advise a constructor' };
  const modifier = leaf.modifiers.find(
    ({ name, isNegated }) => !isNegated && (name === 'private' || name === 'static'),
  );
  if (modifier) return { reason: `a proxy cannot advise ${modifier.name} methods` };
  return emptyPackage(program, leaf.declaringType, advisor) ?? unreachableMethods(program, leaf, advisor);
}

function emptyPackage(
  program: JvmProgram,
  pattern: TypePattern | undefined,
  { module }: Advisor,
): NameFault | undefined {
  const name = pattern?.kind === 'name' && !isExact(pattern.name) ? packagePrefixOf(pattern.name) : '';
  if (!name || program.isProjectPackage(name) || !isUnderProjectRoot(program, name)) return undefined;
  if (program.importsFrom(module, name)) return undefined;
  if (!applicationsOf(program, module).some(({ isWhollyInView }) => isWhollyInView)) return undefined;
  return {
    reason: `there is no package \`${name}\``,
    assumption: 'This assumes that no library or generated code supplies it.',
  };
}

function withinInterface(program: JvmProgram, pattern: TypePattern, advisor: Advisor): NameFault | undefined {
  const type = onlyTypeOf(program, pattern, advisor);
  const hasNoCode =
    type?.kind === 'interface' && type.nested.length === 0 && type.methods.every(({ body }) => !body);
  if (!hasNoCode || !program.subtypesOf(type).some(({ kind }) => kind === 'class')) return undefined;
  const reason = `\`within\` goes by the class that holds a method's body, and \`${type.name}\` is an interface`;
  return { reason, correction: { from: `${type.name})`, to: `${type.name}+)` } };
}

function unreachableMethods(
  program: JvmProgram,
  pattern: Execution,
  advisor: Advisor,
): NameFault | undefined {
  const type = onlyTypeOf(program, pattern.declaringType, advisor);
  const hasUnseenMethods = (each: TypeDecl) =>
    each.file.text.includes('lombok') ||
    each.file.language === 'kotlin' ||
    program.supertypesOf(each).some(({ decl }) => !decl);
  if (!type || pattern.annotations.length > 0) return undefined;
  const matched = [type, ...program.subtypesOf(type)]
    .flatMap(({ methods }) => methods)
    .filter((method) => method.kind === 'method' && matchesExecution(program, pattern, method) !== false);
  if (matched.length === 0) {
    // A wildcard is a net for methods still to be written.
    const isMistake = isExact(pattern.name) && !hasUnseenMethods(type);
    return isMistake ? { reason: whyUndeclared(program, type, pattern.name) } : undefined;
  }
  const obstacleOf = ({ isStatic, visibility }: MethodDecl) =>
    isStatic ? 'static' : visibility === 'private' && 'private';
  if (!matched.every(obstacleOf)) return undefined;
  return {
    reason: `a proxy cannot advise ${listed(matched.map((it) => `the ${obstacleOf(it)} method \`${it.name}\``))}`,
  };
}

function whyUndeclared(program: JvmProgram, type: TypeDecl, name: string): string {
  const [nearest] = program.hierarchyOf(type).filter(({ methods }) => methods.some((it) => it.name === name));
  const missing = `\`${type.name}\` declares no method \`${name}\` of that signature`;
  return nearest && nearest !== type
    ? `${missing}, and one that it only inherits from \`${nearest.name}\` does not count`
    : missing;
}

function onlyTypeOf(
  program: JvmProgram,
  pattern: TypePattern | undefined,
  { module }: Advisor,
): TypeDecl | undefined {
  const isOne = pattern?.kind === 'name' && isExact(pattern.name) && !pattern.withSubtypes;
  return isOne ? program.typeNamed(pattern.name, module) : undefined;
}
