import { VALID } from '../../frameworks/bean-validation.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Site } from './beans.js';
import { sitesExcept } from './graph.js';
import { DEFAULT, selectionOf, type Group } from './groups.js';
import { unwrapped, type Trigger } from './handlers.js';
import {
  checkedBy,
  isBoundObject,
  standsAside,
  wishedPass,
  type Input,
  type Operation,
} from './mechanisms.js';
import { groupSourceOf, groupsOf } from './signatures.js';
import { isOutOfView } from './values.js';

/** `@Valid` and `@Validated` on one parameter. */
export interface Pair {
  valid: Trigger;
  validated: Trigger;
  winner: Trigger;
  /**
   * - `first`: the argument resolver stops at the first.
   * - `built-in`: built-in validation takes a `@Valid` parameter from the resolver.
   * - `no-resolver`: only an argument resolver reads `@Validated` on a parameter.
   */
  because: 'first' | 'built-in' | 'no-resolver';
  /** The groups that the parameter asks for and that no pass checks. */
  lostGroups: Group[];
  /** The constraints that go unchecked for that; undefined when the type is out of view. */
  lostSites?: Site[];
}

export function pairOn(program: JvmProgram, operation: Operation, input: Input): Pair | undefined {
  const valid = input.triggers.find(({ annotation }) => program.whichOf(annotation, VALID));
  const validated = input.triggers.find(({ isValidated }) => isValidated);
  if (!valid || !validated || !operation.setup.version) return undefined;
  const isResolved = isBoundObject(input) && !unwrapped(input.value).container;
  const because = standsAside(program, operation, input) ? 'built-in' : isResolved ? 'first' : 'no-resolver';
  const winner =
    because === 'first' && input.triggers.indexOf(validated) < input.triggers.indexOf(valid)
      ? validated
      : valid;

  // Where nothing runs at all, that is another finding: this one tells what is lost even so.
  const wouldRun = because === 'first' ? winner.groups : groupsOf(program, groupSourceOf(program, operation));
  const running = input.passes.length > 0 ? input.passes.flatMap(({ groups }) => groups) : wouldRun;
  const asked = [...validated.groups, ...(because === 'first' ? [DEFAULT] : [])];
  const selection = selectionOf(program, running);
  const lostGroups = [...new Set(asked)].filter(({ name }) => !selection.names.has(name));
  const sitesFor = (groups: Group[]) => checkedBy(program, [wishedPass(input, groups)]);
  const lostSites = isOutOfView(input.value) ? undefined : sitesExcept(sitesFor(asked), sitesFor(running));
  return { valid, validated, winner, because, lostGroups, lostSites };
}
