import {
  FINAL_LIBRARY_TYPES,
  INJECT,
  NORMAL_SCOPES,
  NOT_A_BEAN,
  PRODUCES,
  RELAXED_IMPORTS,
  RELAXED_RUNTIME,
} from '../../frameworks/containers.js';
import type {
  Annotation,
  Declaration,
  FieldDecl,
  Member,
  MethodDecl,
  ParameterDecl,
  TypeDecl,
} from '../../model/declarations.js';
import { membersOf, typesOf } from '../../model/walk.js';
import { uniqueBy } from '../../support/collections.js';
import { simpleName } from '../../support/words.js';
import { isConcrete, methodsRunningOn } from '../advice/lookup.js';
import { whyNotSubclassable } from '../advice/reach.js';
import type { JvmProgram } from '../jvm/program.js';
import { isOpenedByPlugin } from '../kotlin/all-open.js';
import { carries } from './bindings.js';
import {
  containerAssumption,
  containerOf,
  containerTypesUsing,
  dependsOnLibrary,
  modulesAround,
} from './detect.js';
import { businessInterfacesOf, enterpriseBeanOf } from './enterprise-beans.js';
import { bareProductsIn } from './producers.js';
import { isCalledByCdi, mindsFinal, obstacleIn } from './reach.js';
import { containerAdviceOn, containerBeansIn, uninterceptedIn } from './unreachable.js';

type Flaw = NonNullable<ReturnType<typeof whyNotSubclassable>> | 'final-members' | 'no-default-constructor';

/** A type that its container must extend, for a client proxy or for interceptors, and cannot. */
export interface Unproxyable {
  name: string;
  /** The class itself, or the one that holds its producer. */
  bean: TypeDecl;
  /** Absent for a library's type that a producer returns. */
  type?: TypeDecl;
  flaw: Flaw;
  /** The members to blame for `final-members`. */
  members: Member[];
  needs: 'client-proxy' | 'interception';
  /** The scope or the advice that calls for the subclass, and where it stands. */
  annotation: Annotation;
  on: Declaration;
  injectedAt?: Declaration;
  assumption?: string;
}

export function unproxyableIn(program: JvmProgram): Unproxyable[] {
  const scoped = containerTypesUsing(program, NORMAL_SCOPES).filter((type) =>
    ['cdi', 'quarkus'].includes(containerOf(program, type)),
  );
  return uniqueBy(
    [
      ...containerBeansIn(program).flatMap((bean) => asIntercepted(program, bean) ?? []),
      ...scoped.flatMap((bean) => asScoped(program, bean) ?? []),
      ...scoped.flatMap(membersOf).flatMap((member) => asProduced(program, member) ?? []),
    ],
    ({ type, on }) => type ?? on,
  );
}

/** The members that a subclass cannot take over. A Kotlin property counts by its getter. */
export function finalMembersOf(program: JvmProgram, type: TypeDecl): Member[] {
  const properties = program
    .fieldsOf(type)
    .filter(
      ({ owner, annotations }) =>
        owner.file.language === 'kotlin' && !annotations.some(({ name }) => name === 'JvmField'),
    );
  const isOpen = (member: Member) =>
    member.declares === 'method' ? !program.isFinal(member) : isOpenProperty(program, member);
  return [...methodsRunningOn(program, type), ...properties].filter(
    (member) =>
      member.visibility !== 'private' &&
      !member.isStatic &&
      member.owner.kind !== 'interface' &&
      !isOpen(member),
  );
}

function isOpenProperty(program: JvmProgram, property: Member): boolean {
  const has = (...keywords: string[]) => property.modifiers.some(({ name }) => keywords.includes(name));
  return !has('final') && (has('open', 'override', 'abstract') || isOpenedByPlugin(program, property));
}

function asIntercepted(program: JvmProgram, bean: TypeDecl): Unproxyable | undefined {
  const flaw = whyNotSubclassable(program, bean);
  if (!flaw || flaw === 'object') return undefined;
  const [found] = methodsRunningOn(program, bean)
    .filter((method) => obstacleIn(program, method, bean) === 'final-class')
    .flatMap((method) => containerAdviceOn(program, method, bean))
    .flatMap(({ annotation }) => annotation ?? []);
  // The container does not subclass what a producer builds, and that is a finding of its own.
  if (!found || bareProductsIn(program).some(({ type }) => type === bean)) return undefined;
  const assumption = containerAssumption(program, bean);
  return {
    name: bean.name,
    bean,
    type: bean,
    flaw,
    members: [],
    needs: 'interception',
    annotation: found.written,
    on: found.on,
    assumption,
  };
}

