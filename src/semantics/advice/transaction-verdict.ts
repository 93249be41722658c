import { QUERY_NAMES } from '../../frameworks/jvm-callers.js';
import type { MethodDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from '../spring/applications.js';
import type { TransactionSettings } from './advice.js';
import { isClassWide } from './annotated.js';
import { likelyCallsTo } from './calls.js';
import { concernOf, type Entry } from './entries.js';
import { stateAt, statesOfCallers, type TransactionState } from './open-transactions.js';
import { rollbackVerdict } from './rollback.js';
import { isSameManager } from './transaction-managers.js';
import { doubtful, harmless, lost, runsWithout, worstOf, type Skip, type Verdict } from './verdict.js';

type Open = Extract<TransactionState, { is: 'open' }>;

/** A skipped transactional method keeps whatever its caller has; that is a loss where the proxy would change it. */
export function transactionVerdict(program: JvmProgram, skip: Skip, entry: Entry): Verdict {
  const verdict = byPropagation(program, skip, entry);
  const { severity } = verdict;
  const isNoise = severity === 'warning' || (severity === 'error' && QUERY_NAMES.test(skip.callee.name));
  return skip.advice.isDefault && isNoise
    ? harmless('nobody asked for it, and nothing shows a need for it')
    : verdict;
}

function byPropagation(program: JvmProgram, skip: Skip, entry: Entry): Verdict {
  const wanted = skip.advice.transaction as TransactionSettings;
  if (wanted.propagation === 'SUPPORTS') return harmless('SUPPORTS runs with or without a transaction');
  if (isInjection(skip, entry))
    return harmless('it stands on the class, and takes in this setter only by the way');
  const state = stateAt(program, entry);
  if (state?.is === 'open') return whenOpen(program, skip, wanted, state);
  if (state?.is === 'closed') return whenClosed(skip, wanted, state);
  if (wanted.propagation === 'REQUIRES_NEW') return lost(`${runsWithout(skip)} of its own`);
  if (wanted.propagation === 'NESTED') return lost(`${runsWithout(skip)} or savepoint of its own`);
  if (entry.kind === 'method') return byCallers(program, skip, wanted, entry.method);
  return whenUnknown(skip, wanted, 'the callback');
}

/** A constructor or an injected method that hands what it was given to a setter. */
function isInjection({ advice, callee }: Skip, entry: Entry): boolean {
  const receives =
    entry.kind === 'lifecycle' && entry.member.declares === 'method' && entry.member.parameters.length > 0;
  return receives && isClassWide(advice) && /^set\p{Lu}/u.test(callee.name) && callee.parameters.length === 1;
}

function whenOpen(program: JvmProgram, skip: Skip, wanted: TransactionSettings, open: Open): Verdict {
  const callee = `\`${skip.callee.name}\``;
  const inIt = `${callee} runs in ${open.holder} transaction`;
  if (open.settings && !isSameManager(program, wanted.manager, open.settings.manager)) {
    if (wanted.propagation === 'NEVER' || wanted.propagation === 'NOT_SUPPORTED') {
      return harmless('its transaction manager has no transaction open');
    }
    const manager = wanted.manager ? `\`${wanted.manager}\`` : 'the default transaction manager';
    return lost(
      `${callee} gets no transaction from ${manager}, since ${open.holder} belongs to another`,
      open.witness,
    );
  }
  switch (wanted.propagation) {
    case 'REQUIRES_NEW':
      return lost(`${inIt}, not in a new one`, open.witness);
    case 'NESTED':
      return lost(`${inIt} without a savepoint`, open.witness);
    case 'NOT_SUPPORTED':
      return lost(`${inIt}, which is not suspended`, open.witness);
    case 'NEVER':
      return lost(`${inIt} instead of being refused`, open.witness);
    default: {
      // A query that only its class makes transactional leaves nothing to roll back.
      const isQuery = isClassWide(skip.advice) && QUERY_NAMES.test(skip.callee.name);
      const rollback = isQuery ? undefined : rollbackVerdict(program, skip, wanted, open);
      return rollback ?? harmless(`it would only join ${open.holder} transaction`);
    }
  }
}

function whenClosed(
  skip: Skip,
  { propagation }: TransactionSettings,
  { witness }: Extract<TransactionState, { is: 'closed' }>,
): Verdict {
  if (propagation === 'NEVER' || propagation === 'NOT_SUPPORTED') return harmless('no transaction is open');
  return lost(runsWithout(skip) + (propagation === 'MANDATORY' ? ' instead of being refused' : ''), witness);
}

function whenUnknown(skip: Skip, { propagation }: TransactionSettings, caller: string): Verdict {
  if (propagation === 'NEVER' || propagation === 'NOT_SUPPORTED') {
    return doubtful(
      `\`${skip.callee.name}\` runs in any transaction that is open`,
      `This assumes that ${caller} can be called inside a transaction.`,
    );
  }
  return doubtful(runsWithout(skip), `This assumes that ${caller} can be called with no transaction open.`);
}

/** The method starts no transaction and suspends none, so those who call it decide. */
function byCallers(
  program: JvmProgram,
  skip: Skip,
  wanted: TransactionSettings,
  method: MethodDecl,
): Verdict {
  const seen = new Set<TransactionState['is']>();
  const unknown = whenUnknown(skip, wanted, `\`${method.name}\``);
  const verdict = worstOf(statesOfCallers(program, method, skip.bean, concernOf(skip.advice)), (state) => {
    seen.add(state.is);
    if (state.is === 'open') return whenOpen(program, skip, wanted, state);
    if (state.is === 'closed') return whenClosed(skip, wanted, state);
    return state.is === 'uncalled' ? { ...unknown, related: [state.witness] } : unknown;
  });
  const isUncalled = !seen.has('open') && !seen.has('closed') && !seen.has('unknown');
  if (isUncalled && wanted.propagation === 'REQUIRED') {
    return lost(runsWithout(skip), {
      span: method.nameSpan,
      message: `\`${method.name}\` starts no transaction`,
    });
  }
  if (verdict?.severity !== 'info') return verdict ?? unknown;
  // Without an application in view, a method that only its own class calls must be there for others.
  const isInView =
    method.visibility !== 'public' ||
    likelyCallsTo(program, method).length > 0 ||
    applicationsOf(program, program.moduleOf(method)).some(({ isWhollyInView }) => isWhollyInView);
  const where = seen.has('open') ? 'inside a transaction' : 'outside any transaction';
  return isInView ? harmless(`every call to \`${method.name}\` is made ${where}`) : unknown;
}
