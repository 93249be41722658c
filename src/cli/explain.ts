import { RULE_IDS, unknownRuleMessage } from '../engine/catalogue.js';
import { rulePage } from '../report/rule-page.js';
import { renderMarkdown } from '../report/terminal/markdown.js';
import { UserError } from '../support/user-error.js';
import type { Flags } from './flags.js';
import { textStyle } from './terminal.js';

export async function explain(topic: string, flags: Flags): Promise<void> {
  const style = textStyle('explain', flags);
  if (!RULE_IDS.includes(topic)) throw new UserError(unknownRuleMessage(topic));
  process.stdout.write(renderMarkdown(rulePage(topic), style));
}
