import { catalogueEntryOf } from '../../../frameworks/typescript/catalogue.js';
import { PASSIVE_PACKAGES, UNPIPED_PARAMETERS } from '../../../frameworks/typescript/nest.js';
import type { Declaration, Member, MethodDecl, TypeDecl } from '../../../model/declarations.js';
import { type EntryPoint, entryPointsOf, hostDecoratorOf } from '../handlers.js';
import { isMereProvider } from '../nest/providers.js';
import type { Effect, TypeScriptProgram } from '../program.js';
import { isExport, isInPackage } from '../values.js';
import type { Advice } from './advice.js';
import { adviceOn } from './mechanisms.js';
import { decoratedCallablesOf, isDispatchedTo } from './members.js';
import { readerOf } from './readers.js';

/** Advice that a dispatcher would apply, on something that it never dispatches to. */
export interface Misplaced {
  on: TypeDecl | Member;
  advice: [Advice, ...Advice[]];
  /** Set for a job or listener, which is called, but without advice; and for a route outside any controller. */
  entry?: EntryPoint;
}

export function misplacedIn(program: TypeScriptProgram, type: TypeDecl): Misplaced[] {
  const family = [...program.hierarchyOf(type), ...program.subclassesOf(type)];
  const found = (on: Misplaced['on'], entry?: EntryPoint): Misplaced[] => {
    const [first, ...rest] = adviceOn(program, on).filter(needsDispatch);
    return first ? [{ on, advice: [first, ...rest], entry }] : [];
  };
  const members = decoratedCallablesOf(type).filter((member) =>
    adviceOn(program, member).some(needsDispatch),
  );
  if (members.length === 0 && !adviceOn(program, type).some(needsDispatch)) return [];
  if (family.some((each) => mayBeDispatchedTo(program, each))) return [];
  const isService = !type.isAbstract && !family.some((each) => hostDecoratorOf(program, each));
  const isProvider = isService && program.decoratorsOn(type, '@nestjs/common', 'Injectable').length > 0;
  const onMembers = members.flatMap((member) => {
    const entries = entryPointsOf(program, member);
    if (isProvider && entries.length > 0 && entries.every(({ kind }) => kind === 'route'))
      return found(member, entries[0]);
    return isHandler(program, member) || inheritsHandler(program, member) ? [] : found(member, entries[0]);
  });
  const hasHandlers = family.flatMap(decoratedCallablesOf).some((member) => isHandler(program, member));
  const hasHiddenBase = program
    .hierarchyOf(type)
    .some((each) => (program.baseOf(each)?.kind ?? 'type') !== 'type');
  return isService && !hasHandlers && !hasHiddenBase ? [...found(type), ...onMembers] : onMembers;
}

/** The routes of a class that Nest holds as a provider only. Those with advice are misplaced already. */
export function strayRoutesIn(program: TypeScriptProgram, type: TypeDecl): EntryPoint[] {
  const routes = decoratedCallablesOf(type)
    .filter((member) => !member.isStatic)
    .flatMap((member) => entryPointsOf(program, member))
    .filter(({ kind, framework }) => kind === 'route' && framework === 'NestJS');
  const isStray =
    routes.length > 0 &&
    program.decoratorsOn(type, '@nestjs/common', 'Injectable').length > 0 &&
    !program.hierarchyOf(type).some((each) => hostDecoratorOf(program, each)) &&
    !mayBeDispatchedTo(program, type) &&
    isMereProvider(program, type);
  return isStray ? routes.filter(({ effect }) => !adviceOn(program, effect.on).some(needsDispatch)) : [];
}

/** LoopBack's routes may come from an OpenAPI document, and its interceptors work on any proxied method. */
function needsDispatch({ mechanism, framework, isOptOut }: Advice): boolean {
  return mechanism === 'dispatcher' && framework !== undefined && framework !== 'LoopBack' && !isOptOut;
}

function isHandler(program: TypeScriptProgram, member: Member): boolean {
  return isDispatchedTo(program, member) || mayBeDispatchedTo(program, member);
}

