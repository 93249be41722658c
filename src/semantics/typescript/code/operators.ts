import { type Constant, eitherOf, optionsOf, UNDEFINED, UNKNOWN, type Value } from '../values.js';

const OBJECT_KINDS = new Set<Value['kind']>(['type', 'function', 'instance', 'array', 'object', 'module']);

const constant = (value: Constant): Value => ({ kind: 'constant', value });

/** The answer that holds for every option; undefined when they differ or one is unknown. */
function agreed<T>(value: Value, ask: (option: Value) => T | undefined): T | undefined {
  const answers = new Set(optionsOf(value).map(ask));
  return answers.size === 1 ? [...answers][0] : undefined;
}

export function truthOf(value: Value): boolean | undefined {
  return agreed(value, (option) =>
    option.kind === 'constant' ? Boolean(option.value) : OBJECT_KINDS.has(option.kind) || undefined,
  );
}

function isNullish(value: Value): boolean | undefined {
  return agreed(value, (option) => {
    if (option.kind === 'constant') return option.value === undefined || option.value === null;
    return OBJECT_KINDS.has(option.kind) ? false : undefined;
  });
}

function typeNameOf(value: Value): string | undefined {
  if (value.kind === 'constant') return typeof value.value;
  if (value.kind === 'function' || value.kind === 'type') return 'function';
  return OBJECT_KINDS.has(value.kind) ? 'object' : undefined;
}

export function unaryValue(operator: string, operand: Value): Value {
  const known = (value: Constant) => (value === undefined ? UNKNOWN : constant(value));
  const truth = truthOf(operand);
  if (operator === 'void') return UNDEFINED;
  if (operator === '!') return known(truth === undefined ? undefined : !truth);
  if (operator === 'typeof') return known(agreed(operand, typeNameOf));
  const isNumber = operand.kind === 'constant' && typeof operand.value === 'number';
  return operator === '-' && isNumber ? constant(-Number(operand.value)) : UNKNOWN;
}

export function binaryValue(operator: string, left: Value, right: () => Value): Value {
  const pick = (takesRight: boolean | undefined) =>
    takesRight === undefined ? eitherOf([left, right()]) : takesRight ? right() : left;
  switch (operator) {
    case '??':
      return pick(isNullish(left));
    case '&&':
      // The left side is the result only when it is falsy, so `flag && Module` names nothing but the module.
      return truthOf(left) === undefined
        ? eitherOf([constant(false), UNDEFINED, right()])
        : pick(truthOf(left));
    case '||':
      return pick(truthOf(unaryValue('!', left)));
    case ',':
      return right();
    case '===':
    case '==':
      return equality(left, right(), operator === '==');
    case '!==':
    case '!=':
      return unaryValue('!', equality(left, right(), operator === '!='));
    default:
      return left.kind === 'constant' ? arithmetic(operator, left.value, right()) : UNKNOWN;
  }
}

function equality(left: Value, right: Value, isLoose: boolean): Value {
  if (left.kind === 'constant' && right.kind === 'constant') {
    return constant(left.value === right.value || (isLoose && isNullish(left) && isNullish(right)));
  }
  const differ = (a: Value, b: Value) => a.kind === 'constant' && OBJECT_KINDS.has(b.kind);
  return differ(left, right) || differ(right, left) ? constant(false) : UNKNOWN;
}

function arithmetic(operator: string, left: Constant, right: Value): Value {
  if (right.kind !== 'constant') return UNKNOWN;
  if (typeof left !== 'number' || typeof right.value !== 'number') {
    return operator === '+' ? constant(`${left}${right.value}`) : UNKNOWN;
  }
  const results: Record<string, Constant> = {
    '+': left + right.value,
    '*': left * right.value,
    '>': left > right.value,
    '<': left < right.value,
  };
  return operator in results ? constant(results[operator]) : UNKNOWN;
}
