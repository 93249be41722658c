import { VALIDATED } from '../../frameworks/spring-validation.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { hasModifier } from '../../model/walk.js';
import { literally } from '../../support/words.js';
import { selfCallsTo } from '../advice/calls.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from '../spring/applications.js';
import { beanOf } from '../spring/beans.js';
import { perProgram } from '../spring/per-program.js';
import { proxyKindOf } from '../spring/proxying.js';
import { withoutComments } from './code-search.js';
import { coverageOf, unsupportedObstacle } from './coverage.js';
import { visitOfTarget, type Gap } from './graph.js';
import { ANY_GROUP } from './groups.js';
import { isController } from './handlers.js';
import { violationsIn } from './hierarchy-rules.js';
import { errorsOf, type Input, type Operation } from './mechanisms.js';
import { checksOf, methodConstraints } from './method-constraints.js';
import { operationsOf } from './operations.js';
import { lacksMethodValidation } from './provider.js';
import { groupSourceOf, groupsOf, overridesUnseen } from './signatures.js';
import { cascadedTargetsOf } from './values.js';

/** What it takes to give a class `@Validated` without breaking something else. */
export interface ClassValidation {
  /** A sentence on what stands in the way. */
  obstacle?: string;
  /** `@Valid` parameters with a `BindingResult`, which must say `@Validated` instead to keep it. */
  toSwap: Input[];
  gaps: Gap[];
}

export const classValidationOf = perProgram((program, bean: TypeDecl): ClassValidation => {
  const operations = operationsOf(program, bean);
  const withErrors = operations.flatMap((operation) =>
    operation.inputs
      .filter((input) => input.value.valid && errorsOf(operation, input))
      .map((input) => ({ operation, input })),
  );
  const stuck = withErrors.find(({ operation, input }) => !canSwapValid(operation, input));
  const coverage = coverageOf(
    program,
    operations.flatMap((operation) =>
      valuesOf(operation)
        .flatMap(cascadedTargetsOf)
        .map((target) =>
          visitOfTarget(program, target, groupsOf(program, groupSourceOf(program, operation))),
        ),
    ),
  );
  const obstacle =
    [bean, ...program.subtypesOf(bean)].map((type) => proxyObstacle(program, type)).find(Boolean) ??
    (stuck &&
      `The proxy would throw before \`${stuck.operation.method.name}\` reads its \`BindingResult\`.`) ??
    unsupportedObstacle(program, operations.flatMap(valuesOf)) ??
    operations.map((operation) => groupObstacle(program, operation)).find(Boolean) ??
    coverage.obstacle;
  return { obstacle, toSwap: withErrors.map(({ input }) => input), gaps: coverage.gaps };
});

function groupObstacle(program: JvmProgram, operation: Operation): string | undefined {
  const selected = checksOf(program, operation, groupsOf(program, groupSourceOf(program, operation)));
  const skipped = checksOf(program, operation, [ANY_GROUP]).find(
    ({ label }) => !selected.some((check) => check.label === label),
  );
  return skipped && `First decide which groups apply, or ${skipped.label} stays unchecked.`;
}

function valuesOf({ parameters, result }: Operation) {
  return [...parameters.map(({ value }) => value), result];
}

/** Whether `@Validated` can stand in for the parameter's `@Valid`, and so hide it from method validation. */
function canSwapValid({ declarations }: Operation, { value, triggers }: Input): boolean {
  return (
    declarations.length === 1 && !value.container && triggers.length === 1 && value.conversions.length === 0
  );
}

function proxyObstacle(program: JvmProgram, bean: TypeDecl): string | undefined {
  const applications = applicationsOf(program, program.moduleOf(bean));
  if (applications.some((application) => lacksMethodValidation(program, application))) {
    return 'First declare a `MethodValidationPostProcessor` bean, which reads it.';
  }
  if (violationsIn(program, bean).length > 0) {
    return 'First make its methods declare no other constraints than those they override, or every call fails.';
  }
  const constrained = operationsOf(program, bean).filter(
    ({ method }) => methodConstraints(program, method, bean).length > 0,
  );
  const unseen = constrained.find(overridesUnseen);
  if (unseen)
    return `First check that the method which \`${unseen.method.name}\` overrides has the same constraints.`;
  return (
    subclassObstacle(program, bean) ??
    constrained.map((operation) => methodObstacle(program, operation)).find(Boolean) ??
    (isBuiltByHand(program, bean)
      ? `Instances of \`${bean.name}\` built with \`new\` get no proxy.`
      : undefined)
  );
}

function subclassObstacle(program: JvmProgram, bean: TypeDecl): string | undefined {
  if (hasJdkProxy(program, bean)) {
    return isController(program, bean)
      ? 'It would get a JDK proxy, which hides its handler methods.'
      : undefined;
  }
  if (staysFinal(program, bean, bean))
    return `First make \`${bean.name}\` extensible: the proxy is a subclass.`;
  const final = program
    .methodsOf(bean)
    .find(
      (method) => !method.isStatic && method.visibility !== 'private' && staysFinal(program, method, bean),
    );
  return final && `First make \`${final.name}\` overridable, or it runs on the empty proxy.`;
}

function hasJdkProxy(program: JvmProgram, bean: TypeDecl): boolean {
  return proxyKindOf(program, bean, ['validation']).kind === 'jdk';
}

/** Kotlin's Spring plugin opens a class for `@Validated` itself. */
function staysFinal(program: JvmProgram, declaration: TypeDecl | MethodDecl, bean: TypeDecl): boolean {
  const owner = declaration.declares === 'type' ? declaration : declaration.owner;
  const getsOpened =
    owner === bean &&
    bean.kind === 'class' &&
    bean.file.language === 'kotlin' &&
    !hasModifier(declaration, 'final') &&
    program.moduleOf(bean).jvm.kotlin.allOpen.includes(VALIDATED);
  return program.isFinal(declaration) && !getsOpened;
}

/** Why a validating proxy would miss calls to the method. */
export function methodObstacle(
  program: JvmProgram,
  { method, bean, declarations }: Operation,
): string | undefined {
  const isOffInterface =
    hasJdkProxy(program, bean) && declarations.every(({ owner }) => owner.kind !== 'interface');
  if (method.visibility === 'private' || method.isStatic || isOffInterface || hasModifier(method, 'final')) {
    return `The proxy cannot reach \`${method.name}\`: validate its arguments in code, or move it to another bean.`;
  }
  return selfCallsTo(program, method, bean).length > 0
    ? `\`${bean.name}\` calls \`${method.name}\` itself, past the proxy: move that call or the method to another bean.`
    : undefined;
}

function isBuiltByHand(program: JvmProgram, bean: TypeDecl): boolean {
  if (beanOf(program, bean)?.via === 'bean-method') return false;
  const name = literally(bean.name);
  const construction = new RegExp(`(?:\\bnew|=)\\s*${name}\\s*\\(`);
  return program.workspace.sources.some(
    ({ text }) => text.includes(bean.name) && construction.test(withoutComments(text)),
  );
}
