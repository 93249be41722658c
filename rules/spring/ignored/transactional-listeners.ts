import { TRANSACTIONAL } from '../../../src/frameworks/spring-advice.js';
import { TRANSACTIONAL_LISTENER } from '../../../src/frameworks/spring-beans.js';
import type { Problem } from '../../../src/model/finding.js';
import type { Advice } from '../../../src/semantics/advice/advice.js';
import { adviceOn } from '../../../src/semantics/advice/lookup.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { enumNameOf } from '../../../src/semantics/jvm/values.js';
import { callbacksIn, type Callback } from '../../../src/semantics/spring/callbacks.js';
import { publicationsWithoutTransaction } from '../../../src/semantics/spring/events.js';
import { springVersionOf } from '../../../src/semantics/spring/version.js';
import { setAttributes } from '../../../src/suggestions/spring-attributes.js';
import { transactAnew } from '../../../src/suggestions/spring-annotations.js';
import { atLeast } from '../../../src/support/version.js';
import { atAnnotation, describeUse, suggest, verdict } from '../wording.js';

export function transactionalListeners(program: JvmProgram): Problem[] {
  return callbacksIn(program)
    .filter(({ found }) => found.name === TRANSACTIONAL_LISTENER)
    .flatMap((listener) =>
      [joinsFinishedTransaction(program, listener) ?? [], neverCalled(program, listener) ?? []].flat(),
    );
}

function joinsFinishedTransaction(program: JvmProgram, { found, method }: Callback): Problem | undefined {
  const all = adviceOn(program, method, method.owner);
  const advice = all.find(({ annotation }) => annotation?.name === TRANSACTIONAL);
  const propagation = advice?.transaction?.propagation;
  if (!advice?.annotation || propagation === 'REQUIRES_NEW' || propagation === 'NOT_SUPPORTED')
    return undefined;
  const { spring, assumption } = springVersionOf(program, program.moduleOf(method));
  const isBeforeCommit = enumNameOf(found.attribute('phase')) === 'BEFORE_COMMIT';
  const isAsync = all.some(({ family }) => family.id === 'async');
  const isRejected = rejects(spring, advice, isBeforeCommit);
  const isFutile = !isBeforeCommit && !isAsync && propagation === 'REQUIRED' && !advice.transaction?.readOnly;
  if (!isRejected && !isFutile) return undefined;
  const message = isRejected
    ? `Start-up fails on ${describeUse(found)}: Spring allows \`@Transactional\` on it only with REQUIRES_NEW or NOT_SUPPORTED.`
    : `${describeUse(advice.annotation)} begins no transaction for \`${method.name}\`: the listener joins one that is already over.`;
  const isOnMethod = advice.annotation.on === method;
  return {
    ...verdict(message, isRejected ? assumption : 'This assumes that the listener writes something.'),
    ...atAnnotation(isOnMethod ? advice.annotation : found),
    related: [{ span: isOnMethod ? found.written.span : advice.origin, message: 'together with this' }],
    suggestions: [
      isBeforeCommit
        ? suggest("Leave the listener without `@Transactional`: it runs in the publisher's transaction")
        : suggest(
            'Give the listener a transaction of its own, with REQUIRES_NEW',
            transactAnew(program, method, advice.annotation),
          ),
    ],
  };
}

function rejects(spring: string, { annotation }: Advice, isBeforeCommit: boolean): boolean {
  if (isBeforeCommit && atLeast(spring, '6.2.10')) return false;
  return atLeast(spring, annotation?.on.declares === 'type' ? '6.2' : '6.1');
}

function neverCalled(program: JvmProgram, listener: Callback): Problem | undefined {
  const { found } = listener;
  const fallback = found.attribute('fallbackExecution');
  const places =
    fallback && program.constantOf(fallback) !== false
      ? []
      : publicationsWithoutTransaction(program, listener);
  if (places.length === 0) return undefined;
  const edits = found.isDirect ? setAttributes(program, found.written, { fallbackExecution: 'true' }) : [];
  return {
    ...verdict(
      `${describeUse(found)} is never called: its event is published only where no transaction is open.`,
    ),
    ...atAnnotation(found),
    subject: 'no transaction',
    related: places,
    suggestions: [
      suggest('Set `fallbackExecution = true`, so that it also runs without one', edits),
      suggest('Publish the event from a `@Transactional` method'),
    ],
  };
}
