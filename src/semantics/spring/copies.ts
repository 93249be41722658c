import { SELF_CONTAINED_NAMES, STATELESS_NAMES, VALUE_TYPES } from '../../frameworks/spring-beans.js';
import type { Node } from '../../model/code.js';
import type { FieldDecl, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { calledName, descendantsOf } from '../../model/walk.js';
import { nodesIn } from '../advice/calls.js';
import { isLifecycle } from '../advice/entries.js';
import { proxyOf } from '../advice/proxy.js';
import type { JvmProgram } from '../jvm/program.js';
import { productsOf } from './beans.js';
import { beanAnnotationOf, scopeOf } from './configuration.js';
import { injectionPointsOf } from './injection.js';

// How much it matters that a `@Bean` method's body runs a second time.

const CONSTANT_PARTS = ['block', 'return', 'literal'];

/** What the container does to its own instance and not to the copy. */
export function lossesOf(program: JvmProgram, callee: MethodDecl): string[] {
  const products = productsOf(program, callee).flatMap((product) => program.hierarchyOf(product));
  const isInjected = products
    .flatMap((product) => injectionPointsOf(program, product))
    .some(({ via }) => via === 'field' || via === 'setter');
  const hasCallbacks =
    beanAnnotationOf(program, callee)?.attribute('initMethod', 'destroyMethod') !== undefined ||
    products
      .flatMap(({ methods }) => methods)
      .some((method) => method.kind === 'method' && isLifecycle(program, method));
  const isBound = callee.annotations.some(({ name }) => name.endsWith('ConfigurationProperties'));
  const advice = products.flatMap((product) => proxyOf(program, product)?.advice ?? []);
  return [
    ...(isInjected ? ['injection'] : []),
    ...(isBound ? ['its bound properties'] : []),
    ...(hasCallbacks ? ['lifecycle callbacks'] : []),
    ...new Set(advice.map(({ label }) => `\`${label}\``)),
  ];
}

export function isInterchangeable(program: JvmProgram, callee: MethodDecl): boolean {
  const returned = callee.returnType ? program.resolveType(callee.returnType).name : '';
  if (scopeOf(program, callee) === 'prototype' || VALUE_TYPES.test(returned)) return true;
  // A class that only looks stateless may be a stub, so its name has to agree. A library's factory may well keep a pool.
  const isOwnFactory = productsOf(program, callee)[0]?.name.endsWith('Factory') ?? false;
  return (SELF_CONTAINED_NAMES.test(returned) || isOwnFactory) && seemsStateless(program, callee);
}

export function seemsStateless(program: JvmProgram, callee: MethodDecl): boolean {
  const [product] = productsOf(program, callee);
  if (!product) return STATELESS_NAMES.test(callee.returnType?.name ?? '');
  const hasUnseenBase = program
    .hierarchyOf(product)
    .some((type) => type.extends && !program.superclassOf(type)?.decl);
  // A class without methods is there for its identity or its data.
  const hasBehaviour = product.kind === 'class' && product.methods.some(({ kind }) => kind === 'method');
  return (
    hasBehaviour &&
    !hasUnseenBase &&
    program.hierarchyOf(product).every((type) => keepsOnlyArguments(program, type))
  );
}

function keepsOnlyArguments(program: JvmProgram, { fields, methods }: TypeDecl): boolean {
  const setUp = methods
    .filter(({ kind }) => kind !== 'method')
    .flatMap(({ body }) => (body ? descendantsOf(body.root) : []));
  return (
    fields.every(
      (field) =>
        field.isStatic || (program.isFinal(field) && !field.initializer) || isUnusedOption(program, field),
    ) && !setUp.some(({ kind }) => kind === 'new' || kind === 'call')
  );
}

/** A field with a constant default, which only its setter changes, and no other file names that setter. */
function isUnusedOption(program: JvmProgram, field: FieldDecl): boolean {
  const { initializer, owner, name } = field;
  const setter = owner.methods.find((method) => method.name.toLowerCase() === `set${name.toLowerCase()}`);
  const isDefaulted =
    initializer && descendantsOf(initializer.root).every(({ kind }) => CONSTANT_PARTS.includes(kind));
  if (!setter || !isDefaulted || field.visibility !== 'private') return false;
  const changes = (node: Node) =>
    (node.kind === 'call' && calledName(node) === setter.name) ||
    (node.kind === 'assign' && program.variableOf(node.target) === field) ||
    (node.kind === 'unary' && program.variableOf(node.value) === field);
  return (
    !owner.methods.some((method) => method !== setter && nodesIn(method).some(changes)) &&
    program
      .filesMentioning([setter.name])
      .every((file) => file === owner.file || !file.text.includes(setter.name))
  );
}
