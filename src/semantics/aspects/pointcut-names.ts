import { BOXES, JDK_PACKAGES } from '../../frameworks/jdk.js';
import type { TypeDecl } from '../../model/declarations.js';
import { simpleName } from '../../support/words.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Fault } from './advisor.js';
import { packagePrefixOf } from './type-matcher.js';

export interface NameScope {
  program: JvmProgram;
  module: Module;
  /** The class whose package a simple name is looked up in. AspectJ never sees its imports. */
  home?: TypeDecl;
}

export type NameFault = Pick<Fault, 'reason' | 'assumption' | 'hint' | 'correction'>;

const GENERATED = 'This assumes that the build does not generate it.';

/** The qualified name of an exactly named type, or why AspectJ finds no such type. */
export function qualifyTypeName(written: string, scope: NameScope): string | NameFault {
  const { program, module, home } = scope;
  const name = written.replaceAll('$', '.');
  if (BOXES.has(name) || name === 'void') return name;
  const inPackage = home?.file.packageName ? [`${home.file.packageName}.${name}`] : [];
  const known = [...inPackage, name].find((candidate) => program.typeNamed(candidate, module));
  if (known) return known;

  const packageName = packagePrefixOf(name);
  if (packageName === name && program.isProjectPackage(name)) {
    return {
      reason: `\`${name}\` is a package, not a type`,
      correction: { from: written, to: `${written}.*` },
    };
  }
  if (packageName === '') return unqualified(name, scope);
  if (packageName === name && !name.includes('.'))
    return { reason: `no type or parameter is named \`${name}\`` };
  if (!isUnderProjectRoot(program, packageName) || program.importsFrom(module, name)) return name;
  const moved = namesakeOf(name, scope);
  if (!moved && !program.isProjectPackage(packageName)) return name;
  const reason = `there is no type \`${name}\``;
  return moved ? { reason, correction: { from: written, to: moved } } : { reason, assumption: GENERATED };
}

/** The segments that many unrelated projects start their packages with. */
const SHARED_ROOT =
  /^((com|io)\.git(hub|ee)|org\.(apache|eclipse|springframework)|com\.(google|alibaba)|[a-z]{2,3})\./;

/** Whether the package starts as the project's own packages do, so that no library is likely to hold it. */
export function isUnderProjectRoot(program: JvmProgram, packageName: string): boolean {
  const shared = SHARED_ROOT.exec(packageName)?.[0] ?? '';
  return program.isProjectPackage(shared + packageName.slice(shared.length).split('.')[0]);
}

function unqualified(name: string, scope: NameScope): string | NameFault {
  const imported = scope.home?.file.imports.find(({ localName }) => localName === name);
  const jdkPackage = Object.keys(JDK_PACKAGES).find((each) => JDK_PACKAGES[each]?.includes(name));
  if (jdkPackage === 'java.lang') return `java.lang.${name}`;
  const meant = imported
    ? `${imported.from}.${imported.name}`
    : (namesakeOf(name, scope) ?? (jdkPackage && `${jdkPackage}.${name}`));
  if (!meant) return name;
  const sees = scope.home ? "only the aspect's own package and no imports" : 'no simple names';
  return {
    reason: `\`${name}\` needs its package: a pointcut sees ${sees}`,
    correction: { from: name, to: meant },
  };
}

function namesakeOf(name: string, { program, module }: NameScope): string | undefined {
  const simple = simpleName(name);
  const declaration = new RegExp(
    `\\b(class|interface|enum|record)\\s+${simple.replace(/[^\p{L}\p{N}_]/gu, '.')}\\b`,
    'u',
  );
  const visible = [module, ...module.dependsOn];
  const [only, ...others] = program
    .typesWhere((text) => text.includes(simple) && declaration.test(text))
    .filter((type) => type.name === simple && visible.includes(program.moduleOf(type)));
  return others.length === 0 ? only?.qualifiedName : undefined;
}
