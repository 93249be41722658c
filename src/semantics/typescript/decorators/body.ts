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
import { given, givenNameOf, givenNamesIn, isGiven } from './given.js';
import {
  proxiesMadeBy,
  type Replacement,
  replacementByAssignment,
  replacementByCall,
  replacementByResult,
  startsBare,
} from './replacements.js';
import { storeNameOf } from './stores.js';

/** Calls by which a wrapper takes over what was recorded on the function that it replaces. */
const COPIERS = /^(get(Own)?MetadataKeys|setPrototypeOf)$|^(copy|clone|transfer|preserve)\w*Meta/i;

const STORERS = ['set', 'push', 'add', 'unshift'];

/** Reads what a decorator of the project does when it is applied, following the functions that it calls. */
export class BodyReader {
  private readonly evaluator: Evaluator;
  private readonly replacements: Replacement[] = [];
  private copiesMetadata = false;
  private replacesForCertain = false;
  /** How many effects came before the new function did. */
  private position: number | undefined;

  constructor(
    private readonly application: Application,
    private readonly isConditional: boolean,
  ) {
    this.evaluator = application.program.evaluator;
  }

  read(decorator: ValueOf<'function'>): void {
    const { application, evaluator, isConditional } = this;
    const body = bodyOfCode(decorator.code);
    if (!body) {
      application.add({ kind: 'unknown' }, isConditional);
      return;
    }
    const isOnClass = application.on.declares === 'type';
    const rest = isOnClass ? [UNDEFINED, UNDEFINED] : [given('key'), given('descriptor')];
    const bindings = bindValues(decorator, [given('target'), ...rest]);
    this.scan(body, bindings, isConditional);
    for (const result of optionsOf(resultOf(evaluator, decorator, bindings))) {
      const proxies = isOnClass ? proxiesMadeBy(evaluator, result) : [];
      for (const creation of proxies) application.add({ kind: 'proxy', creation }, isConditional);
      if (!isOnClass) this.note(replacementByResult(evaluator, body, result), isConditional);
    }
    const [first] = this.replacements;
    if (!first) return;
    const keepsMetadata = this.copiesMetadata || !this.replacements.some(startsBare);
    const needsDescriptor = this.replacements.every(({ changesDescriptor }) => changesDescriptor);
    application.add(
      { kind: 'wrapper', keepsMetadata, needsDescriptor, node: first.node },
      !this.replacesForCertain,
      this.position,
    );
  }