function asScoped(program: JvmProgram, bean: TypeDecl): Unproxyable | undefined {
  const isBean =
    ['class', 'record'].includes(bean.kind) && isConcrete(bean) && !carries(program, bean, NOT_A_BEAN);
  const [scope] =
    isBean && !enterpriseBeanOf(program, bean) ? program.annotationsOn(bean, NORMAL_SCOPES) : [];
  const flaw = scope && flawOf(program, bean, bean);
  if (!flaw) return undefined;
  const injectedAt = injectionOf(program, bean);
  // Through an interface the proxy need not extend the class, and an observer is called without any proxy.
  const hasOtherUse =
    businessInterfacesOf(bean).length > 0 ||
    bean.extends ||
    bean.methods.some((each) => isCalledByCdi(program, each));
  if (!injectedAt && hasOtherUse) return undefined;
  const assumption =
    containerAssumption(program, bean) ??
    (injectedAt ? undefined : `This assumes that \`${bean.name}\` is injected or looked up somewhere.`);
  return {
    name: bean.name,
    bean,
    type: bean,
    ...flaw,
    needs: 'client-proxy',
    annotation: scope.written,
    on: bean,
    injectedAt,
    assumption,
  };
}

function asProduced(program: JvmProgram, producer: Member): Unproxyable | undefined {
  const [scope] = program.annotationsOn(producer, NORMAL_SCOPES);
  const ref = producer.declares === 'method' ? producer.returnType : producer.type;
  if (!scope || !ref || !carries(program, producer, PRODUCES)) return undefined;
  const { name, decl } = program.resolveType(ref);
  const base = {
    name: program.textOf(ref.span),
    bean: producer.owner,
    needs: 'client-proxy',
    annotation: scope.written,
    on: producer,
  } as const;
  if (!decl) return FINAL_LIBRARY_TYPES.test(name) ? { ...base, flaw: 'final', members: [] } : undefined;
  const flaw = decl.kind === 'interface' ? undefined : flawOf(program, decl, producer.owner);
  const injectedAt = flaw && injectionOf(program, decl);
  return (
    injectedAt && {
      ...base,
      ...flaw,
      type: decl,
      injectedAt,
      assumption: containerAssumption(program, producer.owner),
    }
  );
}

/** `bean` is the class that declares the scope, and so tells the container. */
function flawOf(
  program: JvmProgram,
  type: TypeDecl,
  bean: TypeDecl,
): Pick<Unproxyable, 'flaw' | 'members'> | undefined {
  if (!mindsFinal(program, bean)) return undefined;
  const flaw = whyNotSubclassable(program, type);
  if (flaw && flaw !== 'private-constructor') return { flaw, members: [] };
  const finals = finalMembersOf(program, type);
  const members = finals.filter(
    (member) => !uninterceptedIn(program).some(({ method }) => method === member),
  );
  if (members.length > 0) return { flaw: 'final-members', members };
  return lacksDefaultConstructor(program, type, bean)
    ? { flaw: 'no-default-constructor', members: [] }
    : undefined;
}

export function lacksDefaultConstructor(program: JvmProgram, type: TypeDecl, bean: TypeDecl): boolean {
  const hasLombok = (wanted: string) => type.annotations.some(({ name }) => simpleName(name) === wanted);
  if (hasLombok('NoArgsConstructor') || needsNoConstructor(program, type, bean)) return false;
  const constructors = type.methods.filter(({ kind }) => kind === 'constructor');
  const isDefault = ({ visibility, parameters }: MethodDecl) =>
    visibility !== 'private' && parameters.every(({ isOptional }) => isOptional);
  if (constructors.length > 0) return !constructors.some(isDefault);
  const unset = type.fields.filter(({ isStatic, initializer }) => !isStatic && !initializer);
  if (hasLombok('RequiredArgsConstructor')) return unset.some((field) => program.isFinal(field));
  return hasLombok('AllArgsConstructor') && unset.length > 0;
}

/** Weld SE does without one, and Kotlin's no-arg plugin adds one. */
function needsNoConstructor(program: JvmProgram, type: TypeDecl, bean: TypeDecl): boolean {
  const { buildFile } = program.moduleOf(type);
  const build =
    type.file.language === 'kotlin' && buildFile ? program.workspace.textOf(buildFile) : undefined;
  return (
    /no-?arg/i.test(build ?? '') ||
    modulesAround(program, program.moduleOf(bean)).some(
      (module) =>
        dependsOnLibrary(module, RELAXED_RUNTIME) ||
        RELAXED_IMPORTS.some((prefix) => program.importsFrom(module, prefix)),
    )
  );
}

/** A field or parameter that asks for the bean by its class. */
function injectionOf(program: JvmProgram, bean: TypeDecl): Declaration | undefined {
  return program
    .filesMentioning([bean.name])
    .flatMap(typesOf)
    .flatMap((type) => injectionPointsOf(program, type))
    .find((point) => point.type && program.resolveType(point.type).decl === bean);
}

function injectionPointsOf(program: JvmProgram, type: TypeDecl): (FieldDecl | ParameterDecl)[] {
  const injectsByLombok = type.annotations.some(({ span }) =>
    /onConstructor.*Inject/s.test(program.textOf(span)),
  );
  return [
    ...type.fields.filter(
      (field) => carries(program, field, INJECT) || (injectsByLombok && program.isFinal(field)),
    ),
    ...type.methods
      .filter((method) => carries(program, method, INJECT))
      .flatMap(({ parameters }) => parameters),
  ];
}
