import type { Node } from '../../../model/code.js';
import type { Span } from '../../../model/span.js';
import { calledName, descendantsOf, dottedName, receiverOf } from '../../../model/walk.js';
import { bind, bindValues, bodyOfCode } from '../code/calls.js';
import { argsOf } from '../code/evaluator.js';
import {
  isMethodParameter,
  memberWithThisAt,
  ownNodesOf,
  usesOf,
  withCasts,
  withoutCasts,
} from '../code/scopes.js';
import { given, givenNameOf, isGiven } from '../decorators/given.js';
import type { TypeScriptProgram } from '../program.js';
import { type Bindings, type Expression, isExport, optionsOf, type Value, type ValueOf } from '../values.js';

/** What `this` is inside a method that was called through a Proxy. On the `receiver`, its self-calls get advice. */
export type CalledOn = 'target' | 'receiver';

export interface ProxyBehaviour {
  advised: CalledOn;
  /** A trap that hands out unadvised methods untouched makes the Proxy their `this`. */
  plain: CalledOn;
  /** Where the project creates it. */
  span?: Span;
}

export const DELEGATING_PROXY: ProxyBehaviour = { advised: 'target', plain: 'target' };

/** Undefined unless the expression is a `new Proxy` with a `get` trap. */
export function behaviourOfProxy(
  program: TypeScriptProgram,
  creation: Expression,
): ProxyBehaviour | undefined {
  const made = program.evaluate(creation);
  if (made.kind !== 'instance' || !isExport(made.of, '', 'Proxy')) return undefined;
  const trap = getTrapOf(program, program.evaluate(made.args[1]));
  const body = trap && bodyOfCode(trap.code);
  if (!trap || !body) return undefined;
  const bindings = bindValues(trap, [given('target'), given('key'), given('receiver')]);
  const calledOn = (isAdvised: boolean) => new Trap(program, made, bindings, isAdvised).calledOn(body);
  return { advised: calledOn(true), plain: calledOn(false), span: made.node.span };
}

/**
 * The second object that an assignment gives a delegating method, when its function makes and returns that object.
 * An `heir` comes from `Object.create`; a `plain` one may as well be a table of handlers.
 */
export function standInFilledBy(program: TypeScriptProgram, node: Node): 'heir' | 'plain' | undefined {
  if (node.kind !== 'assign') return undefined;
  const slot = withoutCasts(node.target);
  const holder = slot.kind === 'index' ? withoutCasts(slot.object) : undefined;
  const variable = holder?.kind === 'name' ? program.variableOf(holder) : undefined;
  if (!variable || isMethodParameter(variable) || !variable.value) return undefined;
  const isReturned = usesOf(variable).some((use) => withCasts(use).parent?.kind === 'return');
  const callsOnItself = descendantsOf(node.value).some((each) =>
    each.kind === 'name'
      ? program.variableOf(each) === variable
      : each.kind === 'this' && !memberWithThisAt(each),
  );
  if (!isReturned || callsOnItself) return undefined;
  const made = withoutCasts(variable.value);
  if (made.kind === 'object') return 'plain';
  if (made.kind !== 'call' || dottedName(made.callee) !== 'Object.create') return undefined;
  return made.args[0]?.value.kind === 'literal' ? 'plain' : 'heir';
}

function getTrapOf(program: TypeScriptProgram, handler: Value): ValueOf<'function'> | undefined {
  if (handler.kind === 'instance' && handler.of.kind === 'type') {
    const code = program.memberNamed(handler.of.decl, 'get');
    return code?.declares === 'method' ? { kind: 'function', code } : undefined;
  }
  const trap = handler.kind === 'object' ? program.evaluate(handler.properties.get('get')) : undefined;
  return trap?.kind === 'function' ? trap : undefined;
}

/** A `get` trap, asked for a method that has advice or for one that has none. */
class Trap {
  constructor(
    private readonly program: TypeScriptProgram,
    private readonly proxy: ValueOf<'instance'>,
    private readonly bindings: Bindings,
    private readonly isAdvised: boolean,
  ) {}

  calledOn(body: Node): CalledOn {
    const returned = this.returnedBy(body);
    if (!returned) return 'target';
    const places = optionsOf(this.program.evaluate({ node: returned, bindings: this.bindings })).flatMap(
      (value) => this.placesFor(value),
    );
    return places.includes('receiver') ? 'receiver' : 'target';
  }

