import { familyOf } from '../../frameworks/advice-families.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import type { Advice } from './advice.js';
import { isClassWide } from './annotated.js';
import { cacheVerdict } from './cache-verdict.js';
import { handoversAround } from './callbacks.js';
import { concernOf, entriesOf, type Entry } from './entries.js';
import { permissionVerdict } from './permission-verdict.js';
import { transactionVerdict } from './transaction-verdict.js';
import { validationVerdict } from './validation-verdict.js';
import {
  doubtful,
  harmless,
  lost,
  runsWithout,
  underAssumption,
  worstOf,
  type Skip,
  type Verdict,
} from './verdict.js';

/** So many classes under one bare marker are a layer, such as all the DAOs. */
const CLASSES_OF_A_LAYER = 10;

/** What a call loses by going around one piece of advice, along the worst of the ways that reach it. */
export function judge(program: JvmProgram, skip: Skip): Verdict {
  const { advice, site, bean } = skip;
  if (advice.isSweeping && !advice.transaction) {
    return harmless('its pointcut takes in whole layers, not this method in particular');
  }
  const entries = entriesOf(program, site, bean, concernOf(advice));
  const verdict = worstOf(entries, (entry) => verdictFrom(program, skip, entry)) ?? lost(runsWithout(skip));
  if (verdict.severity === 'warning' && isClassWide(advice) && skip.callee.visibility !== 'public') {
    return harmless('it stands on the class, and takes in this helper only by the way');
  }
  return underAssumption(verdict, advice.assumption);
}

function verdictFrom(program: JvmProgram, skip: Skip, entry: Entry): Verdict {
  const { advice } = skip;
  const caller = entry.kind === 'method' ? entry : undefined;
  const equal = caller?.advice.find(({ key }) => key === advice.key);
  const underSame = () => harmless(`\`${caller?.method.name}\` already runs under the same advice`);
  if (advice.family.id === 'validation') return validationVerdict(program, skip, entry);
  if (equal && (delegatesToOverload(skip, entry) || isHelperOfClass(skip, equal))) return underSame();
  switch (advice.family.bypass) {
    case 'transaction':
      return transactionVerdict(program, skip, entry);
    case 'cache':
      return cacheVerdict(program, skip, entry);
    case 'permission':
      return permissionVerdict(program, skip, entry);
    case 'scope':
      return equal ? underSame() : scopeVerdict(program, skip, entry);
    case 'call':
      if (advice.family.id === 'async') return asyncVerdict(program, skip, Boolean(caller?.advice.length));
      // A class-wide limit or meter has already counted the caller, but a retry would repeat less than all of it.
      if (equal && isClassWide(advice) && advice.family.effect !== familyOf('retry').effect)
        return underSame();
      return equal
        ? doubtful(`${runsWithout(skip)}, apart from what \`${caller?.method.name}\` has as a whole`)
        : lost(runsWithout(skip));
  }
}

/** `find(id)` that does nothing but `return find(id, DEFAULT)`. */
function delegatesToOverload({ callee, site }: Skip, entry: Entry): boolean {
  if (entry.kind !== 'method' || entry.method !== site.member || entry.method === callee) return false;
  const [statement, ...others] =
    entry.method.body?.root.kind === 'block' ? entry.method.body.root.statements : [];
  const only = statement?.kind === 'return' ? statement.value : statement;
  return entry.method.name === callee.name && others.length === 0 && only === site.node;
}

/** An annotation on the class takes in its non-public helpers by accident. */
function isHelperOfClass({ advice, callee }: Skip, callers: Advice): boolean {
  return isClassWide(advice) && isClassWide(callers) && callee.visibility !== 'public';
}

/** An aspect that takes in a whole class matches methods that nobody picked for it. */
function scopeVerdict(program: JvmProgram, skip: Skip, entry: Entry): Verdict {
  if (skip.advice.family.id !== 'aspects' || !isClassWide(skip.advice)) return lost(runsWithout(skip));
  const { annotation } = skip.advice;
  if (annotation?.written.args.length === 0 && marksLayer(program, annotation.name))
    return harmless('its annotation marks a whole layer, not this method in particular');
  return entry.kind === 'thread'
    ? harmless('the aspect covers the whole class, the caller included')
    : doubtful(runsWithout(skip));
}

const marksLayer = perProgram((program, annotation: string) => {
  const marked = program
    .typesUsing([annotation])
    .filter((type) => program.annotationsOn(type, [annotation]).length > 0);
  return marked.length >= CLASSES_OF_A_LAYER;
});

function asyncVerdict(program: JvmProgram, skip: Skip, isCallerAsync: boolean): Verdict {
  const name = `\`${skip.callee.name}\``;
  const isHandedOver = handoversAround(program, skip.site.node).some(({ kind }) => kind === 'thread');
  if (isCallerAsync || isHandedOver)
    return doubtful(`${name} runs on its caller's background thread, not on one of its own`);
  return lost(`${name} runs on the caller's thread and blocks it`);
}
