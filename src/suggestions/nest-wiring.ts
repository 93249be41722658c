import { BINDERS, NEST_COMMON, NEST_CORE, type EnhancerKind } from '../frameworks/nest-wiring.js';
import type { Node } from '../model/code.js';
import type { MethodDecl, TypeDecl } from '../model/declarations.js';
import type { Edit, Suggestion } from '../model/finding.js';
import { calledName } from '../model/walk.js';
import { methodCallOn, usesOf } from '../semantics/typescript/code/scopes.js';
import type { Application } from '../semantics/typescript/nest/applications.js';
import type { SkippedFieldEnhancers } from '../semantics/typescript/nest/field-resolvers.js';
import type { MetadataRead } from '../semantics/typescript/nest/metadata-reads.js';
import type { MissingEnhancer } from '../semantics/typescript/nest/missing-enhancers.js';
import type { MissingModule } from '../semantics/typescript/nest/missing-modules.js';
import type { Setting } from '../semantics/typescript/nest/settings.js';
import type { Effect, TypeScriptProgram } from '../semantics/typescript/program.js';
import { graded, manual } from './graded.js';
import { appendArgument, prependEntry } from './typescript-literals.js';
import { insertAfter, insertLinesAfter, insertLinesBefore, matchAt } from './text.js';
import { spellClass, spellExport, type Spelling } from './typescript-imports.js';

/** Binds an enhancer on a handler so that it runs last, after a guard that finds out who the caller is. */
function bindOn(
  program: TypeScriptProgram,
  method: MethodDecl,
  kind: EnhancerKind,
  enhancer: Spelling | undefined,
): Edit[] | undefined {
  if (!enhancer) return undefined;
  const { decorator } = BINDERS[kind];
  const topmost = program.decoratorsOn(method, NEST_COMMON, decorator).at(-1);
  const appended =
    topmost?.node === topmost?.written.expression &&
    topmost &&
    appendArgument(program, topmost.node, enhancer.text);
  if (appended) return [...enhancer.edits, appended];
  const binder = spellExport(program, method, NEST_COMMON, decorator);
  const line = insertLinesBefore(method.owner.file.text, method.span, [`@${binder.text}(${enhancer.text})`]);
  return [...binder.edits, ...enhancer.edits, line];
}

function methodsUnder(settings: Setting<Effect>[]): MethodDecl[] {
  return [
    ...new Set(settings.flatMap(({ deployments }) => deployments.map(({ handler }) => handler.method))),
  ];
}

export function bindReader(
  program: TypeScriptProgram,
  settings: Setting<Effect>[],
  { type, kind }: { type: TypeDecl; kind: EnhancerKind },
): Suggestion {
  const { decorator, token } = BINDERS[kind];
  const isNameable = type.file.types.includes(type);
  const spell = (method: MethodDecl) =>
    isNameable && !isDeclaredAfter(type, method.owner) ? spellClass(program, method, type) : undefined;
  return graded(
    `Bind \`${type.name}\` with \`@${decorator}\`, or for every handler with \`${token}\``,
    'unsafe',
    ...methodsUnder(settings).map((method) => bindOn(program, method, kind, spell(method))),
  );
}

/** A decorator that names a class further down the same file fails when the file loads. */
export function isDeclaredAfter(type: TypeDecl, user: TypeDecl): boolean {
  return type.file === user.file && type.span.start > user.span.start;
}

export function bindLibraryEnhancer(
  program: TypeScriptProgram,
  { requirement, settings }: MissingEnhancer,
): Suggestion {
  const { from, enhancer, kind, module } = requirement;
  const title = `Add \`@${BINDERS[kind].decorator}(${enhancer})\``;
  const hasModule = settings.every(({ application }) =>
    application.graph.libraryModules.some(({ name }) => name.split('.')[0] === module),
  );
  if (module && !hasModule) return manual(`${title} and import \`${module}\` with the settings you want`);
  const bind = (method: MethodDecl) =>
    bindOn(program, method, kind, spellExport(program, method, from, enhancer));
  return graded(title, 'unsafe', ...methodsUnder(settings).map(bind));
}

