import { RULES } from '../../rules/index.js';
import type { Rule } from '../../rules/rule.js';
import { didYouMean } from '../support/did-you-mean.js';

/** It has no check of its own: the engine raises it once it knows what the other rules found. */
export const UNUSED_SUPPRESSION: Rule = {
  id: 'unused-suppression',
  summary: 'A suppression is misspelt, or has no finding to suppress',
};

export const CATALOGUE: readonly Rule[] = [...RULES, UNUSED_SUPPRESSION];

export const RULE_IDS = CATALOGUE.map((rule) => rule.id);

export function unknownRuleMessage(id: string): string {
  return `There is no rule "${id}".${didYouMean(id, RULE_IDS) || ' `proxylint rules` lists them.'}`;
}
