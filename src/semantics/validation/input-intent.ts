import { JPA_ENTITY, PRESENCE_CONSTRAINTS } from '../../frameworks/bean-validation.js';
import { MODEL_ATTRIBUTE, RESPONSE_BODY } from '../../frameworks/spring-validation.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import { propertyNameOf, type Site } from './beans.js';
import { misplacedErrorsIn } from './binding-results.js';
import { nameOf } from './constraints.js';
import { fateOf, isValidatedByCode } from './fate.js';
import { reachedFrom, selectedIn, visitOfClass } from './graph.js';
import { DEFAULT } from './groups.js';
import { filtersByExample, propertyUpdatedBy, usesByType } from './handler-purpose.js';
import { bindingAnnotationOn } from './handlers.js';
import { errorsOf } from './mechanisms.js';
import { operationsOf } from './operations.js';
import { binderFor } from './own-validators.js';
import { firstOn } from './signatures.js';
import { onlyLendsValues, repeatsConstraints } from './stand-ins.js';
import type { UncheckedInput } from './unchecked-inputs.js';

/** A sign that an argument is left unvalidated on purpose. `isPlain` when there is little room for doubt. */
export type Intent = { isPlain: boolean } & (
  | { kind: 'form-or-filter' | 'context' | 'partial-update' | 'entity' | 'grouped' | 'service-layer' }
  | { kind: 'converted'; into: TypeDecl }
  | { kind: 'binder' | 'hand-checked'; method: MethodDecl }
);

const TYPES_OF_A_HABIT = 3;

export function intentBehind(program: JvmProgram, unchecked: UncheckedInput): Intent | undefined {
  const { operation, input, cause, isGrouped } = unchecked;
  const omission = cause === 'no-trigger' ? omissionIntent(program, unchecked) : undefined;
  if (omission?.isPlain) return omission;
  const fate = fateOf(program, input.declaration);
  if (fate.kind === 'converted')
    return { ...fate, isPlain: repeatsConstraints(program, fate.into, unchecked.sites) };
  if (fate.kind === 'hand-checked') return { kind: 'hand-checked', method: fate.by, isPlain: false };
  if (omission || cause !== 'no-trigger') return omission;
  if (isGrouped) return { kind: 'grouped', isPlain: false };
  if (errorsOf(operation, input)) return undefined;
  if (bindsEntity(program, unchecked)) return { kind: 'entity', isPlain: false };
  const isLeftToCode = unchecked.targets.some(({ type }) => typesLeftToCode(program).has(type.decl));
  return isLeftToCode
    ? { kind: 'service-layer', isPlain: onlyLendsValues(program, input.declaration, unchecked.sites) }
    : undefined;
}

/** The types whose handlers leave validation to the code behind them; none unless that is the project's habit. */
const typesLeftToCode = memoize((program: JvmProgram): Set<TypeDecl> => {
  const types = [...usesByType(program)]
    .filter(([type]) => selectedIn(reachedFrom([visitOfClass(program, type, [DEFAULT])])).length > 0)
    .filter(([, uses]) =>
      uses.some(
        ({ input }) => input.triggers.length === 0 && isValidatedByCode(fateOf(program, input.declaration)),
      ),
    );
  return new Set(types.length >= TYPES_OF_A_HABIT ? types.map(([type]) => type) : []);
});

function omissionIntent(program: JvmProgram, unchecked: UncheckedInput): Intent | undefined {
  const { operation, input } = unchecked;
  if (isContext(program, unchecked)) return { kind: 'context', isPlain: true };
  const reuse = formOrFilterIntent(program, unchecked) ?? partialUpdateIntent(program, unchecked);
  const binder = binderFor(program, operation, input);
  if (reuse || !binder || binder.isGlobal) return reuse;
  // A binder's validator waits for `@Valid` too, which the other handlers of this object show to be known.
  const isTriggeredElsewhere = operationsOf(program, operation.bean)
    .flatMap(({ inputs }) => inputs)
    .some(({ triggers, value }) => triggers.length > 0 && value.type?.name === input.value.type?.name);
  return {
    kind: 'binder',
    method: binder.method,
    isPlain: !isTriggeredElsewhere && !errorsOf(operation, input),
  };
}