export function readBothPlaces(program: TypeScriptProgram, { call }: MetadataRead): Suggestion {
  const title = 'Read the handler and its class, with `reflector.getAllAndOverride`';
  const target = call.args[1]?.value;
  const context = target && /^([\w$.]+)\.get(Handler|Class)\(\)$/.exec(program.textOf(target.span))?.[1];
  if (!target || !context || call.callee.kind !== 'member' || call.callee.name !== 'get')
    return manual(title);
  return graded(title, 'unsafe', [
    { span: call.callee.nameSpan, text: 'getAllAndOverride' },
    { span: target.span, text: `[${context}.getHandler(), ${context}.getClass()]` },
  ]);
}

/** Adds an entry to a list in the options of a decorator such as `@Module`. */
export function addToList(
  program: TypeScriptProgram,
  options: Node | undefined,
  list: string,
  entry: string,
) {
  if (options?.kind !== 'object' || options.properties.some(({ name }) => !name)) return undefined;
  const written = options.properties.find(({ name }) => name === list)?.value;
  if (!written) return prependEntry(program, options, `${list}: [${entry}]`);
  return written.kind === 'array' ? prependEntry(program, written, entry) : undefined;
}

function moduleOptionsOf(program: TypeScriptProgram, module: TypeDecl): Node | undefined {
  const options = program.decoratorsOn(module, NEST_COMMON, 'Module')[0]?.args[0]?.node;
  return options?.span.file === module.span.file ? options : undefined;
}

export function importModule(
  program: TypeScriptProgram,
  { requirement, application }: MissingModule,
): Suggestion {
  const { from, module, needsForRoot } = requirement;
  const { root } = application;
  const call = needsForRoot ? '.forRoot()' : '';
  const title = `Import \`${module}${call}\` in \`${root?.name ?? 'the root module'}\``;
  const options = root && moduleOptionsOf(program, root);
  if (!root || options?.kind !== 'object') return manual(title);
  const { text, edits } = spellExport(program, root, from, module);
  const imports = options.properties.find(({ name }) => name === 'imports')?.value;
  const bare =
    imports?.kind === 'array' && imports.elements.find(({ span }) => program.textOf(span) === text);
  const edit = bare ? insertAfter(bare.span, call) : addToList(program, options, 'imports', text + call);
  return graded(title, 'unsafe', edits, edit);
}

export function enableFieldEnhancers(
  program: TypeScriptProgram,
  { option, setup }: SkippedFieldEnhancers,
): Suggestion {
  const options = calledName(setup) === 'forRoot' ? setup.args[0]?.value : undefined;
  const edit = addToList(program, options, 'fieldResolverEnhancers', `'${option}'`);
  return graded(
    `Add \`'${option}'\` to \`fieldResolverEnhancers\`; global ones then run for every field too`,
    'unsafe',
    edit,
  );
}

export function bindValidationPipeOn(program: TypeScriptProgram, methods: MethodDecl[]): Suggestion {
  const bind = (method: MethodDecl) =>
    bindOn(program, method, 'pipe', spellExport(program, method, NEST_COMMON, 'ValidationPipe'));
  return graded(
    'Add `@UsePipes(ValidationPipe)`, with the options you use elsewhere',
    'unsafe',
    ...methods.map(bind),
  );
}

/** In the entry file where that starts the application in plain sight, and otherwise as a provider. */
export function bindValidationPipeGlobally(
  program: TypeScriptProgram,
  { creations, root }: Application,
): Suggestion {
  const title = 'Bind a `ValidationPipe` to the whole application';
  const variable = creations.length === 1 ? creations[0]?.call.parent : undefined;
  if (variable?.kind === 'variable' && usesOf(variable).some((use) => methodCallOn(use, 'listen'))) {
    const { text } = program.fileOf(variable);
    const pipe = spellExport(program, variable, NEST_COMMON, 'ValidationPipe');
    const end = matchAt(text, variable.span.end, /;?/y) || (text[variable.span.end - 1] === ';' ? ';' : '');
    const statement = `${variable.name}.useGlobalPipes(new ${pipe.text}())${end}`;
    return graded(title, 'unsafe', pipe.edits, insertLinesAfter(text, variable.span, [statement]));
  }
  if (!root) return manual(title);
  const token = spellExport(program, root, NEST_CORE, BINDERS.pipe.token);
  const pipe = spellExport(program, root, NEST_COMMON, 'ValidationPipe');
  const provider = `{ provide: ${token.text}, useValue: new ${pipe.text}() }`;
  return graded(
    title,
    'unsafe',
    token.edits,
    pipe.edits,
    addToList(program, moduleOptionsOf(program, root), 'providers', provider),
  );
}
