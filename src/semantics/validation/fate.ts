import type { Node, NodeOf } from '../../model/code.js';
import type { MethodDecl, ParameterDecl } from '../../model/declarations.js';
import { descendantsOf } from '../../model/walk.js';
import type { JvmProgram, Variable } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import { validIn } from './constraints.js';
import { classValidatedOf, signatureOf } from './signatures.js';
import { goesToValidator, invokedName, isBeanValidation, type Invocation } from './validator-calls.js';
import { marksOn } from './values.js';

/** What the code does with an argument, as far as validation goes. */
export type Fate =
  /** It reaches Bean Validation, by a call or as a `@Valid` argument of a `@Validated` bean. */
  | { kind: 'validated' }
  /** It reaches a validator that may or may not run its constraints. */
  | { kind: 'delegated' }
  /** It reaches a method that goes by the name of a check, but runs no constraint. */
  | { kind: 'hand-checked'; by: MethodDecl }
  | { kind: 'unchecked' };

/** A method that holds the object, in a parameter or else as `this`. */
type Holder = ParameterDecl | MethodDecl;

/** Far more methods than a request passes through before it is validated. */
const MAX_HOLDERS = 150;

const CHECK_NAME = /^(validate|verify|assertValid|isValid)/;
const ELEMENT_ACCESS =
  /^(get|getFirst|getLast|first|last|orElse|orElseThrow|stream|parallelStream|values|iterator|next|filter|peek|let|also|apply|toList)$/;

export const fateOf = perProgram((program, parameter: ParameterDecl): Fate => {
  const holders = new Set<Holder>([parameter]);
  let fate: Fate = { kind: 'unchecked' };
  let remaining = MAX_HOLDERS;
  for (const holder of holders) {
    if (remaining-- === 0) break;
    for (const step of stepsFrom(program, holder)) {
      if ('declares' in step) holders.add(step);
      else if (step.kind === 'validated') return step;
      else if (step.kind === 'delegated' || fate.kind === 'unchecked') fate = step;
    }
  }
  return fate;
});

export function isValidatedByCode(fate: Fate): boolean {
  return fate.kind === 'validated' || fate.kind === 'delegated';
}

const stepsFrom = perProgram((program, holder: Holder): (Holder | Fate)[] => {
  const { body } = holder.declares === 'method' ? holder : holder.method;
  if (!body || !program.mentions(body, [holder.declares === 'method' ? 'this' : holder.name])) return [];
  const aliases = new Set<Variable | MethodDecl>([holder]);
  const names = new Set([holder.name]);
  const steps: (Holder | Fate)[] = [];
  const track = (variable: NodeOf<'variable'>) => {
    aliases.add(variable);
    names.add(variable.name);
  };
  for (const node of descendantsOf(body.root)) {
    const variable = node.kind === 'name' && names.has(node.name) ? program.variableOf(node) : undefined;
    const isUse = node.kind === 'this' ? holder.declares === 'method' : variable && aliases.has(variable);
    if (isUse) steps.push(...follow(program, node, track));
  }
  return steps;
});

/** Climbs from one use through the expressions that still stand for the object, or for its elements. */
function follow(
  program: JvmProgram,
  use: Node,
  track: (variable: NodeOf<'variable'>) => void,
): (Holder | Fate)[] {
  const steps: (Holder | Fate)[] = [];
  let node = use;
  for (let parent = node.parent; parent; node = parent, parent = node.parent) {
    if (parent.kind === 'variable') track(parent);
    if (parent.kind === 'member' && parent.parent?.kind === 'call' && parent.parent.callee === parent) {
      const call = parent.parent;
      steps.push(...asReceiver(program, call, track));
      if (!ELEMENT_ACCESS.test(parent.name)) break;
      parent = call;
    } else if (parent.kind === 'call' || parent.kind === 'new') {
      if (!isWrappedBy(program, parent)) {
        return parent.kind === 'call' ? [...steps, ...asArgument(program, parent, node)] : steps;
      }
    } else if (!['cast', 'conditional', 'index', 'array', 'spread'].includes(parent.kind)) break;
  }
  return steps;
}

/** `Mono.just(order)`, `new DataBinder(order)` and a command with a `@Valid` field carry the object along. */
function isWrappedBy(program: JvmProgram, node: NodeOf<'call'> | NodeOf<'new'>): boolean {
  const built = program.constructedBy(node);
  if (built) return !built.decl || built.decl.fields.some(({ annotations }) => validIn(program, annotations));
  return (
    node.kind === 'call' &&
    /^(of|ofNullable|just|from\w*|asList|listOf|singleton\w*|requireNonNull)$/.test(invokedName(node)) &&
    program.targetOf(node).methods.length === 0
  );
}

function asReceiver(
  program: JvmProgram,
  call: NodeOf<'call'>,
  track: (variable: NodeOf<'variable'>) => void,
): (Holder | Fate)[] {
  const { methods } = program.targetOf(call);
  if (methods.length > 0) return methods.flatMap((method) => [method, ...handCheck(method)]);
  if (invokedName(call) === 'validate') return [{ kind: 'delegated' }];
  return call.args.flatMap(({ value }) => {
    if (value.kind === 'reference') return passedTo(program, value, ({ parameters }) => parameters[0]);
    if (value.kind !== 'function') return [];
    for (const parameter of value.parameters) if (parameter.kind === 'variable') track(parameter);
    const implicit = value.parameters.length > 0 ? [] : descendantsOf(value.body);
    return implicit.flatMap((node) =>
      node.kind === 'name' && node.name === 'it' ? follow(program, node, track) : [],
    );
  });
}

function asArgument(program: JvmProgram, call: NodeOf<'call'>, argument: Node): (Holder | Fate)[] {
  const index = call.args.findIndex(({ value }) => value === argument);
  const name = call.args[index]?.name;
  return passedTo(program, call, ({ parameters }) =>
    name ? parameters.find((each) => each.name === name) : (parameters[index] ?? parameters.at(-1)),
  );
}

function passedTo(
  program: JvmProgram,
  invocation: Invocation,
  receiving: (method: MethodDecl) => ParameterDecl | undefined,
): (Holder | Fate)[] {
  if (isBeanValidation(program, invocation)) return [{ kind: 'validated' }];
  const { methods, selfType } = program.targetOf(invocation);
  if (goesToValidator(program, invocation, methods)) return [{ kind: 'delegated' }];
  return methods.flatMap((declared) =>
    implementationsOf(program, declared).flatMap(({ method, bean }): (Holder | Fate)[] => {
      const parameter = receiving(method);
      if (!parameter) return [];
      const value = () =>
        signatureOf(program, method, bean).parameters[method.parameters.indexOf(parameter)]?.value;
      const proxied = !selfType && classValidatedOf(program, bean) ? value() : undefined;
      const cascades =
        proxied &&
        validIn(
          program,
          marksOn(proxied).map(({ annotation }) => annotation),
        );
      return cascades ? [{ kind: 'validated' }] : [parameter, ...handCheck(method)];
    }),
  );
}

const implementationsOf = perProgram((program, method: MethodDecl) => [
  { method, bean: method.owner },
  ...(method.isAbstract ? program.subtypesOf(method.owner) : []).map((bean) => ({
    method: program.implementationOf(method, bean),
    bean,
  })),
]);

function handCheck(method: MethodDecl): Fate[] {
  return CHECK_NAME.test(method.name) ? [{ kind: 'hand-checked', by: method }] : [];
}
