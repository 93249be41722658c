import type { Node, NodeOf } from '../../../model/code.js';
import type { TypeDecl } from '../../../model/declarations.js';
import { calledName, nodesOfKind } from '../../../model/walk.js';
import { bodyOfCode, returnsOf } from '../code/calls.js';
import type { TypeScriptProgram } from '../program.js';
import { optionsOf, UNDEFINED, type Expression, type Value, type ValueOf } from '../values.js';

/** All that an expression may yield. */
export function valuesOf(program: TypeScriptProgram, expression: Node | Expression | undefined): Value[] {
  return expression ? optionsOf(program.evaluate(expression)) : [UNDEFINED];
}

/** Whether it is what `flag && X` or an absent property leaves in a list. */
export function isNothing(value: Value): boolean {
  return value.kind === 'constant' && !value.value;
}

/** What a function of the project may return. */
export function resultsOf({ code, bindings }: ValueOf<'function'>): Expression[] {
  const body = bodyOfCode(code);
  return (body ? returnsOf(body) : []).flatMap(({ value }) => (value ? [{ node: value, bindings }] : []));
}

/** The project class that a value is, or is an instance of. */
export function classIn(value: Value): TypeDecl | undefined {
  const type = value.kind === 'instance' ? value.of : value;
  return type.kind === 'type' ? type.decl : undefined;
}

/** The package export that a value is, is made by, or extends through any of the project's classes. */
export function libraryBaseOf(program: TypeScriptProgram, value: Value): ValueOf<'external'> | undefined {
  const type = classIn(value);
  let base = type ? program.baseOf(program.hierarchyOf(type).at(-1) ?? type) : value;
  while (base?.kind === 'instance' || base?.kind === 'call')
    base = base.kind === 'call' ? base.callee : base.of;
  return base?.kind === 'external' ? base : undefined;
}

/** Every call in the project to a function or method with one of these names. */
export function callsNamed(program: TypeScriptProgram, names: readonly string[]): NodeOf<'call'>[] {
  const calls = program
    .filesMentioning(names)
    .flatMap((file) => program.codeMentioning(file, names))
    .flatMap((root) => nodesOfKind(root, 'call'))
    .filter((call) => names.includes(calledName(call) ?? ''));
  return [...new Set(calls)];
}
