import { MIDWAY_VALIDATE } from '../frameworks/class-validator.js';
import type { ParameterDecl } from '../model/declarations.js';
import type { Suggestion } from '../model/finding.js';
import { nodesOfKind } from '../model/walk.js';
import type { MissingComponent } from '../semantics/typescript/loopback-components.js';
import type { EffectOf, TypeScriptProgram } from '../semantics/typescript/program.js';
import type { MissingSwitch } from '../semantics/typescript/validation/input.js';
import { graded, manual } from './graded.js';
import { setOption } from './typescript-literals.js';
import { addToList } from './nest-wiring.js';
import { indentationAt, insertAfter, insertLinesAfter, lineEndOf, startsLine } from './text.js';
import { spellExport } from './typescript-imports.js';

// Edits that switch a framework's checks on, outside Nest's modules.

export function emitDecoratorMetadata(program: TypeScriptProgram, parameter: ParameterDecl): Suggestion {
  const title = 'Set `"emitDecoratorMetadata": true` in the tsconfig';
  const options = program.optionsOf(parameter);
  const written = options.spanOf('emitDecoratorMetadata');
  if (written) return graded(title, 'unsafe', { span: written, text: 'true' });
  const neighbour = options.spanOf('experimentalDecorators');
  const text = neighbour && program.workspace.textOf(neighbour.file);
  if (!neighbour || !text) return manual(title);
  const isOnOwnLine = startsLine(text, text.lastIndexOf('"experimentalDecorators"', neighbour.start));
  const separator = isOnOwnLine ? lineEndOf(text) + indentationAt(text, neighbour.start) : ' ';
  return graded(title, 'unsafe', insertAfter(neighbour, `,${separator}"emitDecoratorMetadata": true`));
}

export function switchOptionOn(
  program: TypeScriptProgram,
  { call, option, written }: Extract<MissingSwitch, { kind: 'option' }>,
): Suggestion {
  const edit = written
    ? written.kind === 'literal'
      ? { span: written.span, text: 'true' }
      : undefined
    : setOption(program, call, Math.max(call.args.length - 1, 0), option, 'true');
  return graded(`Set \`${option}: true\``, 'unsafe', edit);
}

export function importMidwayValidate(
  program: TypeScriptProgram,
  configuration: EffectOf<'library'>,
): Suggestion {
  const title = `Add \`${MIDWAY_VALIDATE}\` to the \`imports\` of \`@Configuration\``;
  const { text, imports } = program.fileOf(configuration.node);
  const last = imports.at(-1);
  const whole = imports.find(({ from, name }) => from === MIDWAY_VALIDATE && name === '*');
  if (!last || (!whole && /\bvalidate\b(?!['"])/.test(text))) return manual(title);
  const imported = whole
    ? []
    : insertLinesAfter(text, last.span, [`import * as validate from '${MIDWAY_VALIDATE}';`]);
  const entry = addToList(program, configuration.args[0]?.node, 'imports', whole?.localName ?? 'validate');
  return graded(title, 'unsafe', imported, entry);
}

export function mountComponent(
  program: TypeScriptProgram,
  { requirement, application }: MissingComponent,
): Suggestion {
  const { from, component } = requirement;
  const title = `Call \`this.component(${component})\` in the constructor of \`${application.name}\``;
  const root = application.methods.find(({ kind }) => kind === 'constructor')?.body?.root;
  const first = root && nodesOfKind(root, 'call').find(({ callee }) => callee.kind === 'super');
  if (!first) return manual(title);
  const { text, edits } = spellExport(program, first, from, component);
  return graded(
    title,
    'unsafe',
    edits,
    insertLinesAfter(application.file.text, first.span, [`this.component(${text});`]),
  );
}
