import { existsSync } from 'node:fs';
import { RULE_IDS, unknownRuleMessage } from '../engine/catalogue.js';
import { explainPlace } from '../engine/explain-place.js';
import { requestFor } from '../engine/request.js';
import { Places } from '../report/places.js';
import { rulePage } from '../report/rule-page.js';
import { renderAnswer } from '../report/terminal/explanation.js';
import { renderMarkdown } from '../report/terminal/markdown.js';
import type { Style } from '../report/terminal/style.js';
import { UserError } from '../support/user-error.js';
import type { Flags } from './flags.js';
import { textStyle, withProgress } from './terminal.js';

/** A column is allowed, so that a place can be pasted from a report. */
const PLACE = /^(.+?):(\d+)(?::\d+)?$/;

export async function explain(topic: string, flags: Flags): Promise<void> {
  const style = textStyle('explain', flags);
  const [, file, line] = PLACE.exec(topic) ?? [];
  process.stdout.write(file ? await aboutPlace(file, Number(line), flags, style) : aboutRule(topic, style));
}

async function aboutPlace(file: string, line: number, flags: Flags, style: Style): Promise<string> {
  const request = await requestFor({ ...flags, paths: [file], rules: flags.rule });
  const answer = await withProgress((onProgress) => explainPlace({ ...request, onProgress }, file, line));
  return renderAnswer(answer, new Places(answer.outcome.workspace, request.cwd), style);
}

function aboutRule(id: string, style: Style): string {
  if (RULE_IDS.includes(id)) return renderMarkdown(rulePage(id), style);
  const isPath = existsSync(id) || /[./\\]/.test(id);
  throw new UserError(
    isPath ? `Name a line of the file too: proxylint explain ${id}:LINE` : unknownRuleMessage(id),
  );
}
