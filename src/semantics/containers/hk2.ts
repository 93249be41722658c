import { HK2 } from '../../frameworks/containers.js';
import type { Node, NodeOf } from '../../model/code.js';
import type { FieldDecl, MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { calledName, membersOf, receiverOf } from '../../model/walk.js';
import { uniqueBy } from '../../support/collections.js';
import { atLeast } from '../../support/version.js';
import { nodesIn, outsideCallsTo, type Call } from '../advice/calls.js';
import { stateUsedBy } from '../advice/empty-proxy.js';
import { methodsRunningOn } from '../advice/lookup.js';
import type { JvmProgram } from '../jvm/program.js';
import { carries } from './bindings.js';
import { containersIn, containerTypesUsing } from './detect.js';

/** A call that HK2's proxy cannot hand on, so that it runs on the proxy's own fields. */
export interface CallOnProxy {
  call: Call;
  method: MethodDecl;
  service: TypeDecl;
  field: FieldDecl;
  /** What asks for the proxy. */
  origin: Span;
  assumption?: string;
}

/** One `bind(...)` chain, or a class's own annotations. */
interface Service {
  type: TypeDecl;
  origin: Span;
  isProxied: boolean;
  /** Whether users in the same scope get the service itself. */
  isDirectInScope: boolean;
  isSingleton: boolean;
}

export function callsOnHk2ProxiesIn(program: JvmProgram): CallOnProxy[] {
  if (!containersIn(program).has('hk2')) return [];
  const services = [...boundServices(program), ...annotatedServices(program)];
  const outlivesRequest = (user: TypeDecl) =>
    carries(program, user, HK2.singletons) ||
    services.some(({ type, isSingleton }) => isSingleton && type === user);
  const calls = services
    .filter(({ isProxied }) => isProxied)
    .flatMap(({ type: service, origin, isDirectInScope }) =>
      methodsRunningOn(program, service).flatMap((method) => {
        const stays = staysOnProxy(program, method);
        const field = stays && stateUsedBy(program, method, service)?.field;
        if (!field) return [];
        return outsideCallsTo(program, method)
          .filter(
            (call) =>
              isOnInjected(program, call, service) &&
              (!isDirectInScope || outlivesRequest(call.member.owner)),
          )
          .map((call) => ({ call, method, service, field, origin, ...stays }));
      }),
    );
  return uniqueBy(calls, ({ call }) => call.node);
}

function staysOnProxy(program: JvmProgram, method: MethodDecl): { assumption?: string } | undefined {
  if (method.isStatic || method.visibility === 'private') return undefined;
  if (program.isFinal(method)) return {};
  if (method.visibility !== 'package') return undefined;
  const module = program.moduleOf(method);
  const version = module.dependencies.find(
    ({ group, version }) => group.startsWith('org.glassfish.jersey') && version,
  )?.version;
  if (version) return atLeast(version, HK2.samePackageFrom) ? undefined : {};
  const assumption = `This assumes a Jersey before ${HK2.samePackageFrom}; the build names no version.`;
  return program.importsFrom(module, 'jakarta.') ? undefined : { assumption };
}

function isOnInjected(program: JvmProgram, { node }: Call, service: TypeDecl): boolean {
  const receiver = node.kind === 'call' ? receiverOf(node) : node.object;
  const variable = receiver && program.variableOf(receiver);
  if (!variable || !('declares' in variable) || variable.declares !== 'field' || variable.initializer)
    return false;
  const isInjected = [variable, ...variable.owner.methods.filter(({ kind }) => kind === 'constructor')].some(
    ({ annotations }) => annotations.some(({ name }) => /(^|\.)(Inject|Context)$/.test(name)),
  );
  return isInjected && program.typeOf(receiver)?.decl === service;
}

function boundServices(program: JvmProgram): Service[] {
  const isBinder = (text: string) => text.includes('AbstractBinder');
  return program
    .typesWhere(isBinder)
    .filter(({ file }) => isBinder(file.text))
    .flatMap(membersOf)
    .flatMap(nodesIn)
    .flatMap((node) =>
      node.kind === 'call' && /^bind(AsContract|Factory)?$/.test(calledName(node) ?? '')
        ? servicesOf(program, node)
        : [],
    );
}

function servicesOf(program: JvmProgram, start: NodeOf<'call'>): Service[] {
  const chain = [start];
  for (
    let next = start.parent?.parent;
    next?.kind === 'call' && receiverOf(next) === chain.at(-1);
    next = next.parent?.parent
  ) {
    chain.push(next);
  }
  const argumentsOf = (name: RegExp): Node[] =>
    chain.filter((call) => name.test(calledName(call) ?? '')).flatMap(({ args }) => args[0]?.value ?? []);
  const isSet = (name: RegExp, value: boolean) =>
    argumentsOf(name).some((node) => program.constantOf(node) === value);
  return argumentsOf(/^(bind|bindAsContract|to)$/)
    .flatMap((node) => program.classOf(node)?.decl ?? [])
    .map((type) => ({
      type,
      origin: (chain.at(-1) ?? start).span,
      isProxied: isSet(/^proxy$/, true),
      isDirectInScope: isSet(/^proxyForSameScope$/, false),
      isSingleton: argumentsOf(/^in$/).some((node) => program.classOf(node)?.name.endsWith('Singleton')),
    }));
}

function annotatedServices(program: JvmProgram): Service[] {
  const isOff = (type: TypeDecl, names: string[]) =>
    program.annotationsOn(type, names).some((found) => {
      const value = found.attribute('value');
      return value !== undefined && program.constantOf(value) === false;
    });
  return containerTypesUsing(program, HK2.useProxy).flatMap((type) =>
    program.annotationsOn(type, HK2.useProxy).map(({ written }) => ({
      type,
      origin: written.span,
      isProxied: !isOff(type, HK2.useProxy),
      isDirectInScope: isOff(type, HK2.proxyForSameScope),
      isSingleton: false,
    })),
  );
}
