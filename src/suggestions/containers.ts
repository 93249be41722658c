import { AROUND_INVOKE, EJB, INTERCEPTOR, NORMAL_SCOPES, PRIORITY } from '../frameworks/containers.js';
import type { MethodDecl, ParameterDecl, TypeDecl } from '../model/declarations.js';
import type { Edit, Suggestion } from '../model/finding.js';
import { hasModifier } from '../model/walk.js';
import { carries } from '../semantics/containers/bindings.js';
import { containerOf } from '../semantics/containers/detect.js';
import type { InterfaceBinding, StrayEjbAnnotation } from '../semantics/containers/ignored.js';
import type { IdleInterceptor } from '../semantics/containers/interceptors.js';
import {
  finalMembersOf,
  lacksDefaultConstructor,
  type Unproxyable,
} from '../semantics/containers/unproxyable.js';
import type { Unintercepted } from '../semantics/containers/unreachable.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { enumNameOf } from '../semantics/jvm/values.js';
import { manual, withEdits } from './graded.js';
import { addAnnotation, replaceAnnotation } from './jvm-annotations.js';
import { spellType } from './jvm-imports.js';
import { addMethod } from './jvm-members.js';
import { makeOverridable, setVisibility } from './jvm-modifiers.js';
import { openMethod, repeatAnnotation, suggestionsForUnreachable } from './proxies.js';
import { insertAfter } from './text.js';

export function suggestionsForUnintercepted(program: JvmProgram, fault: Unintercepted): Suggestion[] {
  const { method, obstacle, advice } = fault;
  if (obstacle === 'lifecycle') {
    return [
      manual(`Move the work of \`${method.name}\` to another bean, or to an observer of the start-up event`),
    ];
  }
  const isSubclassed = advice[0].mechanism !== 'proxy';
  if (obstacle !== 'private' || !isSubclassed) return suggestionsForUnreachable(program, fault);
  // A subclass intercepts the calls through `this` as they stand.
  const clashes = program
    .subtypesOf(method.owner)
    .some(({ methods }) => methods.some(({ name }) => name === method.name));
  const isJava = method.owner.file.language === 'java';
  const edits = [
    ...setVisibility(program, method, isJava ? 'package' : 'protected'),
    ...(containerOf(program, fault.bean) === 'quarkus' ? [] : makeOverridable(program, method)),
  ];
  return [
    withEdits(
      `Make \`${method.name}\` ${isJava ? 'package-private' : 'protected'}`,
      'unsafe',
      clashes ? [] : edits,
    ),
  ];
}

export function exposeToProxy(program: JvmProgram, method: MethodDecl): Suggestion {
  if (method.visibility !== 'package') return openMethod(program, method);
  const edits = program.isFinal(method) ? [] : setVisibility(program, method, 'public');
  return withEdits(`Make \`${method.name}\` public and not final`, 'unsafe', edits);
}

export function suggestionsForUnproxyable(program: JvmProgram, fault: Unproxyable): Suggestion[] {
  const { name, type, flaw, needs, bean } = fault;
  const rescope =
    needs === 'client-proxy'
      ? [manual('Use `@Dependent` or `@jakarta.inject.Singleton`, which need no proxy')]
      : [];
  if (!type) return rescope;
  const isOpenable =
    ['final', 'final-members', 'no-default-constructor'].includes(flaw) && !hasModifier(type, 'data');
  const opening = program.isFinal(type) ? makeOverridable(program, type) : [];
  if (!isOpenable || (program.isFinal(type) && opening.length === 0)) {
    return [manual(`Make \`${name}\` an ordinary class that can be extended`), ...rescope];
  }
  const members = finalMembersOf(program, type).flatMap((member) => makeOverridable(program, member));
  const isScoped = needs === 'client-proxy' || carries(program, type, NORMAL_SCOPES);
  const needsConstructor =
    isScoped && containerOf(program, bean) === 'cdi' && lacksDefaultConstructor(program, type, bean);
  if (needsConstructor) {
    const constructor = defaultConstructorFor(program, type);
    const edits = constructor.length > 0 ? [...opening, ...members, ...constructor] : [];
    return [
      withEdits(`Give \`${name}\` a constructor without parameters for its proxy`, 'unsafe', edits),
      ...rescope,
    ];
  }
  const title =
    type.file.language === 'java'
      ? `Remove \`final\` in \`${name}\``
      : `Make \`${name}\` and its members open`;
  return [withEdits(title, 'safe', [...opening, ...members]), ...rescope];
}

