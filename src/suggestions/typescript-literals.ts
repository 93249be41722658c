import type { Node, NodeOf } from '../model/code.js';
import type { Edit } from '../model/finding.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import { indentationAt, insertAfter, insertBefore, lineEndOf, matchAt } from './text.js';

// Edits inside TypeScript's object literals, array literals and argument lists.

/** Puts an entry first in an object or array literal, on a line of its own where the others have theirs. */
export function prependEntry(
  program: TypeScriptProgram,
  literal: NodeOf<'object' | 'array'>,
  entry: string,
): Edit {
  const { text } = program.fileOf(literal);
  const inside = literal.span.start + 1;
  const gap = matchAt(text, inside, /\s*/y);
  const first = inside + gap.length;
  if (first === literal.span.end - 1) {
    return {
      span: { ...literal.span, start: inside, end: first },
      text: literal.kind === 'object' ? ` ${entry} ` : entry,
    };
  }
  const separator = /[\r\n]/.test(gap) ? lineEndOf(text) + indentationAt(text, first) : ' ';
  return insertBefore({ ...literal.span, start: first }, `${entry},${separator}`);
}

function setProperty(
  program: TypeScriptProgram,
  object: NodeOf<'object'>,
  name: string,
  value: string,
): Edit {
  const written = object.properties.find((property) => property.name === name)?.value;
  if (written) {
    const isShorthand = program.textOf(written.span) === name;
    return { span: written.span, text: isShorthand ? `${name}: ${value}` : value };
  }
  const last = object.properties.at(-1)?.value;
  // Behind a spread, so that the spread does not overrule it.
  return last?.kind === 'spread'
    ? insertAfter(last.span, `, ${name}: ${value}`)
    : prependEntry(program, object, `${name}: ${value}`);
}

/** Undefined when the call has no parentheses, or its last argument is followed by more than its own end. */
export function appendArgument(program: TypeScriptProgram, call: Node, argument: string): Edit | undefined {
  if (call.kind !== 'call' && call.kind !== 'new') return undefined;
  const before = /[\s,]*\)$/.exec(program.textOf(call.span))?.[0];
  if (before === undefined) return undefined;
  const end = { ...call.span, start: call.span.end - before.length };
  const lastLine =
    program
      .textOf({ ...call.span, end: end.start })
      .split(/[\r\n]/)
      .at(-1) ?? '';
  return /\s\/\//.test(lastLine)
    ? undefined
    : insertBefore(end, call.args.length > 0 ? `, ${argument}` : argument);
}

/** Sets an option in the argument at a position, which is added if it is not there yet. */
export function setOption(
  program: TypeScriptProgram,
  call: Node | undefined,
  position: number,
  name: string,
  value: string,
): Edit | undefined {
  if (call?.kind !== 'call' && call?.kind !== 'new') return undefined;
  const given = call.args[position]?.value;
  if (given?.kind === 'object') return setProperty(program, given, name, value);
  if (given?.kind === 'name' || given?.kind === 'member') {
    return { span: given.span, text: `{ ...${program.textOf(given.span)}, ${name}: ${value} }` };
  }
  if (given) return undefined;
  return appendArgument(
    program,
    call,
    `${'undefined, '.repeat(position - call.args.length)}{ ${name}: ${value} }`,
  );
}
