import type { Node } from '../../../model/code.js';
import { descendantsOf } from '../../../model/walk.js';
import { isMethodParameter, withoutCasts } from '../code/scopes.js';
import type { TypeScriptProgram } from '../program.js';

/** Locals that name one another in a ring end the search here. */
const MAX_STEPS = 50;

/**
 * The last fixed name on the way to a place: `cached` in `cached.get(target)`, `roles` in `target.roles[key]`.
 * Empty for a list that only the decorator's own code sees.
 */
export function storeNameOf(program: TypeScriptProgram, place: Node, steps = MAX_STEPS): string {
  const nameOf = (inner: Node) => (steps > 0 ? storeNameOf(program, inner, steps - 1) : '');
  const at = withoutCasts(place);
  switch (at.kind) {
    case 'call':
      return nameOf(at.callee.kind === 'member' ? at.callee.object : at.callee);
    case 'index':
      return slotNameOf(program, withoutCasts(at.index)) ?? nameOf(at.object);
    case 'assign':
      return nameOf(at.target);
    case 'binary':
      return nameOf(at.left);
    case 'member':
      return at.name;
    case 'name': {
      const local = localOf(program, at);
      if (local?.value && local.parent?.kind !== 'function') return nameOf(local.value);
      return at.name === 'Reflect' ? '' : at.name;
    }
    default:
      return '';
  }
}

/** A symbol, constant or prefix that keys a slot of the target names the store better than the target does. */
function slotNameOf(program: TypeScriptProgram, index: Node): string | undefined {
  if (index.kind === 'name') {
    return /^[A-Z_]/.test(index.name) || !localOf(program, index) ? index.name : undefined;
  }
  const parts = index.kind === 'binary' ? descendantsOf(index) : [];
  return parts
    .map((part) => (part.kind === 'literal' ? String(part.value) : ''))
    .find((text) => /\p{L}/u.test(text));
}

/** The variable or parameter of a function that a name stands for. */
function localOf(
  program: TypeScriptProgram,
  name: Extract<Node, { kind: 'name' }>,
): { value?: Node; parent?: Node } | undefined {
  const variable = program.variableOf(name);
  if (!variable) return undefined;
  if (isMethodParameter(variable)) return {};
  const isModuleLevel = variable.parent === program.fileOf(name).topLevel?.root;
  return isModuleLevel ? undefined : variable;
}