  private returnedBy(statement: Node | undefined): Node | undefined {
    if (statement?.kind === 'return') return statement.value && this.branchOf(statement.value);
    if (statement?.kind === 'conditional') {
      return this.returnedBy(this.holds(statement.test) ? statement.then : statement.otherwise);
    }
    if (statement?.kind === 'try') return this.returnedBy(statement.body);
    if (statement?.kind === 'other' && statement.construct === 'switch') {
      // The case for methods is the one that hands out a function.
      const results = ownNodesOf(statement).flatMap((node) => (node.kind === 'return' && node.value) || []);
      return results.find(
        (node) => this.program.evaluate({ node, bindings: this.bindings }).kind === 'function',
      );
    }
    const inner = statement?.kind === 'block' ? statement.statements : [];
    return inner.map((each) => this.returnedBy(each)).find(Boolean);
  }

  private branchOf(value: Node): Node {
    if (value.kind !== 'conditional' || !value.otherwise) return value;
    return this.branchOf(this.holds(value.test) ? value.then : value.otherwise);
  }

  /** The property is an ordinary method; any test that is not about that is taken to look for advice. */
  private holds(written: Node): boolean {
    const test = withoutCasts(written);
    if (test.kind === 'unary' && test.operator === '!') return !this.holds(test.value);
    if (test.kind !== 'binary') return this.isAboutProperty(test) || this.isAdvised;
    const { operator, left, right } = test;
    if (operator === '&&') return this.holds(left) && this.holds(right);
    if (operator === '||') return this.holds(left) || this.holds(right);
    if (operator === 'instanceof') return true;
    if (!/^[!=]==?$/.test(operator)) return this.isAdvised;
    const other = this.program.constantOf(right);
    const isEqual =
      left.kind === 'unary' && left.operator === 'typeof'
        ? other === 'function' || other === 'string'
        : !this.isAboutProperty(left) && Boolean(other) === this.isAdvised;
    return isEqual === operator.startsWith('=');
  }

  private isAboutProperty(node: Node): boolean {
    const name = givenNameOf(this.program.evaluator, { node, bindings: this.bindings });
    return name === 'key' || name === 'target[key]';
  }

  private placesFor(value: Value): CalledOn[] {
    if (value.kind === 'function') return this.placesIn(bodyOfCode(value.code), value.bindings, 2);
    if (value.kind === 'instance') return this.placesInApplyTrap(value);
    if (value.kind !== 'call' || value.node.kind !== 'call') return ['receiver'];
    if (calledName(value.node) === 'bind' && value.args[0]) return [this.placeOf(value.args[0])];
    return isExport(value.callee, '', 'Reflect.get') ? ['receiver'] : ['target'];
  }

  private placesInApplyTrap({ args }: ValueOf<'instance'>): CalledOn[] {
    const handler = this.program.evaluate(args[1]);
    const trap =
      handler.kind === 'object' ? this.program.evaluate(handler.properties.get('apply')) : undefined;
    if (trap?.kind !== 'function') return ['receiver'];
    return this.placesIn(bodyOfCode(trap.code), bindValues(trap, [given('method'), given('receiver')]), 2);
  }

  /** The `this` of each `apply` or `call` in a wrapper, and in the helpers that it hands the trap's arguments to. */
  private placesIn(body: Node | undefined, bindings: Bindings | undefined, depth: number): CalledOn[] {
    const calls = (body ? descendantsOf(body) : []).filter((node) => node.kind === 'call');
    return calls.flatMap((call): CalledOn[] => {
      const args = argsOf(call, bindings);
      const callee = this.program.evaluate({ node: call.callee, bindings });
      if (callee.kind === 'function') {
        const inner = bind(this.program.evaluator, callee, args);
        return depth > 0 ? this.placesIn(bodyOfCode(callee.code), inner, depth - 1) : [];
      }
      const self = isExport(callee, '', 'Reflect.apply') ? args[1] : args[0];
      const isInvocation = ['apply', 'call', 'bind'].includes(calledName(call) ?? '') && receiverOf(call);
      return isInvocation && self ? [this.placeOf(self)] : [];
    });
  }

  private placeOf(self: Expression): CalledOn {
    const node = withoutCasts(self.node);
    if (node.kind === 'this') return isInOwnFunction(node) ? 'receiver' : 'target';
    const bound = node.kind === 'name' ? this.program.variableOf(node) : undefined;
    const passed = bound && self.bindings?.get(bound);
    if (passed && !('kind' in passed)) return this.placeOf(passed);
    const isProxy = (value: Value) =>
      (value.kind === 'instance' && value.node === this.proxy.node) ||
      (isGiven(value) && value.kind === 'external' && value.name === 'receiver');
    return optionsOf(this.program.evaluate(self)).some(isProxy) ? 'receiver' : 'target';
  }
}

/** In a returned `function`, `this` is what the method was called on: the Proxy. */
function isInOwnFunction(node: Node): boolean {
  let at = node.parent;
  while (at && !(at.kind === 'function' && at.bindsThis)) at = at.parent;
  return at !== undefined && at.parent?.kind !== 'object';
}
