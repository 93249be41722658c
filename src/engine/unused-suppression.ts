import type { Finding } from '../model/finding.js';
import { manual } from '../suggestions/graded.js';
import { RULE_IDS, unknownRuleMessage, UNUSED_SUPPRESSION } from './catalogue.js';
import { DIRECTIVE, type Suppression } from './suppressions.js';

const FORM = `\`${DIRECTIVE} RULE: reason\``;

export function unusedSuppression(suppression: Suppression): Finding {
  const [message, title] = faultOf(suppression);
  return {
    rule: UNUSED_SUPPRESSION.id,
    severity: 'warning',
    message,
    span: suppression.span,
    owner: suppression.owner,
    subject: suppression.rule,
    related: [],
    suggestions: [manual(title)],
  };
}

function faultOf({ directive, rule }: Suppression): [message: string, cure: string] {
  if (directive !== DIRECTIVE) {
    return [`\`${directive}\` suppresses nothing. Did you mean \`${DIRECTIVE}\`?`, `Write ${FORM}`];
  }
  if (rule === '') return ['This suppression names no rule, so it suppresses nothing.', `Write ${FORM}`];
  if (!RULE_IDS.includes(rule)) {
    return [`This suppresses nothing. ${unknownRuleMessage(rule)}`, 'Correct the name of the rule'];
  }
  return [
    `There is no \`${rule}\` finding here to suppress.`,
    'Remove the suppression, or move it to the line of the finding',
  ];
}
