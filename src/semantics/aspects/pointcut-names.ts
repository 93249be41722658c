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
  const moved = namesakeOf(name, scope);
  const isOurs = program.isProjectPackage(moved ? packageName.split('.', 3).join('.') : packageName);
  // Few projects own a whole top-level domain.
  if (!isOurs || (!packageName.includes('.') && !moved)) return name;
  const reason = `there is no type \`${name}\``;
  return moved ? { reason, correction: { from: written, to: moved } } : { reason, assumption: GENERATED };
}

function unqualified(name: string, scope: NameScope): string | NameFault {
  const imported = scope.home?.file.imports.find(({ localName }) => localName === name);
  if (JDK_PACKAGES['java.lang']?.includes(name)) return `java.lang.${name}`;
  const meant = imported ? `${imported.from}.${imported.name}` : namesakeOf(name, scope);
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
