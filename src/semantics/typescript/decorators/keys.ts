import type { Node } from '../../../model/code.js';
import type { Evaluator } from '../code/evaluator.js';
import { withCasts, withoutCasts } from '../code/scopes.js';
import { type Expression, isExport, type Value, type ValueOf } from '../values.js';

/** `Reflector.createDecorator()` and `DiscoveryService.createDecorator()`: a decorator that is its own key. */
export function isReflectable(value: Value): boolean {
  return (
    value.kind === 'call' &&
    isExport(value.callee, '@nestjs/core', 'Reflector.createDecorator', 'DiscoveryService.createDecorator')
  );
}

export function keyOf(evaluator: Evaluator, value: Value): string | undefined {
  const placeOf = ({ span }: Node) => `${span.file}@${span.start}`;
  switch (value.kind) {
    case 'constant':
      return value.value === undefined ? undefined : JSON.stringify(value.value);
    case 'external':
      return value.from ? `${value.from} ${value.name}` : undefined;
    case 'type':
      return `${value.decl.span.file}@${value.decl.span.start}`;
    case 'function':
      return `${value.code.span.file}@${value.code.span.start}`;
    case 'property':
      return value.name === 'KEY' ? keyOfCarrier(evaluator, value.object) : undefined;
    case 'call': {
      const first = value.args[0] && evaluator.of(value.args[0]);
      const named = isReflectable(value) && first?.kind === 'object' && first.properties.get('key');
      if (named) return keyOf(evaluator, evaluator.of(named));
      if (isExport(value.callee, '', 'Symbol.for')) return first && `Symbol.for ${keyOf(evaluator, first)}`;
      const isUnique = isReflectable(value) || isExport(value.callee, '', 'Symbol') || isAccessor(value);
      return isUnique ? placeOf(value.node) : undefined;
    }
    default:
      return undefined;
  }
}

function keyOfCarrier(evaluator: Evaluator, carrier: Value): string | undefined {
  const isSetter = carrier.kind === 'call' && isExport(carrier.callee, '@nestjs/common', 'SetMetadata');
  const key = isSetter ? carrier.args[0] && evaluator.of(carrier.args[0]) : carrier;
  return key && keyOf(evaluator, key);
}

function isAccessor({ callee }: ValueOf<'call'>): boolean {
  return callee.kind === 'external' && callee.name === 'MetadataAccessor.create';
}

/** The words by which other code can name a key: its text, and the constants that it passed through. */
export function namesOfKey(evaluator: Evaluator, key: Expression): string[] {
  const value = evaluator.of(key);
  const written = withoutCasts(key.node);
  const names = written.kind === 'name' || written.kind === 'member' ? [written.name] : [];
  if (value.kind === 'constant') names.push(String(value.value));
  if (value.kind === 'call') names.push(...holderNamesOf(value.node));
  const passed = [...(key.bindings?.values() ?? [])].flatMap((bound) =>
    'kind' in bound ? [] : withoutCasts(bound.node),
  );
  return [
    ...new Set([...names, ...passed.flatMap((node) => (node.kind === 'name' ? node.name : []))]),
  ].filter(Boolean);
}

/** The name of the constant or property that a node is the value of. */
export function holderNamesOf(node: Node): string[] {
  const whole = withCasts(node);
  const { parent } = whole;
  if (parent?.kind === 'variable') return [parent.name];
  if (parent?.kind === 'object')
    return parent.properties.flatMap(({ name, value }) => (value === whole && name) || []);
  const block = parent?.kind === 'return' ? parent.parent : undefined;
  return block?.kind === 'block' && block.member ? [block.member.name] : [];
}
