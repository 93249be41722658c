import { METADATA_DROPPING_HELPERS } from '../../../frameworks/typescript/catalogue.js';
import type { Node, NodeOf } from '../../../model/code.js';
import { calledName, descendantsOf } from '../../../model/walk.js';
import { bind, bindValues, bodyOfCode, resultOf } from '../code/calls.js';
import { argsOf, type Evaluator } from '../code/evaluator.js';
import { reachOf } from '../code/flow.js';
import { ownNodesOf, withCasts, withoutCasts } from '../code/scopes.js';
import {
  type Bindings,
  type Expression,
  isExport,
  optionsOf,
  UNDEFINED,
  type Value,
  type ValueOf,
} from '../values.js';
import type { Application } from './effects.js';

/** The decorator's own arguments stand as exports of this package, so that they stay recognisable anywhere. */
const GIVEN = '<decorated>';

const given = (name: string): Value => ({ kind: 'external', from: GIVEN, name });

/** Calls by which a wrapper takes over what was recorded on the function that it replaces. */
const COPIERS = /^(get(Own)?MetadataKeys|setPrototypeOf)$|^(copy|clone|transfer|preserve)\w*Meta/i;

const STORERS = ['set', 'push', 'add', 'unshift'];

/** Reads what a decorator of the project does when it is applied, following the functions that it calls. */
export class BodyReader {
  private readonly evaluator: Evaluator;
  private readonly replacements: { node: Node; value: Value; isConditional: boolean }[] = [];
  private copiesMetadata = false;

  constructor(
    private readonly application: Application,
    private readonly isConditional: boolean,
  ) {
    this.evaluator = application.program.evaluator;
  }

  read(decorator: ValueOf<'function'>): void {
    const body = bodyOfCode(decorator.code);
    if (!body) {
      this.application.add({ kind: 'unknown' }, this.isConditional);
      return;
    }
    const isOnClass = this.application.on.declares === 'type';
    const rest = isOnClass ? [UNDEFINED, UNDEFINED] : [given('key'), given('descriptor')];
    const bindings = bindValues(decorator, [given('target'), ...rest]);
    this.scan(body, bindings, this.isConditional);
    for (const result of optionsOf(resultOf(this.evaluator, decorator, bindings))) {
      if (isOnClass) this.readClassResult(result);
      else this.readResult(result, body);
    }
    const [first] = this.replacements;
    if (!first) return;
    const keepsMetadata =
      this.copiesMetadata || !this.replacements.some(({ value }) => isBareFunction(value));
    const isConditional = this.replacements.every((each) => each.isConditional);
    this.application.add({ kind: 'wrapper', keepsMetadata, node: first.node }, isConditional);
  }

  /** A legacy decorator may return a new descriptor, and a standard one a new function. */
  private readResult(result: Value, node: Node): void {
    const replace = (value: Value) =>
      this.replacements.push({ node, value, isConditional: this.isConditional });
    if (result.kind === 'object') this.readDescriptor(result, node, this.isConditional);
    else if (result.kind === 'function' || result.kind === 'instance') replace(result);
    else if (
      result.kind === 'call' &&
      result.args.some((arg) => this.nameOf(arg) === 'target') &&
      result.args.length < 3
    ) {
      if (result.callee.kind !== 'call' && !isExport(result.callee, '') && !this.isStoring(result.node))
        replace(result);
    }
  }

  private isStoring(node: Node): boolean {
    return node.kind === 'call' && STORERS.includes(calledName(node) ?? '');
  }

  private readDescriptor(descriptor: ValueOf<'object'>, node: Node, isConditional: boolean): void {
    const written = descriptor.properties.get('value');
    const value = written && this.evaluator.of(written);
    if (value && !isGiven(value)) this.replacements.push({ node, value, isConditional });
    // What a getter hands out is up to the getter.
    else if (descriptor.properties.has('get'))
      this.replacements.push({ node, value: UNDEFINED, isConditional });
  }

