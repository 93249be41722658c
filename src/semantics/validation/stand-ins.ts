import type { Node } from '../../model/code.js';
import type { FieldDecl, MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { calledName, ownerOf, receiverOf } from '../../model/walk.js';
import { nodesIn } from '../advice/calls.js';
import type { JvmProgram } from '../jvm/program.js';
import { propertyNameOf, type Site } from './beans.js';
import { CHECK_NAME } from './fate.js';
import { handoversIn } from './flows.js';
import { reachedFrom, selectedIn, visitOfClass } from './graph.js';
import { DEFAULT } from './groups.js';
import { invokedName } from './validator-calls.js';

// Code that does what a missing `@Valid` would, so that nothing is lost without it.

const NULL_CHECK = /^(check|require)(Not|Non)Null$/;

/** Whether validating an object of this type checks the same constraints, on properties of the same names. */
export function repeatsConstraints(program: JvmProgram, type: TypeDecl, sites: readonly Site[]): boolean {
  const keyOf = ({ on, constraint }: Site) => {
    const settings = constraint.annotation.args
      .filter(({ name }) => name !== 'message')
      .map(({ name, value }) => `${name}=${program.constantOf(value) ?? program.textOf(value.span)}`);
    return [propertyNameOf(on.name), constraint.qualifiedName, ...settings.sort()].join();
  };
  const checked = new Set(selectedIn(reachedFrom([visitOfClass(program, type, [DEFAULT])])).map(keyOf));
  return sites.every((site) => checked.has(keyOf(site)));
}

/**
 * Whether the argument stays in the method, which at most compares its constrained properties or sets them on another
 * object of the type that declares them.
 */
export function onlyLendsValues(
  program: JvmProgram,
  parameter: ParameterDecl,
  sites: readonly Site[],
): boolean {
  const handovers = handoversIn(program, parameter, {});
  return (
    handovers.length > 0 &&
    sites.every(({ on }) => on.declares !== 'type') &&
    handovers.every(({ invocation, slot, relation }) => {
      const name = invokedName(invocation);
      if (slot !== undefined) return NULL_CHECK.test(name);
      const site = sites.find(({ on }) => propertyNameOf(on.name) === propertyNameOf(name));
      if (site) return isCompared(invocation) || isSetOnTwin(program, invocation, site);
      const nested = program.typeOf(invocation)?.decl;
      return (
        !relation.copy && propertyNameOf(name) !== name && !sites.some(({ on }) => ownerOf(on) === nested)
      );
    })
  );
}

function isCompared({ parent }: Node): boolean {
  const name = parent?.kind === 'call' ? calledName(parent) : parent?.kind === 'member' && parent.name;
  return name === 'equals' || (parent?.kind === 'binary' && /^[=!]=$/.test(parent.operator));
}

function isSetOnTwin(program: JvmProgram, { parent }: Node, { on }: Site): boolean {
  if (parent?.kind !== 'call' || calledName(parent)?.toLowerCase() !== `set${on.name.toLowerCase()}`)
    return false;
  const receiver = receiverOf(parent);
  const type = receiver && program.typeOf(receiver)?.decl;
  return type !== undefined && program.hierarchyOf(type).includes(ownerOf(on));
}

/** Whether the owner calls `field.validate()` or the like, and such methods read every constrained property. */
export function isCheckedByHand(program: JvmProgram, field: FieldDecl, sites: readonly Site[]): boolean {
  const asksField = (node: Node) =>
    node.kind === 'member' && CHECK_NAME.test(node.name) && program.variableOf(node.object) === field;
  return (
    checksOf(field.owner).some((method) => nodesIn(method).some(asksField)) &&
    sites.every(({ on }) =>
      checksOf(ownerOf(on))
        .flatMap(nodesIn)
        .some((node) => 'name' in node && propertyNameOf(node.name ?? '') === on.name),
    )
  );
}

function checksOf({ methods }: TypeDecl): MethodDecl[] {
  return methods.filter(({ name }) => CHECK_NAME.test(name));
}
