import type { Node } from '../../model/code.js';
import type { MethodDecl } from '../../model/declarations.js';
import { calledName, receiverOf } from '../../model/walk.js';
import type { JvmProgram } from '../jvm/program.js';
import { initialValueOf } from '../jvm/variables.js';
import type { Skip } from './verdict.js';

/** The argument that the call gives for the callee's parameter. */
export function argumentFor(
  { site: { node }, callee }: Pick<Skip, 'site' | 'callee'>,
  index: number,
): Node | undefined {
  if (node.kind !== 'call') return undefined;
  const named = node.args.find(({ name }) => name !== undefined && name === callee.parameters[index]?.name);
  const positional = node.args[index];
  return (named ?? (positional?.name ? undefined : positional))?.value;
}

/**
 * A SpEL expression of the callee, said in terms of the caller: `#id` becomes `#order.id` when the call passes
 * `order.getId()`. Through a helper, the parameters are taken to keep their names.
 */
export function asSeenByCaller(expression: string, skip: Skip, caller: MethodDecl): string {
  const normal = normalised(expression, skip.callee);
  if (skip.site.member !== caller) return normal;
  return normal.replace(/#([\w$]+)/g, (variable, name: string) => {
    const index = skip.callee.parameters.findIndex((parameter) => parameter.name === name);
    return index < 0 ? variable : `#${pathOf(argumentFor(skip, index)) ?? '?'}`;
  });
}

/** `#order.id`, or the `#result.id` of a method that returns its argument's type, is `#key` after `order = find(key)`. */
export function keyOfLoadedObject(program: JvmProgram, expression: string, skip: Skip): string | undefined {
  const { parameters, returnType } = skip.callee;
  const holder = /^#([\w$]+)\.id$/.exec(normalised(expression, skip.callee))?.[1];
  const index = parameters.findIndex(({ name, type }) =>
    holder === 'result' ? type?.name === returnType?.name : name === holder,
  );
  const argument = argumentFor(skip, index);
  const variable = argument && program.variableOf(argument);
  let load = variable && initialValueOf(variable);
  while (load?.kind === 'call' && /^orElse/.test(calledName(load) ?? '')) load = receiverOf(load);
  if (load?.kind !== 'call' || load.args.length !== 1) return undefined;
  const key = /^(get|find|load|select)/.test(calledName(load) ?? '') && pathOf(load.args[0]?.value);
  return key && /id$/i.test(key) ? `#${key}` : undefined;
}

/** One spelling for what SpEL lets one write in several ways. */
export function normalised(expression: string, method: MethodDecl): string {
  return expression
    .replace(/#[pa](\d+)\b/g, (variable, index: string) => {
      const name = method.parameters[Number(index)]?.name;
      return name ? `#${name}` : variable;
    })
    .replace(/\.get(\p{Lu})(\w*)\(\)/gu, (_, first: string, rest: string) => `.${first.toLowerCase()}${rest}`)
    .replace(/(\.\w+)\(\)/g, '$1')
    .replace(/\s+(?:and|AND)\s+/g, '&&')
    .replace(/\s+(?:or|OR)\s+/g, '||')
    .replace(/\s+/g, '');
}

function pathOf(value: Node | undefined): string | undefined {
  let path = '';
  for (let at = value; at;) {
    if (at.kind === 'name') return at.name + path;
    const getter = at.kind === 'call' && at.args.length === 0 ? calledName(at) : undefined;
    const property =
      at.kind === 'member' ? at.name : getter?.replace(/^get(.)/, (_, first: string) => first.toLowerCase());
    if (!property) return undefined;
    path = `.${property}${path}`;
    at = at.kind === 'call' ? receiverOf(at) : at.kind === 'member' ? at.object : undefined;
  }
  return undefined;
}
