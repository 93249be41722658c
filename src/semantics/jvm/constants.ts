import type { Node } from '../../model/code.js';
import type { Constant, JvmProgram } from './program.js';
import { initialValueOf } from './variables.js';

/** Deeper than any real chain of constants that name each other. */
const MAX_DEPTH = 200;

export class Constants {
  private readonly values = new Map<Node, Constant | undefined>();

  constructor(private readonly program: Pick<JvmProgram, 'variableOf' | 'isFinal'>) {}

  valueOf(node: Node, depth = 0): Constant | undefined {
    if (node.kind === 'literal') return node.value ?? undefined;
    if (depth > MAX_DEPTH) return undefined;
    if (!this.values.has(node)) {
      // Constants that refer to each other in a circle have no value.
      this.values.set(node, undefined);
      this.values.set(node, this.evaluate(node, depth + 1));
    }
    return this.values.get(node);
  }

  private evaluate(node: Node, depth: number): Constant | undefined {
    switch (node.kind) {
      case 'name':
      case 'member': {
        const variable = this.program.variableOf(node);
        const isMutableField =
          variable &&
          'declares' in variable &&
          variable.declares === 'field' &&
          !this.program.isFinal(variable);
        const value = variable && !isMutableField ? initialValueOf(variable) : undefined;
        return value && this.valueOf(value, depth);
      }
      case 'cast':
        return this.valueOf(node.value, depth);
      case 'unary': {
        const value = this.valueOf(node.value, depth);
        if (node.operator === '!' && typeof value === 'boolean') return !value;
        return node.operator === '-' && typeof value === 'number' ? -value : undefined;
      }
      case 'binary':
        return this.fold(node, depth);
      default:
        return undefined;
    }
  }

  /** Walks down the left side in a loop: a concatenation can have thousands of parts. */
  private fold(node: Node, depth: number): Constant | undefined {
    const steps = [];
    let first = node;
    for (; first.kind === 'binary'; first = first.left) steps.push(first);
    return steps.reduceRight(
      (left, { operator, right }) => apply(operator, left, this.valueOf(right, depth)),
      this.valueOf(first, depth),
    );
  }
}

function apply(
  operator: string,
  left: Constant | undefined,
  right: Constant | undefined,
): Constant | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (typeof left !== 'number' || typeof right !== 'number')
    return operator === '+' ? `${left}${right}` : undefined;
  return { '+': left + right, '-': left - right, '*': left * right }[operator];
}
