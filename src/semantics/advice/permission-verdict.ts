import type { MethodDecl } from '../../model/declarations.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Advice } from './advice.js';
import { textsOf } from './annotated.js';
import type { Entry } from './entries.js';
import { asSeenByCaller, normalised } from './expressions.js';
import { nameOf } from './open-transactions.js';
import { doubtful, harmless, lost, runsWithout, type Skip, type Verdict } from './verdict.js';

/** Passes when every clause has one term that holds. */
type Condition = string[][];

const AUTHENTICATED = 'isAuthenticated()';

/** Nothing is lost where whoever passes the caller's checks would pass this one. */
export function permissionVerdict(program: JvmProgram, skip: Skip, entry: Entry): Verdict {
  const caller = entry.kind === 'method' ? entry : undefined;
  const wanted = conditionOf(program, skip.advice, (text) =>
    caller ? asSeenByCaller(text, skip, caller.method) : normalised(text, skip.callee),
  );
  if (wanted.length === 0) return harmless('its check lets everyone in');
  if (entry.kind === 'lifecycle') {
    // No user is signed in yet, so through the proxy the call would be refused.
    return doubtful(`${runsWithout(skip)} when ${nameOf(entry.member)} calls it`);
  }
  if (!caller) return lost(runsWithout(skip));
  const passed = caller.advice.flatMap((advice) => passedBy(program, advice, caller.method, skip.advice));
  if (wanted.every((clause) => passed.some((known) => implies(known, clause)))) {
    return harmless(`whoever passes the check on \`${caller.method.name}\` passes this one`);
  }
  const message = `\`${caller.method.name}\` has ${passed.length > 0 ? 'a different' : 'no'} check`;
  return lost(runsWithout(skip), { span: caller.method.nameSpan, message });
}

/** A check on the result says nothing until the method has returned. */
function passedBy(program: JvmProgram, advice: Advice, method: MethodDecl, wanted: Advice): Condition {
  const name = advice.annotation?.name ?? '';
  if (/\.Post\w+$/.test(name) && name !== wanted.annotation?.name) return [];
  return conditionOf(program, advice, (text) => normalised(text, method));
}

function implies(known: string[], wanted: string[]): boolean {
  return known.every(
    (term) => wanted.includes(term) || (wanted.includes(AUTHENTICATED) && isOfSignedInUser(term)),
  );
}

function isOfSignedInUser(term: string): boolean {
  return (
    term === 'isFullyAuthenticated()' ||
    (term.startsWith('authority ') && term !== 'authority ROLE_ANONYMOUS')
  );
}

function conditionOf(program: JvmProgram, advice: Advice, spell: (text: string) => string): Condition {
  const name = simpleName(advice.annotation?.name ?? '');
  const values = textsOf(program, advice.annotation?.attribute('value'));
  if (name === 'Secured') return [values.map((role) => `authority ${role}`)];
  if (name === 'RolesAllowed') return [values.map(roleTerm)];
  if (/^(SaCheckLogin|RequiresAuthentication)$/.test(name) && advice.annotation?.written.args.length === 0) {
    return [[AUTHENTICATED]];
  }
  if (/^(SaCheck|Requires)(Role|Permission)/.test(name)) return [[`authority ${advice.key}`]];
  // A composed annotation may fill placeholders in the expression from its own attributes.
  const isTemplate = !advice.annotation?.isDirect && values.some((value) => value.includes('{'));
  if (advice.family.id !== 'security' || isTemplate) return [[advice.key]];
  const expression = spell(values.join());
  if (/^(permitAll(\(\))?|true)$/.test(expression)) return [];
  if (name.endsWith('Filter')) return [[`${name} ${expression}`]];
  const alternatives = splitAt(expression, '||');
  const clauses =
    alternatives.length > 1 ? [alternatives] : splitAt(expression, '&&').map((it) => splitAt(it, '||'));
  return clauses.map((terms) => terms.flatMap(termsOf));
}

function roleTerm(role: string): string {
  return `authority ${role.startsWith('ROLE_') ? role : `ROLE_${role}`}`;
}

function termsOf(expression: string): string[] {
  const [, kind, list] = /^has(?:Any)?(Role|Authority)\(('[^']*'(?:,'[^']*')*)\)$/.exec(expression) ?? [];
  if (!list) return [expression];
  const names = list.slice(1, -1).split("','");
  return names.map((name) => (kind === 'Role' ? roleTerm(name) : `authority ${name}`));
}

/** Splits outside any parentheses, after dropping a pair around the whole. */
function splitAt(expression: string, operator: string): string[] {
  const text = /^\((?:[^()]|\([^()]*\))*\)$/.test(expression) ? expression.slice(1, -1) : expression;
  const parts: string[] = [];
  for (const piece of text.split(operator)) {
    const last = parts.at(-1);
    const isOpen = last !== undefined && last.split('(').length !== last.split(')').length;
    parts.push(isOpen ? parts.pop() + operator + piece : piece);
  }
  return parts;
}