  /** A class decorator may return a subclass or a Proxy whose construction yields a Proxy of the instance. */
  private readClassResult(result: Value): void {
    const parts: Expression[] = [];
    if (result.kind === 'instance') parts.push(...result.args.slice(1));
    if (result.kind === 'function' && !('declares' in result.code))
      parts.push({ node: result.code, bindings: result.bindings });
    for (const { body } of result.kind === 'type' ? result.decl.methods : []) {
      if (body)
        parts.push({ node: body.root, bindings: result.kind === 'type' ? result.bindings : undefined });
    }
    for (const { node, bindings } of parts) {
      for (const inner of descendantsOf(node).filter((each) => each.kind === 'new' || each.kind === 'call')) {
        const made = this.evaluator.valueOf(inner, bindings);
        if (made.kind !== 'instance' || !isExport(made.of, '', 'Proxy')) continue;
        this.application.add({ kind: 'proxy', creation: { node: inner, bindings } }, this.isConditional);
      }
    }
  }

  /** Callbacks run while the decorator does; a function that is only stored or returned runs later. */
  private scan(body: Node, bindings: Bindings, isConditional: boolean): void {
    for (const node of ownNodesOf(body, (code) => code.parent?.kind === 'call')) {
      if (node.kind !== 'call' && node.kind !== 'assign') continue;
      const reach = reachOf(this.evaluator, node, bindings);
      if (reach === 'never') continue;
      const isUnsure = isConditional || (reach === 'maybe' && !this.dependsOnlyOnGiven(node, bindings));
      if (node.kind === 'assign') this.readAssignment(node, bindings, isUnsure);
      else this.readCall(node, bindings, isUnsure);
    }
  }

  /** `if (descriptor)` and `if (typeof descriptor.value === 'function')` ask what is decorated, not whether to act. */
  private dependsOnlyOnGiven(node: Node, bindings: Bindings): boolean {
    for (let at = node; at.parent && at.parent.kind !== 'function'; at = at.parent) {
      const { parent } = at;
      if (parent.kind === 'other' && parent.construct !== 'other') return false;
      if (parent.kind !== 'conditional') continue;
      const names = descendantsOf(parent.test).filter((each) => each.kind === 'name');
      if (at !== parent.then || !names.every((name) => isGiven(this.evaluator.valueOf(name, bindings))))
        return false;
    }
    return true;
  }

  private readAssignment(node: NodeOf<'assign'>, bindings: Bindings, isConditional: boolean): void {
    const target = withoutCasts(node.target);
    if (target.kind !== 'member' && target.kind !== 'index') return;
    const holder = this.nameOf({ node: target.object, bindings });
    const value = this.evaluator.valueOf(node.value, bindings);
    const isDescriptor = holder === 'descriptor' || this.isLookedUpDescriptor(target.object, bindings);
    if (isDescriptor && target.kind === 'member') {
      if (target.name === 'value' && !isGiven(value)) this.replacements.push({ node, value, isConditional });
      if (['get', 'set'].includes(target.name))
        this.replacements.push({ node, value: UNDEFINED, isConditional });
    } else if (target.kind === 'index' && this.isMemberSlot(target, holder, value, bindings)) {
      this.replaceOnHolder(node, value, isConditional);
    } else if (
      holder !== undefined ||
      this.passesGiven([{ node: node.value, bindings }, ...indexOf(target, bindings)])
    ) {
      this.application.add({ kind: 'record', store: storeNameOf(target) }, isConditional);
    }
  }

  /** `target[key] = ...`, `prototype[name] = ...` and, in an initializer, `this[name] = ...`. */
  private isMemberSlot(
    target: NodeOf<'index'>,
    holder: string | undefined,
    value: Value,
    bindings: Bindings,
  ): boolean {
    const isInstance = withoutCasts(target.object).kind === 'this';
    if (!isInstance && holder !== 'target' && holder !== 'target.prototype') return false;
    const index = this.evaluator.valueOf(target.index, bindings);
    return (
      isGiven(index) || (index.kind === 'unknown' && value.kind !== 'constant' && value.kind !== 'object')
    );
  }

