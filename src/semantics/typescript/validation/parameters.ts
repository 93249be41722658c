import { posix } from 'node:path';
import type { ParameterDecl, TypeDecl, TypeRef } from '../../../model/declarations.js';
import type { Span } from '../../../model/span.js';
import type { TypeScriptProgram } from '../program.js';
import { nearestChecksIn } from './constraints.js';
import { mentionOf, mentionsIn, type Mention } from './declared-type.js';
import type { MissingSwitch, Validator } from './input.js';

/** The constrained classes in a parameter's type, as the class that serves the method binds its type parameters. */
export function constrainedMentionsOf(
  program: TypeScriptProgram,
  parameter: ParameterDecl,
  served: TypeDecl = parameter.method.owner,
): Mention[] {
  const mentions = mentionsIn(program, parameter.type, (name) =>
    typeArgumentOf(program, parameter, served, name),
  );
  return [...mentions, ...implementationsOf(program, parameter.type)].filter(
    (mention) => nearestChecksIn(program, [mention]).length > 0,
  );
}

function typeArgumentOf(
  program: TypeScriptProgram,
  { method }: ParameterDecl,
  served: TypeDecl,
  name: string,
): TypeRef | undefined {
  const declared = [...method.typeParameters, ...method.owner.typeParameters].find((it) => it.name === name);
  if (!declared) return undefined;
  const hierarchy = program.hierarchyOf(served);
  let argument: TypeRef | undefined;
  for (let level = hierarchy.indexOf(method.owner); level > 0; level--) {
    const position =
      hierarchy[level]?.typeParameters.findIndex((it) => it.name === (argument?.name ?? name)) ?? -1;
    if (position < 0) break;
    argument = hierarchy[level - 1]?.extends?.args[position];
  }
  return argument ?? declared.bounds[0];
}

/** The classes that implement an interface, and so hold the constraints that were meant for it. */
function implementationsOf(program: TypeScriptProgram, ref: TypeRef | undefined): Mention[] {
  const target = ref && program.resolveType(ref);
  if (!ref || target?.kind !== 'type' || target.decl.kind !== 'interface') return [];
  const isTarget = (implemented: TypeRef) => {
    const value = program.resolveType(implemented);
    return value.kind === 'type' && value.decl === target.decl;
  };
  return program
    .filesWhere(({ text }) => text.includes('implements') && text.includes(target.decl.name))
    .flatMap((file) => program.classesOf(file))
    .filter((type) => type.implements.some(isTarget))
    .map((dto) => ({ ...mentionOf(dto), ref, erasures: ['interface'] }));
}

export function isErased(mentions: readonly Mention[]): boolean {
  return mentions.every(({ erasures }) => erasures.length > 0);
}

/** Files by which a compiler other than tsc can be told to record the types. */
const OTHER_COMPILERS = ['.swcrc', '.babelrc', 'babel.config.js', 'babel.config.json'];

/** Without `emitDecoratorMetadata` no framework learns a parameter's class. */
export function missingMetadataFor(program: TypeScriptProgram, parameter: ParameterDecl): MissingSwitch[] {
  const { configFile, isComplete, emitDecoratorMetadata } = program.optionsOf(parameter);
  if (!configFile || !isComplete || emitDecoratorMetadata) return [];
  const folders = [program.moduleOf(parameter).root, posix.dirname(configFile)];
  const read = (name: string) =>
    folders.map((folder) => program.workspace.textOf(`${folder}/${name}`) ?? '').join('');
  const usesAnother = OTHER_COMPILERS.some((name) => /metadata/i.test(read(name)));
  if (usesAnother || /"swc"|(-b|--builder)[ =]swc/.test(read('nest-cli.json') + read('package.json')))
    return [];
  return [{ kind: 'decorator-metadata', key: configFile }];
}

/** Stands in where no validator is in view, so that a class's own faults are still found. */
export function assumedValidator({ span }: { span: Span }): Validator {
  return { name: 'ValidationPipe', span, options: {}, needsType: true };
}