  private note(replacement: Replacement | undefined, isConditional: boolean): void {
    if (!replacement) return;
    this.position ??= this.application.effects.length;
    this.replacements.push(replacement);
    this.replacesForCertain ||= !isConditional;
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
      if (parent.kind !== 'conditional') continue;
      const names = descendantsOf(parent.test).filter((each) => each.kind === 'name');
      if (at !== parent.then || !names.every((name) => isGiven(this.evaluator.valueOf(name, bindings))))
        return false;
    }
    return true;
  }

  private readAssignment(node: NodeOf<'assign'>, bindings: Bindings, isConditional: boolean): void {
    const replacement = replacementByAssignment(this.evaluator, node, bindings, this.application.on);
    this.note(replacement, isConditional);
    const target = withoutCasts(node.target);
    if (replacement || (target.kind !== 'member' && target.kind !== 'index')) return;
    const parts = [target.object, node.value, ...(target.kind === 'index' ? [target.index] : [])];
    const written = parts.map((part) => ({ node: part, bindings }));
    if (givenNameOf(this.evaluator, written[0]) ?? givenNamesIn(this.evaluator, written)[0]) {
      this.application.add(
        { kind: 'record', store: storeNameOf(this.application.program, target), node },
        isConditional,
      );
    }
  }

  private readCall(node: NodeOf<'call'>, bindings: Bindings, isConditional: boolean): void {
    const name = calledName(node) ?? '';
    if (COPIERS.test(name)) this.copiesMetadata = true;
    const args = argsOf(node, bindings);
    const passed = givenNamesIn(this.evaluator, args);
    // Nothing can be changed through a mere name.
    const passesHolder = passed.some((each) => !/^key\b|\.name$/.test(each));
    const callees = optionsOf(this.evaluator.valueOf(node.callee, bindings));
    const isUnsure = isConditional || (callees.length > 1 && !this.isLoopVariable(node.callee));
    for (const callee of callees.map((each) => this.methodBehind(each))) {
      if (callee.kind === 'function') this.follow(callee, args, passed.length > 0, isUnsure);
      else if (
        STORERS.includes(name) &&
        node.callee.kind === 'member' &&
        !isExport(callee, '', 'Reflect.set')
      ) {
        const store = storeNameOf(this.application.program, node.callee.object);
        if (passed.length > 0) this.application.add({ kind: 'record', store, node }, isUnsure);
      } else if (callee.kind === 'external' && callee.from === '')
        this.readGlobalCall(callee.name, node, args, isUnsure);
      else if (passesHolder && !isGiven(callee)) this.handOver(callee, node, args, isUnsure);
    }
  }

  private isLoopVariable(callee: Node): boolean {
    const name = withoutCasts(callee);
    const variable = name.kind === 'name' ? this.application.program.variableOf(name) : undefined;
    return (
      !!variable && 'kind' in variable && (!!variable.elementOf || variable.parent?.parent?.kind === 'call')
    );
  }

  private methodBehind(callee: Value): Value {
    const owner = callee.kind === 'property' && callee.object.kind === 'instance' && callee.object.of;
    const code =
      owner && owner.kind === 'type' && this.application.program.memberNamed(owner.decl, callee.name);
    return code && code.declares === 'method' ? { kind: 'function', code } : callee;
  }

  private follow(
    callee: ValueOf<'function'>,
    args: Expression[],
    isPassedGiven: boolean,
    isConditional: boolean,
  ): void {
    const body = bodyOfCode(callee.code);
    const seesGiven = [...(callee.bindings?.values() ?? [])].some(
      (bound) => 'kind' in bound && isGiven(bound),
    );
    if (body && (seesGiven || isPassedGiven) && this.application.proceeds()) {
      this.scan(body, bind(this.evaluator, callee, args), isConditional);
    }
  }

  private handOver(callee: Value, node: NodeOf<'call'>, args: Expression[], isConditional: boolean): void {
    if (callee.kind === 'external') {
      const isResultUsed = ['assign', 'variable'].includes(withCasts(node).parent?.kind ?? '');
      if (!isResultUsed) this.application.addLibrary(callee, args, node, isConditional);
      return;
    }
    // `decorator.call(null, target)` applies the decorator too.
    const isIndirect = callee.kind === 'property' && ['call', 'apply'].includes(callee.name);
    const decorator = isIndirect ? callee.object : callee;
    if (decorator.kind === 'call' || decorator.kind === 'unknown')
      this.application.apply(decorator, node, isConditional);
  }

  private readGlobalCall(
    name: string,
    node: NodeOf<'call'>,
    args: Expression[],
    isConditional: boolean,
  ): void {
    if (name === 'Reflect.defineMetadata') this.readDefinition(args, isConditional);
    else if (name === 'Reflect.decorate') this.application.add({ kind: 'unknown' }, isConditional);
    else this.note(replacementByCall(this.evaluator, name, node, args, this.application.on), isConditional);
  }

  private readDefinition([key, value, target, property]: Expression[], isConditional: boolean): void {
    const { program, on } = this.application;
    const read = program.evaluate(value);
    const isCopy =
      read.kind === 'call' && isExport(read.callee, '', 'Reflect.getMetadata', 'Reflect.getOwnMetadata');
    const holder = givenNameOf(this.evaluator, target);
    if (isCopy && (holder === undefined || this.replacements.length > 0)) {
      this.copiesMetadata = true;
      return;
    }
    if (program.evaluate(target).kind === 'function') this.position ??= this.application.effects.length;
    // A standard decorator's first argument is the method itself.
    const isStandard = program.optionsOf(on).isComplete && !program.optionsOf(on).experimentalDecorators;
    const isOnValue = !property && holder !== 'target.constructor' && (holder !== 'target' || isStandard);
    this.application.addMetadata(key, value, isOnValue, isConditional);
  }
}
