import type { MethodDecl } from '../../../src/model/declarations.js';
import type { Problem } from '../../../src/model/finding.js';
import { hasModifier } from '../../../src/model/walk.js';
import type { FoundAnnotation, JvmProgram } from '../../../src/semantics/jvm/program.js';
import { isSwitchedOff } from '../../../src/semantics/spring/enablement.js';
import { annotationUses } from '../../../src/semantics/spring/uses.js';
import { springVersionOf } from '../../../src/semantics/spring/version.js';
import { atLeast } from '../../../src/support/version.js';
import { atAnnotation, suggest, tagOf, verdict } from '../wording.js';

const ASYNC = 'org.springframework.scheduling.annotation.Async';

/** A JDK or Spring future, or nothing. */
const USABLE = /^(void|kotlin\.Unit|Unit)$|(^|\.)(Completable|Listenable)?Future$/;

export function unusableAsync(program: JvmProgram): Problem[] {
  return annotationUses(program, [ASYNC]).flatMap((found) => {
    const { on } = found;
    const methods =
      on.declares === 'type'
        ? on.methods.filter(
            (method) => method.visibility === 'public' && program.annotationsOn(method, [ASYNC]).length === 0,
          )
        : on.declares === 'method'
          ? [on]
          : [];
    return methods
      .filter(
        (method) => returnsValue(program, method) && !isSwitchedOff(program, program.moduleOf(on), 'async'),
      )
      .map((method) => problemOf(program, found, method));
  });
}

function returnsValue(program: JvmProgram, method: MethodDecl): boolean {
  const { kind, isStatic, visibility, returnType, name } = method;
  if (kind !== 'method' || isStatic || visibility === 'private' || hasModifier(method, 'suspend'))
    return false;
  if (!returnType || ['toString', 'equals', 'hashCode'].includes(name)) return false;
  const returned = program.resolveType(returnType);
  return !returned.variable && !USABLE.test(returned.name);
}

function problemOf(program: JvmProgram, found: FoundAnnotation, method: MethodDecl): Problem {
  const { spring, assumption } = springVersionOf(program, program.moduleOf(method));
  const type = method.returnType ? program.textOf(method.returnType.span) : '';
  const throws = atLeast(spring, '6');
  const outcome = throws ? 'each call throws IllegalArgumentException' : 'the caller never gets the value';
  const either = assumption
    ? 'each call throws from Spring 6 on, and before that the caller gets null'
    : outcome;
  const isOnClass = found.on !== method;
  const doubt = isOnClass ? `This assumes that \`${method.name}\` is called from another bean.` : undefined;
  return {
    ...verdict(
      `${tagOf(found)} cannot return the \`${type}\` of \`${method.name}\`, which is no \`Future\`: ${either}.`,
      doubt,
    ),
    ...(!throws && type === 'Void' && { severity: 'info' }),
    ...atAnnotation(found),
    ...(isOnClass && { span: method.nameSpan, owner: method }),
    related: isOnClass ? [{ span: found.written.span, message: 'covers every method' }] : [],
    suggestions: [suggest('Return a `CompletableFuture`, or nothing')],
  };
}
