import { SPRING_ADVICE } from '../../frameworks/spring-advice.js';
import { SCHEDULED } from '../../frameworks/spring-beans.js';
import { NAMESPACED_ANNOTATIONS, type NamespacedAnnotation } from '../../frameworks/spring-namespaces.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { ownerOf } from '../../model/walk.js';
import { groupBy } from '../../support/collections.js';
import { atLeast } from '../../support/version.js';
import type { Advice } from '../advice/advice.js';
import { adviceOn, isConcrete } from '../advice/lookup.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { beanOf } from './beans.js';
import { beanClassesOf } from './configuration.js';
import { annotationUses, compareByName } from './uses.js';
import { springVersionOf } from './version.js';

/** One file's uses of an annotation from the namespace that its Spring does not read. */
export interface WrongNamespace {
  entry: NamespacedAnnotation;
  uses: [FoundAnnotation, ...FoundAnnotation[]];
  read: 'javax' | 'jakarta';
}

export function wrongNamespacesIn(program: JvmProgram): WrongNamespace[] {
  return NAMESPACED_ANNOTATIONS.flatMap((entry) =>
    (['javax', 'jakarta'] as const).flatMap((written) => {
      const read = written === 'javax' ? 'jakarta' : 'javax';
      if (!mayBeUnread(program, entry, written)) return [];
      const name = `${written}.${entry.name}`;
      const unread = annotationUses(program, [name], (text) => text.includes(name.replace(/\w+$/, '')))
        .filter((found) => isUnread(program, entry, found, written))
        .filter(({ on }) => program.annotationsOn(on, [`${read}.${entry.name}`]).length === 0);
      const byFile = groupBy(
        unread.sort((a, b) => compareByName(a.on, b.on)),
        ({ written: { span } }) => span.file,
      );
      return [...byFile.values()].map((uses): WrongNamespace => ({
        entry,
        uses: uses as WrongNamespace['uses'],
        read,
      }));
    }),
  );
}

function skips(spring: string, { javaxUntil }: NamespacedAnnotation, written: 'javax' | 'jakarta'): boolean {
  return written === 'javax' ? atLeast(spring, javaxUntil) : !atLeast(spring, '6');
}

/** Spares parsing the files that use the namespace of their build. */
function mayBeUnread(
  program: JvmProgram,
  entry: NamespacedAnnotation,
  written: 'javax' | 'jakarta',
): boolean {
  return program.workspace.modules.some(
    (module) => module.build !== 'npm' && skips(springVersionOf(program, module).spring, entry, written),
  );
}

function isUnread(
  program: JvmProgram,
  entry: NamespacedAnnotation,
  { on }: FoundAnnotation,
  written: 'javax' | 'jakarta',
) {
  const type = ownerOf(on);
  const module = program.moduleOf(type);
  const { spring, boot, assumption } = springVersionOf(program, module);
  if (!skips(spring, entry, written)) return false;
  // Spring 6 still reads these, and a guess cannot tell it from 7.
  if (assumption && entry.javaxUntil !== '6') return false;
  const isBean = beanClassesOf(program, type).some((each) => beanOf(program, each));
  const isSpringCode =
    program.importsFrom(module, 'org.springframework') || (!assumption && boot !== undefined);
  return isSpringCode && (isBean || entry.name === 'transaction.Transactional');
}

/** An annotation that these implementations or overrides do not get. */
export interface Uninherited {
  found: FoundAnnotation;
  /** The method that runs, or for an annotation on a type the class. */
  heirs: (MethodDecl | TypeDecl)[];
}

/** Advice on an interface, of a kind that is looked for only on the class. */
export function unseenOnInterfaces(program: JvmProgram): Uninherited[] {
  return SPRING_ADVICE.filter(({ lookup }) => lookup !== 'hierarchy').flatMap(({ names, family }) =>
    annotationUses(program, names)
      .filter((found) => ownerOf(found.on).kind === 'interface' && isOfReadNamespace(program, found))
      .flatMap((found) => {
        const beans = program.subtypesOf(ownerOf(found.on)).filter(isConcrete);
        const heirs = new Set(beans.flatMap((bean) => heirsWithout(program, found, family.id, bean)));
        return heirs.size > 0 ? [{ found, heirs: [...heirs] }] : [];
      }),
  );
}

function heirsWithout(
  program: JvmProgram,
  { on, name }: FoundAnnotation,
  family: string,
  bean: TypeDecl,
): Uninherited['heirs'] {
  const standsIn = (advice: Advice) =>
    advice.family.id === family && (family === 'transactions' || advice.annotation?.name === name);
  const lacking = (on.declares === 'method' ? [on] : ownerOf(on).methods)
    .map((method) => program.implementationOf(method, bean))
    .filter((method) => method.owner.kind !== 'interface' && !adviceOn(program, method, bean).some(standsIn))
    .filter((method) => !isStub(program, method));
  return on.declares === 'type' && lacking.length > 0 ? [bean] : lacking;
}

/** A method that does nothing but throw has no use for advice. */
function isStub(program: JvmProgram, { body }: MethodDecl): boolean {
  return body !== undefined && /^[{=]?\s*throw\b/.test(program.textOf(body.span));
}

function isOfReadNamespace(program: JvmProgram, { name, on }: FoundAnnotation): boolean {
  const module = program.moduleOf(on);
  if (!/^ja(vax|karta)\./.test(name)) return true;
  return (
    name.startsWith(springVersionOf(program, module).namespace) &&
    program.importsFrom(module, 'org.springframework')
  );
}

/** Advice inside a composed annotation, of a kind whose aspect matches only the annotation itself. */
export function unseenInComposed(program: JvmProgram): FoundAnnotation[] {
  return SPRING_ADVICE.filter(({ lookup }) => lookup === 'direct').flatMap(({ names }) =>
    annotationUses(program, names).filter(
      ({ isDirect, on }) => !isDirect && !program.annotationsOn(on, names).some((each) => each.isDirect),
    ),
  );
}

/** `@Scheduled` on a method that beans override without repeating it. */
export function unseenSchedules(program: JvmProgram): Uninherited[] {
  return annotationUses(program, SCHEDULED).flatMap((found) => {
    const method = found.on;
    if (
      method.declares !== 'method' ||
      program.annotationsOn(method, SCHEDULED)[0]?.written !== found.written
    )
      return [];
    const heirs = beanClassesOf(program, method.owner)
      .map((bean) => program.implementationOf(method, bean))
      .filter((running) => program.annotationsOn(running, SCHEDULED).length === 0);
    return heirs.length > 0 ? [{ found, heirs: [...new Set(heirs)] }] : [];
  });
}
