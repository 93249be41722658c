import type { Concern } from '../../../frameworks/typescript/library.js';
import { listed } from '../../../support/words.js';
import type { TypeScriptProgram } from '../program.js';
import type { Bypass, Loss } from './bypasses.js';
import { applierOf, basisNote, code, nameAdvice, nameOf, qualified, sentences } from './wording.js';

/** Completes "`save` ...". */
const CONSEQUENCES: Partial<Record<Concern, string>> = {
  guard: 'runs unguarded',
  'access check': 'runs without its access check',
  transaction: 'runs without a transaction',
  cache: 'runs without its cache',
  'cache eviction': 'leaves the cache stale',
  retry: 'is not retried',
  'asynchronous execution': 'runs synchronously',
  validation: 'gets unvalidated arguments',
  pipe: 'gets arguments that no pipe has checked',
};

/** What a call loses and why, or why it loses nothing. */
export function describeBypass(program: TypeScriptProgram, bypass: Bypass): string {
  const { call, losses } = bypass;
  const [worst] = losses;
  if (!worst) return 'The call gets the advice.';
  const { advice, reason } = worst;
  const callee = call.via === 'other' ? code(qualified(bypass.callee)) : nameOf(bypass.callee);
  const callers = listed(worst.entries.map(nameOf));
  if (reason === 'opted-out') {
    return `${callee} runs unguarded: ${nameAdvice(program, [advice])} lets anybody into ${callers}, and a direct call does not ask ${code(advice.reader?.name ?? '')} again. That is harmless only if ${callee} may be public here.`;
  }
  const skipped = losses.filter(
    (loss) => loss.reason !== 'opted-out' && (worst.severity === 'info' || loss.severity !== 'info'),
  );
  const names = nameAdvice(
    program,
    skipped.map((loss) => loss.advice),
  );
  const cause = `${causeOf(bypass, worst)} skips ${names}, applied by ${applierOf(advice)}.`;
  return sentences(
    `${callee} ${consequenceOf(worst, callers)}: ${cause}`,
    doubtOf(worst, callers),
    basisNote(advice),
  );
}

function causeOf({ call }: Bypass, { reason }: Loss): string {
  if (reason === 'construction') return 'a call during construction';
  return call.via === 'other' ? 'a direct call' : `the call through ${code(call.via)}`;
}

function consequenceOf({ advice, reason }: Loss, callers: string): string {
  if (reason === 'covered') return 'loses nothing today';
  if (reason === 'own-transaction')
    return `runs in the transaction of ${callers}, whatever its own propagation says`;
  const consequence = CONSEQUENCES[advice.concern] ?? `runs without its ${advice.concern}`;
  return callers && reason !== 'recursion' ? `${consequence} when reached from ${callers}` : consequence;
}

function doubtOf({ reason }: Loss, callers: string): string | undefined {
  const doubts: Partial<Record<Loss['reason'], string>> = {
    covered: 'The caller already has what that would give.',
    differs: `That is harmless only if the similar decorator on ${callers} is enough.`,
    'no-request': 'That may be intended, since the caller is not a request handler.',
    recursion: 'That may be intended, since the method calls itself.',
  };
  return doubts[reason];
}
