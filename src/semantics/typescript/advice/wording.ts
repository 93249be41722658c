import type { EntryKind } from '../../../frameworks/typescript/library.js';
import type { Annotation, Declaration, Member } from '../../../model/declarations.js';
import { listed } from '../../../support/words.js';
import type { TypeScriptProgram } from '../program.js';
import type { Advice } from './advice.js';

const MAX_LABEL = 60;

export const code = (text: string): string => `\`${text}\``;

/** As written, on one line; long arguments are left out. */
export function labelOf(program: TypeScriptProgram, written: Annotation): string {
  const text = program
    .textOf(written.span)
    .replace(/\s+/g, ' ')
    .replace(/\( /g, '(')
    .replace(/,? \)/g, ')')
    .replace(/,(?= [}\]])/g, '');
  return text.length > MAX_LABEL ? `@${written.name}(...)` : text;
}

export function labelsOf(program: TypeScriptProgram, written: readonly Annotation[]): string {
  return listed([...new Set(written)].map((each) => code(labelOf(program, each))));
}

/** One guard of several in a `@UseGuards` is named by itself. */
export function nameAdvice(program: TypeScriptProgram, advice: readonly Advice[]): string {
  const names = advice.map(({ written, effect, args: [only], on }) => {
    const isPart = effect?.kind === 'library' && effect.args.length > 1 && only && effect.args.includes(only);
    const isListed = isPart && /^(Use|intercept)/.test(effect.name);
    return code(
      only && (isListed || (on.declares === 'parameter' && effect?.kind === 'library'))
        ? program.textOf(only.node.span).replace(/\(.*/s, '(...)')
        : labelOf(program, written),
    );
  });
  return listed([...new Set(names)]);
}

export function nameOf(declaration: Declaration): string {
  return code(declaration.name);
}

export function qualified(member: Member): string {
  return `${member.owner.name}.${member.name}`;
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** Completes "`send` ...". */
export const NEVER_CALLED: Record<EntryKind, string> = {
  route: 'has no route and answers 404',
  resolver: 'never resolves anything',
  message: 'never receives a message',
  gateway: 'never receives a message',
  job: 'is never scheduled',
  listener: 'never receives an event',
};

/** Completes "... is applied by". */
export function applierOf({ mechanism, framework, reader, basis }: Advice): string {
  switch (mechanism) {
    case 'dispatcher':
      return `${framework ?? 'the framework'} when it dispatches a request`;
    case 'proxy':
      if (framework) return `${framework}'s interception proxy`;
      return reader && basis === 'source' ? `the Proxy of ${code(reader.name)}` : 'a proxy';
    case 'instance':
      return `${reader ? code(reader.name) : 'the container'}, which patches each provider at start-up`;
    case 'start-up':
      return 'the container, which replaces the method at start-up';
    case 'woven':
      return reader
        ? `${code(reader.name)}, which replaces the method`
        : 'the decorator, which replaces the method';
  }
}

/** What the verdict rests on, when that is the decorator's name. */
export function basisNote({ basis, written, mechanism, on }: Advice): string | undefined {
  const name = code(`@${written.name}`);
  if (basis === 'marker') {
    return on.declares === 'method' || on.declares === 'field'
      ? `${name} only marks the method and does not replace it.`
      : `${name} is only a marker and replaces no method.`;
  }
  if (basis === 'assumed' && mechanism === 'dispatcher') {
    return `No guard that reads ${name} is in the source, so this assumes that there is one; ${code('advice')} in the config settles it.`;
  }
  return basis === 'assumed'
    ? `The body of ${name} is not in the source, so this assumes that a proxy applies it, as in Spring; ${code('advice')} in the config settles it.`
    : undefined;
}
