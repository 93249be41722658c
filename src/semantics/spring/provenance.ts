import type { Node } from '../../model/code.js';
import type { FieldDecl, ParameterDecl } from '../../model/declarations.js';
import { calledName, dottedName, nodesOfKind, ownerOf, receiverOf } from '../../model/walk.js';
import type { JvmProgram, Variable } from '../jvm/program.js';
import { injectionPointsOf } from './injection.js';

const LOOKUPS = /^(getBean|getBeansOfType|getBeansWithAnnotation|getBeanProvider|currentProxy)$/;

/** Calls that hand on their receiver's elements. */
const PASSES_ELEMENTS =
  /^(values|stream|orderedStream|filter|sorted|toList|get|getValue|entrySet|iterator|next|first|find|findFirst|orElseThrow|getObject|getIfAvailable|asSequence)$/;

/** The expression that a name's value comes from: its initialiser, or what a loop or lambda runs over. */
function originOf(variable: Variable | undefined): Node | undefined {
  if (!variable || 'declares' in variable) return undefined;
  return variable.value ?? variable.elementOf ?? lambdaSubject(variable.parent);
}

/** The `beans` of `beans.forEach(bean -> ...)`. */
function lambdaSubject(lambda: Node | undefined): Node | undefined {
  const call = lambda?.kind === 'function' ? lambda.parent : undefined;
  if (call?.kind !== 'call') return undefined;
  const receiver = receiverOf(call);
  // A collector's functions see the elements of the stream that it is given to.
  return call.parent?.kind === 'call' && calledName(call.parent) === 'collect'
    ? receiverOf(call.parent)
    : receiver;
}

/** Whether the value is a bean as the container hands it out, proxy and all, or a collection of such. */
export function isFromContainer(program: JvmProgram, node: Node): boolean {
  const seen = new Set<Node>();
  for (let at: Node | undefined = node; at && !seen.has(at); at = previousStep(program, at)) {
    seen.add(at);
    if (at.kind === 'call' && LOOKUPS.test(calledName(at) ?? '')) return true;
    const variable = program.variableOf(at);
    if (variable && 'declares' in variable) return isInjected(program, variable);
  }
  return false;
}

/** One step back towards where a value, or the collection that holds it, comes from. */
export function previousStep(program: JvmProgram, node: Node): Node | undefined {
  switch (node.kind) {
    case 'cast':
      return node.value;
    case 'index':
      return node.object;
    case 'call':
      if (/^(Arrays|Stream)\.(stream|of|asList)$/.test(dottedName(node.callee) ?? ''))
        return node.args[0]?.value;
      return PASSES_ELEMENTS.test(calledName(node) ?? '') ? receiverOf(node) : undefined;
    case 'member':
      return node.name === 'values' || node.name === 'value' ? node.object : undefined;
    case 'name':
      return originOf(program.variableOf(node)) ?? implicitSubject(node);
    default:
      return undefined;
  }
}

/** What Kotlin's `it` runs over. */
function implicitSubject(node: Node): Node | undefined {
  if (node.kind !== 'name' || node.name !== 'it') return undefined;
  let lambda = node.parent;
  while (lambda && lambda.kind !== 'function') lambda = lambda.parent;
  return lambdaSubject(lambda);
}

function isInjected(program: JvmProgram, variable: FieldDecl | ParameterDecl): boolean {
  const targets = injectionPointsOf(program, ownerOf(variable)).map(({ target }) => target);
  if (targets.includes(variable)) return true;
  if (variable.declares === 'parameter') {
    return (
      variable.method.name === 'postProcessAfterInitialization' && variable.method.parameters[0] === variable
    );
  }
  return targets.some(
    (target) => target.declares === 'parameter' && fieldFilledBy(program, target) === variable,
  );
}

/** The field that a constructor or setter stores its parameter in. */
export function fieldFilledBy(program: JvmProgram, parameter: ParameterDecl): FieldDecl | undefined {
  const { owner, body } = parameter.method;
  const declared = owner.fields.find((field) => field.parameter === parameter);
  if (declared || !body) return declared;
  const assignment = nodesOfKind(body.root, 'assign').find(
    ({ value }) => program.variableOf(value) === parameter,
  );
  const field = assignment && program.variableOf(assignment.target);
  return field && 'declares' in field && field.declares === 'field' ? field : undefined;
}
