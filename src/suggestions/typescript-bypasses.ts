import type { Member } from '../model/declarations.js';
import type { Edit, Suggestion } from '../model/finding.js';
import { ACCESS_CONCERNS } from '../semantics/typescript/advice/advice.js';
import type { Bypass, Loss } from '../semantics/typescript/advice/bypasses.js';
import { rebindingOf } from '../semantics/typescript/advice/calls.js';
import { costOf } from '../semantics/typescript/advice/cover.js';
import { adviceOn } from '../semantics/typescript/advice/mechanisms.js';
import { isDispatchedTo } from '../semantics/typescript/advice/members.js';
import { code, labelsOf, nameOf } from '../semantics/typescript/advice/wording.js';
import { entryPointsOf } from '../semantics/typescript/handlers.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import { listed } from '../support/words.js';
import { repeatDecorators } from './typescript-decorators.js';
import { graded, manual } from './graded.js';
import { reroute, selfFieldOf } from './typescript-members.js';

export function curesFor(
  program: TypeScriptProgram,
  bypass: Bypass,
  losses: [Loss, ...Loss[]],
): Suggestion[] {
  const { callee, call } = bypass;
  const [{ advice, reason }] = losses;
  if (reason === 'construction')
    return [manual(`Call ${nameOf(callee)} from ${code('onModuleInit')}, once the instance is patched`)];
  const onCallers = giveToCallers(program, bypass, losses);
  if (advice.mechanism === 'dispatcher') {
    return [
      ...onCallers,
      manual(
        `Move the work of ${nameOf(callee)} into a service that each caller uses, and decorate each handler for itself`,
      ),
    ];
  }
  const self = call.caller && selfFieldOf(program, call.caller.owner);
  const throughProxy = self
    ? graded(`Call it as ${code(`this.${self.name}.${callee.name}`)}`, 'unsafe', reroute(program, call))
    : manual(`Give ${nameOf(bypass.type)} a reference to its own proxy, and call ${nameOf(callee)} on that`);
  const move = manual(`Move ${nameOf(callee)} to another class, and call it on that class's proxy`);
  return self ? [throughProxy, ...onCallers, move] : [...onCallers, move, throughProxy];
}

/** Only where the same decorator on the caller does the same job: a cache, a retry or a pipe there would not. */
function giveToCallers(program: TypeScriptProgram, { call }: Bypass, losses: Loss[]): Suggestion[] {
  const isMovable = ({ advice, reason, entries }: Loss) =>
    reason === 'lost' &&
    advice.concern !== 'pipe' &&
    !/cache/i.test(program.textOf(advice.written.span)) &&
    (advice.mechanism === 'dispatcher' ||
      advice.concern === 'transaction' ||
      ACCESS_CONCERNS.includes(advice.concern)) &&
    costOf(program, advice, [advice], call.node).severity === 'info' &&
    entries.every((entry) => canTake(program, entry, advice));
  if (!losses.every(isMovable)) return [];
  const entries = [...new Set(losses.flatMap((loss) => loss.entries))];
  const edits = entries.map((entry): Edit[] | undefined => {
    const lacking = losses.filter((loss) => loss.entries.includes(entry)).map(({ advice }) => advice.written);
    return repeatDecorators(program, [...new Set(lacking)], entry);
  });
  const title = `Put ${labelsOf(
    program,
    losses.map(({ advice }) => advice.written),
  )} on ${listed(entries.map(nameOf))} too`;
  return [graded(title, 'unsafe', ...edits)];
}

function canTake(program: TypeScriptProgram, entry: Member, advice: Loss['advice']): boolean {
  const { on, written, mechanism, family, effect } = advice;
  const makesHandler =
    on.declares === 'method' && entryPointsOf(program, on).some((it) => it.effect.written === written);
  // A second `@Roles` would replace the caller's own, where a second `@UseGuards` adds to it.
  const addsUp = effect?.kind === 'library' && effect.name.startsWith('Use');
  const wouldReplace = !addsUp && adviceOn(program, entry).some((own) => own.family === family);
  const isReached =
    mechanism === 'dispatcher'
      ? isDispatchedTo(program, entry) && !rebindingOf(entry)
      : entry.visibility === 'public';
  return (
    !makesHandler && !wouldReplace && isReached && entry.declares === 'method' && entry.kind === 'method'
  );
}
