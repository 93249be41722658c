import {
  OPENS_TRANSACTION,
  OWN_TRANSACTION,
  STARTS_NO_TRANSACTION,
} from '../../../frameworks/typescript/names.js';
import type { Node } from '../../../model/code.js';
import type { Severity } from '../../../model/finding.js';
import { ancestorsOf, calledName, receiverOf } from '../../../model/walk.js';
import { keyOf } from '../decorators/keys.js';
import type { TypeScriptProgram } from '../program.js';
import { ACCESS_CONCERNS, type Advice } from './advice.js';
import { signatureOf, signaturesIn } from './signatures.js';

/** What skipping one piece of advice costs a caller that has advice of its own. */
export interface Cost {
  severity: Severity;
  reason:
    | 'lost'
    /** The caller has the same, or a transaction that the callee would only join. */
    | 'covered'
    /** The caller has advice of the same kind, with other arguments or for its own work only. */
    | 'differs'
    | 'own-transaction';
}

const LOST: Cost = { severity: 'error', reason: 'lost' };
const COVERED: Cost = { severity: 'info', reason: 'covered' };
const DIFFERS: Cost = { severity: 'warning', reason: 'differs' };

const DEFERRERS = ['setTimeout', 'setInterval', 'setImmediate', 'nextTick'];

export function isSameAdvice(program: TypeScriptProgram, a: Advice, b: Advice): boolean {
  const signature = ({ args }: Advice) => args.map((arg) => signatureOf(program, arg)).join();
  return a === b || (a.family === b.family && signature(a) === signature(b));
}

export function costOf(program: TypeScriptProgram, advice: Advice, held: Advice[], call: Node): Cost {
  const kin = held.filter(({ family }) => family === advice.family);
  const isHeld = kin.some((each) => isSameAdvice(program, each, advice));
  switch (advice.concern) {
    case 'transaction':
      return transactionCost(program, advice, held, call);
    case 'cache':
    case 'cache eviction':
    case 'retry':
    case 'asynchronous execution':
      if (isHeld && (advice.mechanism === 'dispatcher' || advice.concern === 'cache eviction'))
        return COVERED;
      return advice.mechanism === 'dispatcher' && kin.length > 0 ? COVERED : LOST;
    case 'pipe':
      return isHeld || kin.length > 0 || isParser(program, advice)
        ? COVERED
        : { ...LOST, severity: 'warning' };
    case 'rate limit':
      // A route's own limit is a decision, whatever the limit of the handler that it shares its work with.
      if (advice.mechanism === 'dispatcher' && kin.length > 0) return COVERED;
      return isHeld ? COVERED : costAmongKin(program, advice, kin);
    case 'exception filter':
      return isHeld ? COVERED : { ...LOST, severity: 'warning' };
    case 'validation':
      return held.some(({ concern }) => concern === 'validation') ? DIFFERS : LOST;
    case 'advice':
      return isHeld
        ? advice.on.declares === 'type' || advice.mechanism === 'dispatcher'
          ? COVERED
          : DIFFERS
        : LOST;
    default:
      return isHeld ? COVERED : costAmongKin(program, advice, kin);
  }
}

function costAmongKin(program: TypeScriptProgram, advice: Advice, kin: Advice[]): Cost {
  const [own] = kin;
  // Metadata for an interceptor mostly describes the response, and the caller sends its own.
  if (advice.concern === 'interceptor' && advice.reader)
    return own ? COVERED : { ...LOST, severity: 'warning' };
  if (own && (advice.reader || advice.concern === 'access check' || advice.isSetting))
    return requirementCost(program, advice, own);
  return kin.some((each) => isVariantOf(program, each, advice)) ? DIFFERS : LOST;
}

/** The same guard with other arguments, or a subclass of it. */
function isVariantOf(program: TypeScriptProgram, own: Advice, wanted: Advice): boolean {
  const [held, needed] = [own, wanted].map(({ args }) => {
    const value = program.resolve(args[0]);
    return value.kind === 'call' ? value.callee : value.kind === 'instance' ? value.of : value;
  });
  if (held?.kind === 'type' && needed?.kind === 'type')
    return program.hierarchyOf(held.decl).includes(needed.decl);
  const key = held && keyOf(program.evaluator, held);
  return key !== undefined && needed !== undefined && key === keyOf(program.evaluator, needed);
}

/** What the nearest callback around a call does about transactions; undefined when its method's advice decides. */
function isCallbackInTransaction(call: Node): boolean | undefined {
  for (const node of [call, ...ancestorsOf(call)]) {
    const taker = node.parent;
    if (taker?.kind !== 'call' || taker.callee === node) continue;
    if (DEFERRERS.includes(calledName(taker) ?? '')) return false;
    const receiver = receiverOf(taker);
    const name = `${receiver && 'name' in receiver ? receiver.name : ''}.${calledName(taker)}`;
    if (node.kind === 'function' && OPENS_TRANSACTION.test(name)) return true;
  }
  return undefined;
}

/** `ParseIntPipe` and its kin turn text into the type that a direct caller passes anyway. */
function isParser(program: TypeScriptProgram, { args }: Advice): boolean {
  return args.every(({ node }) =>
    /^(new )?(Parse(?!Array|File)|DefaultValue)/.test(program.textOf(node.span)),
  );
}

function transactionCost(program: TypeScriptProgram, advice: Advice, held: Advice[], call: Node): Cost {
  const settingsOf = ({ args }: Advice) =>
    args.map((arg) => `${signatureOf(program, arg)} ${program.textOf(arg.node.span)}`).join();
  const settings = settingsOf(advice);
  const isInside =
    isCallbackInTransaction(call) ??
    held.some((each) => each.concern === 'transaction' && !STARTS_NO_TRANSACTION.test(settingsOf(each)));
  if (!isInside) return STARTS_NO_TRANSACTION.test(settings) ? COVERED : LOST;
  return OWN_TRANSACTION.test(settings) ? { severity: 'error', reason: 'own-transaction' } : COVERED;
}

/** Any one of several roles is enough, and all of several permissions are needed. */
function requirementCost(program: TypeScriptProgram, advice: Advice, own: Advice): Cost {
  if (!ACCESS_CONCERNS.includes(advice.concern)) return DIFFERS;
  const [needed = [], held = []] = [advice, own].map(({ args }) =>
    args.flatMap((arg) => signaturesIn(program, arg)),
  );
  const { name } = advice.written;
  const isWithin = (some: string[], all: string[]) =>
    some.length > 0 && some.every((each) => all.includes(each));
  if (/role|secured|authorized/i.test(name) && isWithin(held, needed)) return COVERED;
  if (/permission|scope|polic/i.test(name) && isWithin(needed, held)) return COVERED;
  // An administrator usually holds every other role.
  const outranks =
    held.length > 0 &&
    held.every((each) => /admin/i.test(each)) &&
    !needed.some((each) => /admin/i.test(each));
  return outranks || isWithin(held, needed) || isWithin(needed, held) ? DIFFERS : LOST;
}