/** No edits where the superclass or Kotlin's primary constructor would need arguments. */
function defaultConstructorFor(program: JvmProgram, type: TypeDecl): Edit[] {
  const hidden = type.methods.find(
    ({ kind, parameters }) => kind === 'constructor' && parameters.length === 0,
  );
  if (hidden) return setVisibility(program, hidden, 'protected');
  if (type.file.language !== 'java' || type.extends) return [];
  const blanks = type.fields.filter(
    (field) => program.isFinal(field) && !field.isStatic && !field.initializer,
  );
  const zeroOf = (name = '') => (name === 'boolean' ? 'false' : /^[a-z]+$/.test(name) ? '0' : 'null');
  const assignments = blanks.map((field) => `\tthis.${field.name} = ${zeroOf(field.type?.name)};`);
  return addMethod(program, type, [`protected ${type.name}() {`, ...assignments, '}']);
}

export function enableInterceptor(
  program: JvmProgram,
  { type, lacks, annotation }: IdleInterceptor,
): Suggestion[] {
  const root = namespaceOf(program.whichOf(annotation, [...INTERCEPTOR, ...AROUND_INVOKE]));
  const interceptor = `${root}.interceptor.Interceptor`;
  const level = spellType(program, type, interceptor);
  const edits = [
    ...level.edits,
    ...(lacks === 'interceptor' ? addAnnotation(program, type, interceptor) : []),
    ...(carries(program, type, PRIORITY)
      ? []
      : addAnnotation(program, type, `${root}.annotation.Priority`, {
          args: `${level.text}.Priority.APPLICATION`,
        })),
  ];
  return lacks === 'interceptor'
    ? [withEdits('Add `@Interceptor`', 'unsafe', edits)]
    : [
        withEdits('Add `@Priority`', 'unsafe', edits),
        manual(`List \`${type.qualifiedName}\` under \`<interceptors>\` in beans.xml`),
      ];
}

/** Replaces a closing `return null`. */
export function proceedAtEnd(program: JvmProgram, { name, method }: ParameterDecl): Suggestion {
  const root = method.body?.root;
  const last = root?.kind === 'block' ? root.statements.at(-1) : undefined;
  const result = last?.kind === 'return' ? last.value : undefined;
  const title = `Return \`${name}.proceed()\``;
  if (result?.kind !== 'literal' || result.value !== null || !method.parametersSpan) return manual(title);
  const thrown = { cdi: 'Exception', quarkus: 'Exception', guice: 'Throwable' }[
    containerOf(program, method.owner) as string
  ];
  const mustDeclare = thrown !== undefined && method.owner.file.language === 'java';
  if (mustDeclare && method.throws.length > 0 && !method.throws.some((each) => each.name === thrown))
    return manual(title);
  const declaration =
    mustDeclare && method.throws.length === 0
      ? [insertAfter(method.parametersSpan, ` throws ${thrown}`)]
      : [];
  return withEdits(title, 'unsafe', [...declaration, { span: result.span, text: `${name}.proceed()` }]);
}

export function suggestionsForStray(
  program: JvmProgram,
  { found, type, because }: StrayEjbAnnotation,
): Suggestion[] {
  const remove = manual(`Remove \`@${found.written.name}\``);
  if (because === 'not-a-singleton' || because === 'bean-managed') return [remove];
  const convert = manual(
    because === 'quarkus' ? 'Use an interceptor binding' : `Make \`${type.name}\` an enterprise bean`,
  );
  if (!EJB.transactionAttribute.includes(found.name) || !found.isDirect) return [convert, remove];
  const transactional = `${namespaceOf(found.name)}.transaction.Transactional`;
  const attribute = enumNameOf(found.attribute('value')) ?? 'REQUIRED';
  const args =
    attribute === 'REQUIRED' ? '' : `${spellType(program, type, transactional).text}.TxType.${attribute}`;
  const edits = replaceAnnotation(program, found.written, transactional, args);
  return [withEdits('Use `@Transactional`, which any CDI bean can have', 'unsafe', edits), convert];
}

export function repeatBinding(program: JvmProgram, { found, implementations }: InterfaceBinding): Suggestion {
  const edits = implementations.map((method) => repeatAnnotation(program, found, method));
  const title = `Put \`@${found.written.name}\` on the implementation`;
  return withEdits(title, 'unsafe', edits.every((each) => each !== undefined) ? edits.flat() : []);
}

function namespaceOf(qualifiedName = ''): string {
  return qualifiedName.startsWith('javax.') ? 'javax' : 'jakarta';
}