/** An override without a route of its own is the business of `override-drops-advice`. */
function inheritsHandler(program: TypeScriptProgram, member: Member): boolean {
  return program
    .hierarchyOf(member.owner)
    .slice(1)
    .some((base) => {
      const parent = program.memberNamed(base, member.name);
      return parent !== undefined && isHandler(program, parent);
    });
}

/** Other packages, and the project's own explorers, can run Nest's guards around handlers of their own. */
function mayBeDispatchedTo(program: TypeScriptProgram, declaration: Declaration): boolean {
  return program.effectsOn(declaration).some((effect) => mayRegister(program, effect));
}

function mayRegister(program: TypeScriptProgram, effect: Effect): boolean {
  switch (effect.kind) {
    case 'unknown':
      return true;
    case 'library':
      if (effect.name === 'Middleware') return true;
      return (
        !catalogueEntryOf(effect) &&
        !isInjection(effect.name) &&
        !PASSIVE_PACKAGES.some((name) => isInPackage(effect.from, name))
      );
    case 'metadata':
      return (
        effect.key === undefined ||
        effect.key === '"path"' ||
        effect.key.startsWith('@') ||
        readerOf(program, effect)?.kind === 'other'
      );
    default:
      return false;
  }
}

function isInjection(name: string): boolean {
  return ['Injectable', 'Service', 'Provide', 'Singleton'].includes(name);
}

/** The route decorators that the topmost one overwrites: Nest keeps one path and one verb for a method. */
export function overwrittenRoutesOf(
  program: TypeScriptProgram,
  method: MethodDecl,
): { kept: EntryPoint; lost: EntryPoint[] } | undefined {
  const routes = entryPointsOf(program, method).filter(
    ({ kind, framework, effect }) => kind === 'route' && framework === 'NestJS' && !effect.isConditional,
  );
  const kept = routes.pop();
  // `@Sse` is often paired with `@Post` on purpose, for its verb.
  const lost = routes.filter(({ effect }) => effect.name !== 'Sse').reverse();
  return kept && lost.length > 0 ? { kept, lost } : undefined;
}

/** `@UsePipes` on a route none of whose parameters goes through pipes. */
export function idlePipesOf(
  program: TypeScriptProgram,
  method: MethodDecl,
): { advice: Advice; takesInput: boolean } | undefined {
  const advice = adviceOn(program, method).find(({ concern }) => concern === 'pipe');
  if (!advice || !isPlainRoute(program, method) || inheritsHandler(program, method)) return undefined;
  const isUnpiped = (effect: Effect) =>
    effect.kind === 'project' || isExport(effect, '@nestjs/common', ...UNPIPED_PARAMETERS);
  if (!method.parameters.every((parameter) => program.effectsOn(parameter).every(isUnpiped)))
    return undefined;
  const body = method.body ? program.textOf(method.body.span) : '';
  const takesInput = method.parameters.some(
    ({ name, annotations }) =>
      annotations.length === 0 ||
      annotations.some((each) => each.name === 'Headers') ||
      ['body', 'query', 'params'].some((part) => body.includes(`${name}.${part}`)),
  );
  return { advice, takesInput };
}

/** Without a `@CacheKey`, `CacheInterceptor` keys by URL and leaves every verb but GET alone. */
export function idleCacheOf(
  program: TypeScriptProgram,
  method: MethodDecl,
): { advice: Advice; verb: string } | undefined {
  const all = adviceOn(program, method);
  const advice = all.find(({ args: [only], concern }) => {
    const value = concern === 'interceptor' ? program.evaluate(only) : undefined;
    return (
      value?.kind === 'external' && value.name === 'CacheInterceptor' && value.from.startsWith('@nestjs/')
    );
  });
  const verb = entryPointsOf(program, method).at(-1)?.effect.name ?? '';
  const mayHaveKey = all.some(({ family }) => family === 'CacheKey') || mayBeDispatchedTo(program, method);
  return advice && !mayHaveKey && ['Post', 'Put', 'Patch', 'Delete'].includes(verb)
    ? { advice, verb }
    : undefined;
}

function isPlainRoute(program: TypeScriptProgram, method: MethodDecl): boolean {
  const entries = entryPointsOf(program, method);
  return entries.length > 0 && entries.every(({ kind }) => kind === 'route');
}