  /** After a method's decorators the compiler defines the method anew, so only a class decorator drops anything. */
  private replaceOnHolder(node: Node, value: Value, isConditional: boolean): void {
    this.replacements.push({
      node,
      value: this.application.on.declares === 'type' ? value : UNDEFINED,
      isConditional,
    });
  }

  private isLookedUpDescriptor(node: Node, bindings: Bindings): boolean {
    return optionsOf(this.evaluator.valueOf(node, bindings)).some(
      (value) =>
        value.kind === 'call' &&
        value.callee.kind === 'external' &&
        value.callee.name.endsWith('.getOwnPropertyDescriptor'),
    );
  }

  private readCall(node: NodeOf<'call'>, bindings: Bindings, isConditional: boolean): void {
    if (COPIERS.test(calledName(node) ?? '')) this.copiesMetadata = true;
    const args = argsOf(node, bindings);
    const callees = optionsOf(this.evaluator.valueOf(node.callee, bindings));
    for (const callee of callees.map((each) => this.methodBehind(each))) {
      const isUnsure =
        isConditional || (callees.length > 1 && !isLoopVariable(node.callee, this.application));
      if (callee.kind === 'function') this.follow(callee, args, isUnsure);
      else if (callee.kind === 'external' && callee.from === '')
        this.readGlobalCall(callee.name, node, args, isUnsure);
      else if (this.isStoring(node)) this.readStore(node, args, isUnsure);
      else if (!isGiven(callee) && this.passesGiven(args, true)) this.handOver(callee, node, args, isUnsure);
    }
  }

  private methodBehind(callee: Value): Value {
    if (callee.kind !== 'property' || callee.object.kind !== 'instance' || callee.object.of.kind !== 'type')
      return callee;
    const code = this.application.program.memberNamed(callee.object.of.decl, callee.name);
    return code?.declares === 'method' ? { kind: 'function', code } : callee;
  }

  private follow(callee: ValueOf<'function'>, args: Expression[], isConditional: boolean): void {
    const body = bodyOfCode(callee.code);
    const seesGiven = [...(callee.bindings?.values() ?? [])].some(
      (bound) => 'kind' in bound && isGiven(bound),
    );
    if (!body || !(seesGiven || this.passesGiven(args)) || !this.application.proceeds()) return;
    this.scan(body, bind(this.evaluator, callee, args), isConditional);
  }

  private readStore(node: NodeOf<'call'>, args: Expression[], isConditional: boolean): void {
    const { callee } = node;
    if (callee.kind !== 'member' || !this.passesGiven(args)) return;
    this.application.add({ kind: 'record', store: storeNameOf(callee.object) }, isConditional);
  }

  private handOver(callee: Value, node: NodeOf<'call'>, args: Expression[], isConditional: boolean): void {
    const { parent } = withCasts(node);
    if (callee.kind === 'external') {
      const makesWrapper = parent?.kind === 'assign' || parent?.kind === 'variable';
      if (!makesWrapper) this.application.addLibrary(callee, args, node, isConditional);
    } else if (callee.kind === 'call' || callee.kind === 'unknown')
      this.application.apply(callee, node, isConditional);
    else if (callee.kind === 'property' && callee.object.kind === 'call')
      this.application.apply(callee.object, node, isConditional);
  }

