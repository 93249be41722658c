import type { Node } from '../../../model/code.js';
import type { Annotation, Declaration } from '../../../model/declarations.js';
import { ancestorsOf } from '../../../model/walk.js';
import { flattened } from '../code/collections.js';
import type { Effect, EffectShape, TypeScriptProgram } from '../program.js';
import { type Expression, isExport, type Value, type ValueOf } from '../values.js';
import { BodyReader } from './body.js';
import { holderNamesOf, isReflectable, keyOf, namesOfKey } from './keys.js';

/** Decorators built from decorators nest a few levels; past this many steps they are cyclic. */
const MAX_STEPS = 200;

export function effectsOfDecorator(
  program: TypeScriptProgram,
  written: Annotation,
  on: Declaration,
): Effect[] {
  const application = new Application(program, written, on);
  if (written.expression) application.apply(program.evaluate(written.expression), written.expression, false);
  return application.effects;
}

/** One written decorator being applied to its declaration. */
export class Application {
  readonly effects: Effect[] = [];
  private steps = 0;

  constructor(
    readonly program: TypeScriptProgram,
    private readonly written: Annotation,
    readonly on: Declaration,
  ) {}

  add(shape: EffectShape, isConditional: boolean, position = this.effects.length): void {
    this.effects.splice(position, 0, { ...shape, written: this.written, on: this.on, isConditional });
  }

  /** Counts a step, and says whether to go on. */
  proceeds(): boolean {
    if (++this.steps === MAX_STEPS) this.add({ kind: 'unknown' }, false);
    return this.steps < MAX_STEPS;
  }

  apply(decorator: Value, node: Node, isConditional: boolean): void {
    if (!this.proceeds()) return;
    if (decorator.kind === 'either') {
      for (const option of decorator.options) this.apply(option, node, true);
    } else if (decorator.kind === 'function') this.applyOwn(decorator, isConditional);
    else if (decorator.kind === 'call') this.applyResult(decorator, isConditional);
    else if (decorator.kind === 'external') this.addLibrary(decorator, [], node, isConditional);
    else if (decorator.kind !== 'constant') this.add({ kind: 'unknown' }, isConditional);
  }

  private applyOwn(decorator: ValueOf<'function'>, isConditional: boolean): void {
    const { code } = decorator;
    const holder =
      'declares' in code ? code : [...ancestorsOf(code)].findLast((node) => node.kind === 'variable');
    if (holder)
      this.add({ kind: 'project', name: holder.name, args: factoryArgumentsOf(decorator) }, isConditional);
    new BodyReader(this, isConditional).read(decorator);
  }

  private applyResult({ callee, args, node }: ValueOf<'call'>, isConditional: boolean): void {
    const { evaluator } = this.program;
    if (
      isExport(callee, '@nestjs/common', 'applyDecorators') ||
      isExport(callee, '@tsed/core', 'useDecorators')
    ) {
      const { elements, isExact } = flattened(evaluator, args);
      for (const part of elements) this.apply(evaluator.of(part), part.node, isConditional || !isExact);
    } else if (isExport(callee, '@nestjs/common', 'SetMetadata')) {
      this.addMetadata(args[0], args[1], true, isConditional);
    } else if (recordsByName(callee)) {
      this.addMetadata(args[0], args[1], false, isConditional);
    } else if (callee.kind === 'call' && isReflectable(callee)) {
      const keyNames = holderNamesOf(callee.node);
      const key = keyOf(evaluator, callee);
      this.add(
        { kind: 'metadata', key, keyNames, value: args[0], isOnFunction: this.isOnMember() },
        isConditional,
      );
    } else {
      const maker = callee.kind === 'call' ? callee.callee : callee;
      if (maker.kind === 'external') this.addLibrary(maker, args, node, isConditional);
      else this.add({ kind: 'unknown' }, isConditional);
    }
  }

  addLibrary(
    { from, name }: ValueOf<'external'>,
    args: Expression[],
    node: Node,
    isConditional: boolean,
  ): void {
    if (from === '') this.add({ kind: 'unknown' }, isConditional);
    else {
      const { elements } = flattened(this.program.evaluator, args);
      this.add({ kind: 'library', from, name, args: elements, node }, isConditional);
    }
  }

  addMetadata(
    named: Expression | undefined,
    value: Expression | undefined,
    isOnValue: boolean,
    isConditional: boolean,
  ): void {
    const key = this.program.keyOf(named);
    const keyNames = named ? namesOfKey(this.program.evaluator, named) : [];
    this.add(
      { kind: 'metadata', key, keyNames, value, isOnFunction: isOnValue && this.isOnMember() },
      isConditional,
    );
  }

  private isOnMember(): boolean {
    return this.on.declares === 'method';
  }
}

/** What the functions around a decorator were called with. */
function factoryArgumentsOf({ code, bindings }: ValueOf<'function'>): Expression[] {
  const factories =
    code.kind === 'function' ? [...ancestorsOf(code)].filter((node) => node.kind === 'function') : [];
  return factories
    .flatMap(({ parameters }) => parameters)
    .flatMap((parameter) => {
      const bound = parameter.kind === 'variable' ? bindings?.get(parameter) : undefined;
      if (!bound || !('kind' in bound)) return bound ?? [];
      return bound.kind === 'array' ? bound.elements : [];
    });
}

/** `Reflect.metadata`, and LoopBack's decorator factories, record on the class under the member's name. */
function recordsByName(callee: Value): boolean {
  const isFactory = callee.kind === 'external' && callee.name.endsWith('DecoratorFactory.createDecorator');
  return isFactory || isExport(callee, '', 'Reflect.metadata');
}
