import type { Node, NodeOf } from '../../../model/code.js';
import type { MethodDecl } from '../../../model/declarations.js';
import { ancestorsOf, descendantsOf, enclosingMember } from '../../../model/walk.js';
import { bind } from '../code/calls.js';
import { argsOf } from '../code/evaluator.js';
import { callOf } from '../code/scopes.js';
import type { TypeScriptProgram } from '../program.js';
import type { Bindings } from '../values.js';

/** Set-up helpers call one another a few levels deep at most. */
const MOST_LEVELS = 4;

interface Helper {
  code: NodeOf<'function'> | MethodDecl;
  name: string;
}

/**
 * The arguments with which code can be reached: one set for each chain of calls to the helper it stands in.
 * None when nothing calls the helper; one empty set when its callers cannot all be told.
 */
export function contextsOf(program: TypeScriptProgram, node: Node, level = 0): Bindings[] {
  const helper = helperAround(node);
  const calls = helper && level < MOST_LEVELS ? callsOf(program, helper) : undefined;
  if (!helper || !calls) return [new Map()];
  return calls.flatMap((call) =>
    contextsOf(program, call, level + 1).map((outer) =>
      bind(program.evaluator, { kind: 'function', code: helper.code }, argsOf(call, outer)),
    ),
  );
}

/** The innermost named function or static method around the node that takes parameters. */
function helperAround(node: Node): Helper | undefined {
  for (const code of ancestorsOf(node)) {
    if (code.kind !== 'function' || code.parent?.kind !== 'variable' || code.parameters.length === 0)
      continue;
    return code.parent.name === 'default' ? undefined : { code, name: code.parent.name };
  }
  const code = enclosingMember(node);
  if (code?.declares !== 'method' || !code.isStatic || code.parameters.length === 0) return undefined;
  return { code, name: code.name };
}

/** Undefined when the helper is also handed around as a value, or known by another name. */
function callsOf(program: TypeScriptProgram, { code, name }: Helper): NodeOf<'call'>[] | undefined {
  const files = program.filesMentioning([name]);
  const isRenamed = files.some(
    ({ imports, exports }) =>
      imports.some((it) => it.name === name && it.localName !== name) ||
      exports.some((it) => it.name === name && it.exportedName !== name),
  );
  const uses = files
    .flatMap((file) => program.codeMentioning(file, [name]))
    .flatMap(descendantsOf)
    .filter((node) => (node.kind === 'name' || node.kind === 'member') && node.name === name)
    .filter((node) => {
      const value = program.resolve(node);
      return value.kind === 'function' ? value.code === code : value.kind === 'unknown';
    });
  const calls = uses.flatMap((use) => callOf(use) ?? []);
  return isRenamed || calls.length < uses.length ? undefined : calls;
}
