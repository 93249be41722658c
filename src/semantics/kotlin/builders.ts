import type { NodeOf } from '../../model/code.js';
import type { SourceFile, TypeRef } from '../../model/declarations.js';
import { calledName, nodesOfKind, typesOf } from '../../model/walk.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';

/** The `this` of a lambda that is given to one of the project's functions taking a `Builder.() -> Unit`. */
export function declaredReceiverOf(program: JvmProgram, lambda: NodeOf<'function'>): TypeRef | undefined {
  const call = lambda.parent;
  if (call?.kind !== 'call' || call.args.at(-1)?.value !== lambda) return undefined;
  const name = calledName(call);
  return name === undefined ? undefined : receiversByFunction(program).get(name);
}

/** By name alone: taking one function for another costs at worst a finding, and never adds one. */
const receiversByFunction = memoize((program: JvmProgram) => {
  const files = program.filesMentioning(['.(']).filter(({ language }) => language === 'kotlin');
  const receivers = new Map<string, TypeRef>();
  for (const [name, type] of files.flatMap(lastParameterTypes)) {
    if (type?.kind === 'other' && type.args[0]) receivers.set(name, type.args[0]);
  }
  return receivers;
});

function lastParameterTypes(file: SourceFile): [string, TypeRef | undefined][] {
  const methods = typesOf(file).flatMap((type) => type.methods);
  const functions = file.topLevel ? nodesOfKind(file.topLevel.root, 'variable') : [];
  return [
    ...methods.map(({ name, parameters }): [string, TypeRef | undefined] => [name, parameters.at(-1)?.type]),
    ...functions.map(({ name, value }): [string, TypeRef | undefined] => {
      const last = value?.kind === 'function' ? value.parameters.at(-1) : undefined;
      return [name, last?.kind === 'variable' ? last.type : undefined];
    }),
  ];
}
