import type { Node } from '../../model/code.js';
import type { Body, Declaration, SourceFile, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { bodyOf, membersOf, nodesOfKind } from '../../model/walk.js';
import { memoize, once } from '../../support/memoize.js';
import type { Source } from '../../workspace/workspace.js';
import type { ProgramInput } from '../program.js';
import { Evaluator } from './code/evaluator.js';
import { declaredIn, isMethodParameter, lookUp } from './code/scopes.js';
import { effectsOfDecorator } from './decorators/effects.js';
import { keyOf } from './decorators/keys.js';
import { hierarchyQuestions } from './hierarchy.js';
import { importOf, Linker } from './modules/linker.js';
import { Sources } from './modules/sources.js';

import type { EffectOf, TypeScriptProgram } from './program.js';
import { isFrontEnd, mayHaveDecorator } from './relevance.js';
import { Types } from './types.js';
import { type Expression, isExport, UNKNOWN } from './values.js';

export function createTypeScriptProgram(input: ProgramInput): TypeScriptProgram {
  const self = () => program;
  const sources = new Sources(input);
  const linker = new Linker(input, sources);
  const evaluator = new Evaluator(self, linker);
  const types = new Types(self, linker, evaluator);

  function valueOf(given: Node | Expression | undefined, followsCalls: boolean) {
    if (!given) return UNKNOWN;
    const { node, bindings }: Expression = 'kind' in given ? { node: given } : given;
    return evaluator.valueOf(node, bindings, followsCalls);
  }

  const program: TypeScriptProgram = {
    ...searchQuestions(input),
    ...hierarchyQuestions(self, input.sources),
    workspace: input.workspace,
    config: input.workspace.config,
    evaluator,
    moduleOf: ({ span }) => sources.at(span.file).module,
    fileOf({ span }) {
      const file = input.parse(sources.at(span.file));
      if (!file) throw new Error(`${span.file} was not parsed`);
      return file;
    },
    textOf: ({ file, start, end }: Span) => sources.at(file).text.slice(start, end),
    optionsOf: ({ span }) => sources.tsconfigs.optionsFor(span.file),
    resolveModule: (specifier, from) => linker.fileFor(specifier, from),
    evaluate: (expression) => valueOf(expression, true),
    resolve: (expression) => valueOf(expression, false),
    constantOf(expression) {
      const value = valueOf(expression, true);
      return value.kind === 'constant' ? value.value : undefined;
    },
    keyOf: (expression) => keyOf(evaluator, valueOf(expression, true)),
    variableOf(name) {
      const { topLevel } = program.fileOf(name);
      const found = lookUp(name.name, name) ?? (topLevel && declaredIn(topLevel.root).get(name.name));
      return found && (isMethodParameter(found) || found.kind === 'variable') ? found : undefined;
    },
    resolveType: memoize((ref) => types.resolve(ref)),
    importOf,
    classOf: (node) => types.classOf(node),
    effectsOn: memoize((on: Declaration) =>
      on.annotations.toReversed().flatMap((written) => effectsOfDecorator(program, written, on)),
    ),
    decoratorsOn: (declaration, packageName, ...names) =>
      program
        .effectsOn(declaration)
        .filter((effect): effect is EffectOf<'library'> => isExport(effect, packageName, ...names)),
  };
  return program;
}

function searchQuestions(input: ProgramInput) {
  const backEnd = once(() => input.sources.filter(({ text }) => !isFrontEnd(text)));
  const filesWhere = (test: (source: Source) => boolean) =>
    backEnd().flatMap((source) => (test(source) && input.parse(source)) || []);

  function mentions(
    { span }: Body,
    words: readonly string[],
    file = input.workspace.textOf(span.file) ?? '',
  ) {
    const text = file.slice(span.start, span.end);
    return input.eager || words.some((word) => text.includes(word));
  }

  function codeMentioning(file: SourceFile, words: readonly string[]): Node[] {
    const bodies = [file.topLevel, ...file.types.flatMap(membersOf).map(bodyOf)];
    return bodies.flatMap((body) => (body && mentions(body, words, file.text) ? body.root : []));
  }

  const classesOf = memoize((file: SourceFile): TypeDecl[] => {
    const topLevel = file.types.filter((type) => type.kind === 'class');
    if (!input.eager && file.text.match(/\bclass\b(?!-)/g)?.length === topLevel.length) return topLevel;
    const declared = codeMentioning(file, ['class']).flatMap((root) => nodesOfKind(root, 'class'));
    return declared.map(({ type }) => type).filter((type) => type.kind === 'class');
  });

  return {
    filesWhere,
    codeMentioning,
    classesOf,
    mentions: (body: Body, words: readonly string[]) => mentions(body, words),
    filesMentioning: (words: readonly string[]) =>
      filesWhere(({ text }) => words.some((word) => text.includes(word))),
    decoratedClasses: once(() =>
      filesWhere(({ text }) => input.eager || mayHaveDecorator(text))
        .flatMap(classesOf)
        .filter(isDecorated),
    ),
  };
}

function isDecorated(type: TypeDecl): boolean {
  const parameters = type.methods.flatMap((method) => method.parameters);
  return [type, ...membersOf(type), ...parameters].some(({ annotations }) => annotations.length > 0);
}