/** A model attribute that is looked up rather than submitted. */
function isContext(program: JvmProgram, unchecked: UncheckedInput): boolean {
  const { operation, input } = unchecked;
  if (input.binding !== 'model') return false;
  const binding = bindingAnnotationOn(program, input.visible)?.attribute('binding');
  if (binding && program.constantOf(binding) === false) return true;
  const errors = errorsOf(operation, input);
  if (errors) return misplacedErrorsIn(program, operation).some((each) => each.errors === errors);
  return (
    operation.inputs.some(
      (other) => other !== input && other.binding === 'model' && errorsOf(operation, other),
    ) ||
    (bindsEntity(program, unchecked) &&
      suppliedTypesOf(program, operation.bean).includes(input.value.type?.name))
  );
}

/** The types that the controller's `@ModelAttribute` methods put in the model before each request. */
const suppliedTypesOf = perProgram((program, controller: TypeDecl) =>
  program
    .methodsOf(controller)
    .filter((method) => firstOn(program, [method], [MODEL_ATTRIBUTE]))
    .map(({ returnType }) => returnType && program.resolveType(returnType, controller).name),
);

/** A handler that shows an empty form, or that borrows a type for a search by example. */
function formOrFilterIntent(program: JvmProgram, unchecked: UncheckedInput): Intent | undefined {
  const { operation, input } = unchecked;
  const { handler, method, declarations, bean } = operation;
  if (requiresPresence(unchecked) && filtersByExample(program, operation, input))
    return { kind: 'form-or-filter', isPlain: true };
  const isUnused = !method.body || !program.mentions(method.body, [input.declaration.name]);
  const isView = !firstOn(program, [...declarations, ...program.hierarchyOf(bean)], RESPONSE_BODY);
  const showsForm = isView && isUnused && !errorsOf(operation, input);
  if (input.binding !== 'model' || !(handler?.verb === 'GET' || (!handler?.verb && showsForm)))
    return undefined;
  const isBorrowed = bindsEntity(program, unchecked) || isBoundElsewhere(program, unchecked, 'GET');
  if (isBorrowed && (isView || requiresPresence(unchecked))) return { kind: 'form-or-filter', isPlain: true };
  return showsForm ? { kind: 'form-or-filter', isPlain: false } : undefined;
}

/** A PATCH, or a handler named after one property, that borrows the type of a full update cannot ask for its required properties. */
function partialUpdateIntent(program: JvmProgram, unchecked: UncheckedInput): Intent | undefined {
  const { operation, input } = unchecked;
  if (!requiresPresence(unchecked)) return undefined;
  const property = propertyUpdatedBy(program, operation, input);
  const isProperty = ({ on }: Site) => on.name === property || propertyNameOf(on.name) === property;
  if (property && !unchecked.sites.every(isProperty))
    return { kind: 'partial-update', isPlain: !unchecked.sites.some(isProperty) };
  if (operation.handler?.verb !== 'PATCH') return undefined;
  const isPersisted = bindsEntity(program, unchecked);
  if (!isPersisted && !isBoundElsewhere(program, unchecked, 'PATCH')) return undefined;
  return { kind: 'partial-update', isPlain: isPersisted || input.value.constraints.length > 0 };
}

function requiresPresence({ sites }: UncheckedInput): boolean {
  return sites.some(({ constraint }) => PRESENCE_CONSTRAINTS.includes(nameOf(constraint)));
}

function bindsEntity(program: JvmProgram, { targets }: UncheckedInput): boolean {
  return targets.some(({ type }) => firstOn(program, [type.decl], JPA_ENTITY));
}

function isBoundElsewhere(
  program: JvmProgram,
  { operation, targets }: UncheckedInput,
  verb: string,
): boolean {
  return targets
    .flatMap(({ type }) => usesByType(program).get(type.decl) ?? [])
    .some((use) => use.operation !== operation && use.operation.handler?.verb !== verb);
}
