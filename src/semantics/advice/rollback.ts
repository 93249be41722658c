import { UNCHECKED_EXCEPTIONS } from '../../frameworks/jvm-callers.js';
import type { Node, NodeOf } from '../../model/code.js';
import type { MethodDecl } from '../../model/declarations.js';
import { contains } from '../../model/span.js';
import { constructsAround, calledName, descendantsOf } from '../../model/walk.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram, JvmType } from '../jvm/program.js';
import { switchesFor } from '../spring/switches.js';
import type { TransactionSettings } from './advice.js';
import { nodesIn } from './calls.js';
import type { TransactionState } from './open-transactions.js';
import { doubtful, lost, type Skip, type Verdict } from './verdict.js';

/** What a method that would only have joined still loses: its say in whether the transaction rolls back. */
export function rollbackVerdict(
  program: JvmProgram,
  skip: Skip,
  wanted: TransactionSettings,
  { holder, settings, witness }: Extract<TransactionState, { is: 'open' }>,
): Verdict | undefined {
  if (wanted.readOnly) return undefined;
  const { callee, site } = skip;
  const checked = checkedExceptionsOf(program, callee).filter((type) => rollsBack(program, wanted, type));
  const handlers = handlersAround(site.node);
  const handlerOf = (type: JvmType) =>
    handlers.find(({ types }) => types.some((ref) => isA(program, type, program.resolveType(ref).name)));

  const committed =
    settings && checked.find((type) => !handlerOf(type) && !rollsBack(program, settings, type));
  if (committed && !rollsBackOnAll(program)) {
    const exception = simpleName(committed.name);
    return lost(`${holder} transaction commits when \`${callee.name}\` throws \`${exception}\``, witness);
  }
  const swallowing = handlers.find(
    (handler) =>
      !endsTransaction(handler) &&
      (checked.some((type) => handlerOf(type) === handler) || catchesUnchecked(program, handler, wanted)),
  );
  if (!swallowing) return undefined;
  return doubtful(
    `a failure of \`${callee.name}\` is caught without marking ${holder} transaction for rollback, so its half-done work commits`,
    undefined,
    { span: swallowing.span, message: 'the exception is caught here' },
  );
}

/** Kotlin declares none, so its `throw` statements tell. */
function checkedExceptionsOf(program: JvmProgram, method: MethodDecl): JvmType[] {
  const thrown =
    method.owner.file.language === 'java'
      ? method.throws.map((ref) => program.resolveType(ref))
      : nodesIn(method).flatMap((node) => (node.kind === 'throw' && program.constructedBy(node.value)) || []);
  return thrown.filter((type) => !isUnchecked(program, type));
}

function lineageOf(program: JvmProgram, type: JvmType): string[] {
  return [type, ...(type.decl ? program.supertypesOf(type.decl) : [])].map(({ name }) => simpleName(name));
}

function isUnchecked(program: JvmProgram, type: JvmType): boolean {
  return lineageOf(program, type).some((name) => UNCHECKED_EXCEPTIONS.test(name));
}

function isA(program: JvmProgram, type: JvmType, name: string): boolean {
  return [...lineageOf(program, type), 'Exception', 'Throwable'].includes(simpleName(name));
}

function rollsBack(program: JvmProgram, settings: TransactionSettings, checked: JvmType): boolean {
  const matches = (names: string[] = []) => names.some((name) => isA(program, checked, name));
  return matches(settings.rollbackFor) && !matches(settings.noRollbackFor);
}

function rollsBackOnAll(program: JvmProgram): boolean {
  return switchesFor(program, 'transactions').some(({ span }) =>
    program.textOf(span).includes('ALL_EXCEPTIONS'),
  );
}

/** The `catch` clauses that an exception from the call meets, innermost first, up to the nearest callback. */
function handlersAround(call: Node): NodeOf<'catch'>[] {
  const handlers: Node[] = [];
  for (const at of constructsAround(call)) {
    if (at.kind === 'function' || (at.kind === 'block' && at.member)) break;
    if (at.kind === 'try' && contains(at.body.span, call.span)) handlers.push(...at.catches);
  }
  return handlers.filter((node) => node.kind === 'catch');
}

function endsTransaction({ body }: NodeOf<'catch'>): boolean {
  return descendantsOf(body).some(
    (node) =>
      node.kind === 'throw' || (node.kind === 'call' && /rollback|throw|^error$/i.test(thrower(node))),
  );
}

/** Kotlin's bare `error(...)` throws; a logger's does not. */
function thrower(call: NodeOf<'call'>): string {
  const name = calledName(call) ?? '';
  return name === 'error' && call.callee.kind !== 'name' ? '' : name;
}

function catchesUnchecked(
  program: JvmProgram,
  { types }: NodeOf<'catch'>,
  wanted: TransactionSettings,
): boolean {
  return types
    .map((ref) => program.resolveType(ref))
    .filter((type) => !wanted.noRollbackFor?.some((name) => isA(program, type, name)))
    .some((type) => isUnchecked(program, type) || /^(Exception|Throwable)$/.test(simpleName(type.name)));
}