  private readGlobalCall(
    name: string,
    node: NodeOf<'call'>,
    args: Expression[],
    isConditional: boolean,
  ): void {
    const [first, second, third, fourth] = args;
    if (name === 'Reflect.defineMetadata') {
      const holder = this.nameOf(third);
      // Metadata put on the new function is the wrapper's own copying.
      if (holder === undefined || this.replacements.length > 0) this.copiesMetadata ||= this.isCopied(second);
      const isOnValue =
        !fourth && holder !== 'target.constructor' && (holder !== 'target' || !this.isLegacy());
      if (!this.isCopied(second) || holder !== undefined)
        this.application.addMetadata(first, second, isOnValue, isConditional);
    } else if (name.endsWith('.defineProperty') || name === 'Object.assign') {
      const holder = this.nameOf(first);
      const described = this.application.program.evaluate(name === 'Object.assign' ? second : third);
      if (described.kind !== 'object') return;
      if (holder === 'descriptor') this.readDescriptor(described, node, isConditional);
      else if (name !== 'Object.assign' && this.application.program.keyOf(second)?.startsWith('"') !== true) {
        const value = this.application.program.evaluate(described.properties.get('value'));
        if (value.kind !== 'constant' && value.kind !== 'array' && value.kind !== 'object')
          this.replaceOnHolder(node, value, isConditional);
      }
    } else if (!name.includes('.') && /^[a-z]/.test(name) && this.passesGiven(args, true)) {
      this.application.add({ kind: 'unknown' }, isConditional);
    }
  }

  private isLegacy(): boolean {
    return this.application.program.optionsOf(this.application.on).experimentalDecorators !== false;
  }

  private isCopied(value: Expression | undefined): boolean {
    const read = this.application.program.evaluate(value);
    return read.kind === 'call' && isExport(read.callee, '', 'Reflect.getMetadata', 'Reflect.getOwnMetadata');
  }

  private nameOf(expression: Expression | undefined): string | undefined {
    const value = optionsOf(this.application.program.evaluate(expression)).find(isGiven);
    return value?.name;
  }

  /** With `mustBeHolder`, a mere name does not count: nothing can be changed through it. */
  private passesGiven(args: Expression[], mustBeHolder = false): boolean {
    return args.some(({ node, bindings }) =>
      ownNodesOf(node, () => false).some((part) => {
        if (part.kind !== 'name' && part.kind !== 'member') return false;
        const isWhole = withCasts(part).parent?.kind !== 'member';
        const name = isWhole || !mustBeHolder ? this.nameOf({ node: part, bindings }) : undefined;
        return name !== undefined && !(mustBeHolder && /^key\b|\.name$/.test(name));
      }),
    );
  }
}

function isGiven(value: Value): value is ValueOf<'external'> {
  return value.kind === 'external' && value.from === GIVEN;
}

/** A function that is known to start out without metadata. */
function isBareFunction(value: Value): boolean {
  return optionsOf(value).some((option) => {
    if (option.kind === 'function' || option.kind === 'instance') return true;
    const callee = option.kind === 'call' ? option.callee : undefined;
    if (callee?.kind !== 'external') return false;
    return callee.name.endsWith('.bind') || METADATA_DROPPING_HELPERS.test(callee.from);
  });
}

function isLoopVariable(callee: Node, { program }: Application): boolean {
  const name = withoutCasts(callee);
  const variable = name.kind === 'name' ? program.variableOf(name) : undefined;
  return (
    !!variable && 'kind' in variable && (!!variable.elementOf || variable.parent?.parent?.kind === 'call')
  );
}

function indexOf(target: Node, bindings: Bindings): Expression[] {
  return target.kind === 'index' ? [{ node: target.index, bindings }] : [];
}

/** The last fixed name on the way to a place: `cached` in `cached.get(target)`, `roles` in `target.roles[key]`. */
function storeNameOf(place: Node): string {
  let at = withoutCasts(place);
  for (;;) {
    if (at.kind === 'call') at = withoutCasts(at.callee.kind === 'member' ? at.callee.object : at.callee);
    else if (at.kind === 'index') at = withoutCasts(at.object);
    else if (at.kind === 'assign') at = withoutCasts(at.target);
    else return at.kind === 'name' || at.kind === 'member' ? at.name : '';
  }
}
