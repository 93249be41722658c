import { dottedName } from '../../../model/walk.js';
import { keyOf } from '../decorators/keys.js';
import type { TypeScriptProgram } from '../program.js';
import type { Expression, Value } from '../values.js';

const MAX_DEPTH = 5;

/** Equal for expressions that yield the same guard or value, however each is written. */
export function signatureOf(program: TypeScriptProgram, expression: Expression, depth = MAX_DEPTH): string {
  const inner = (parts: Iterable<Expression>) =>
    [...parts].map((part) => signatureOf(program, part, depth - 1)).join();
  const describe = (value: Value): string | undefined => {
    switch (value.kind) {
      case 'call':
        return `${describe(value.callee)}(${inner(value.args)})`;
      case 'instance':
        return value.args.length === 0 ? describe(value.of) : `${describe(value.of)}(${inner(value.args)})`;
      case 'array':
        return `[${inner(value.elements)}]`;
      case 'object':
        return `{${[...value.properties].map(([name, each]) => `${name}:${inner([each])}`).sort()}}`;
      case 'function':
        // Inline functions are the same when they are written the same.
        return dottedName(expression.node) ? keyOf(program.evaluator, value) : undefined;
      default:
        return keyOf(program.evaluator, value);
    }
  };
  const described = depth > 0 ? describe(program.resolve(expression)) : undefined;
  return described ?? program.textOf(expression.node.span).replace(/\s+/g, '');
}

/** The signatures of a list's elements, or of a lone value. */
export function signaturesIn(program: TypeScriptProgram, expression: Expression | undefined): string[] {
  const value = program.evaluate(expression);
  const parts = value.kind === 'array' ? value.elements : expression ? [expression] : [];
  return parts.map((part) => signatureOf(program, part));
}
