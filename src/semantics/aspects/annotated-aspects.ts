import { ADVICE_ANNOTATIONS, ASPECT, TIMINGS } from '../../frameworks/spring-aop.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { stringsIn } from '../spring/beans.js';
import type { Advisor, Expression, Linked } from './advisor.js';
import { expressionOf, link, type LinkScope } from './linker.js';
import type { Outcome } from './pointcut.js';

/** The concrete `@Aspect` classes. */
export const aspectsIn = memoize((program: JvmProgram): TypeDecl[] =>
  program
    .typesUsing(ASPECT)
    .filter((type) => type.kind !== 'annotation' && !type.isAbstract && isAspect(program, type)),
);

export function isAspect(program: JvmProgram, type: TypeDecl): boolean {
  return program.hierarchyOf(type).some((each) => program.annotationsOn(each, ASPECT).length > 0);
}

export function advisorsOfAspect(program: JvmProgram, aspect: TypeDecl): Advisor[] {
  const module = program.moduleOf(aspect);
  return program.methodsOf(aspect).flatMap((method) =>
    program.annotationsOn(method, ADVICE_ANNOTATIONS).map((found): Advisor => {
      const origin = found.written.span;
      const expression = expressionOf(program, found.attribute('value', 'pointcut'), origin, method);
      const boundBy = (kind: Outcome['kind']) => stringsIn(program, found.attribute(kind))[0];
      const linked = linkAdvice(expression, { program, module, home: aspect, method }, boundBy);
      return {
        ...linked,
        label: adviceLabel(aspect, method),
        origin,
        module,
        aspect,
        method,
        timing: TIMINGS[found.name],
      };
    }),
  );
}

export function adviceLabel(aspect: TypeDecl, method: MethodDecl): string {
  return `${aspect.name}.${method.name}`;
}

/** Links an advice method's pointcut, narrowed to the type of its `returning` or `throwing` parameter. */
export function linkAdvice(
  expression: Expression | undefined,
  scope: LinkScope,
  boundBy: (kind: Outcome['kind']) => string | undefined,
): Linked {
  const kinds = ['returning', 'throwing'] as const;
  const linked = link(expression, { ...scope, boundElsewhere: kinds.flatMap((kind) => boundBy(kind) ?? []) });
  const outcomes = kinds.flatMap((kind): Outcome[] => {
    const name = boundBy(kind);
    if (name === undefined) return [];
    const written = scope.method?.parameters.find((parameter) => parameter.name === name)?.type;
    return [{ kind, type: written ? scope.program.resolveType(written).name : name }];
  });
  return { ...linked, pointcut: { kind: 'and', parts: [linked.pointcut, ...outcomes] } };
}
