import type { MethodDecl, TypeDecl } from '../model/declarations.js';
import type { Edit, Suggestion } from '../model/finding.js';
import { enclosingMember, hasModifier } from '../model/walk.js';
import type { Bypass } from '../semantics/advice/bypasses.js';
import { stateUsedBy, type ProxyAccess } from '../semantics/advice/empty-proxy.js';
import { adviceOn, methodsRunningOn } from '../semantics/advice/lookup.js';
import { proxyKindWith, proxyOf } from '../semantics/advice/proxy.js';
import { obstacleTo, whyNotSubclassable } from '../semantics/advice/reach.js';
import { startUpCodeOf } from '../semantics/advice/self-references.js';
import { lifecycleAnnotationOf, type Unreachable } from '../semantics/advice/unreachable.js';
import type { FoundAnnotation, JvmProgram } from '../semantics/jvm/program.js';
import { elementsOf } from '../semantics/jvm/values.js';
import { springVersionOf } from '../semantics/spring/version.js';
import { manual, withEdits } from './graded.js';
import { addAnnotation, replaceAnnotation } from './jvm-annotations.js';
import { spellClassLiteral } from './jvm-imports.js';
import { makeOverridable, setVisibility } from './jvm-modifiers.js';
import { reroute } from './self-reference.js';

export function suggestionsForBypass(
  program: JvmProgram,
  { call, callee, bean, losses }: Bypass,
): Suggestion[] {
  const [{ advice, severity }] = losses;
  const name = `\`${callee.name}\``;
  if (advice.mechanism === 'dispatcher')
    return [manual(`Put \`${advice.label}\` on \`${call.member.name}\` too`)];
  const move = manual(`Move ${name} to another bean and call it there`);
  if (severity === 'info')
    return [manual(`Leave it, or call ${name} through an injected reference to the bean`)];
  const template =
    advice.family.id === 'transactions' && advice.container === 'spring'
      ? [manual(`Run the body of ${name} in a \`TransactionTemplate\``)]
      : [];
  if (startUpCodeOf(program, bean).has(call.member)) {
    return [...template, manual(`Call ${name} from another bean once the application has started`)];
  }
  const obstacle = obstacleTo(program, advice, callee, bean);
  // An EJB that holds a read lock may not ask itself for the write lock.
  const isBarred = obstacle === 'off-interface' || losses.some((loss) => loss.advice.family.id === 'lock');
  const rerouting = isBarred ? undefined : reroute(program, call, callee, bean);
  if (!rerouting) return [move, ...template];
  const title = rerouting.isNew
    ? `Inject \`${bean.name}\` into itself${advice.container === 'spring' ? ' lazily' : ''} and call \`${rerouting.receiver}.${callee.name}\``
    : `Call \`${rerouting.receiver}.${callee.name}\``;
  const opening = obstacle === 'final' ? makeOverridable(program, callee) : [];
  return [withEdits(title, 'unsafe', [...rerouting.edits, ...opening]), move, ...template];
}

export function suggestionsForUnreachable(program: JvmProgram, fault: Unreachable): Suggestion[] {
  const { method, bean, obstacle, advice, verdict } = fault;
  const name = `\`${method.name}\``;
  const move = manual(`Move ${name} to another bean, as a public instance method`);
  if (verdict.severity === 'info' && advice[0].annotation?.on === method) {
    return [manual(`Remove \`${advice[0].label}\`, which has no effect here`)];
  }
  switch (obstacle) {
    case 'final':
      return [openMethod(program, method)];
    case 'static':
      return [manual(`Make ${name} an instance method of a bean, and call it on the injected bean`)];
    case 'off-interface':
      return [
        manual(`Declare ${name} in an interface of \`${bean.name}\`, or set \`proxyTargetClass = true\``),
        move,
      ];
    case 'lifecycle':
      return afterStartUp(program, fault);
    default:
      return [...widen(program, fault), move];
  }
}

export function openMethod(program: JvmProgram, method: MethodDecl): Suggestion {
  const title = hasModifier(method, 'final')
    ? `Remove \`final\` from \`${method.name}\``
    : `Make \`${method.name}\` open`;
  return withEdits(title, 'safe', makeOverridable(program, method));
}

function publish(program: JvmProgram, method: MethodDecl): Edit[] {
  return [
    ...(method.visibility === 'public' ? [] : setVisibility(program, method, 'public')),
    ...makeOverridable(program, method),
  ];
}

function widen(program: JvmProgram, { method, bean, advice, calls }: Unreachable): Suggestion[] {
  const clashes = program
    .subtypesOf(method.owner)
    .some(({ methods }) => methods.some(({ name }) => name === method.name));
  const wouldFail = !proxyOf(program, bean) && whyNotSubclassable(program, bean);
  if (clashes || wouldFail || method.owner.kind !== 'class' || proxyKindWith(program, bean, advice) === 'jdk')
    return [];
  const reroutings = calls
    .filter(({ losses }) => losses[0].severity !== 'info')
    .map(({ call }) => reroute(program, call, method, bean));
  if (!reroutings.every((each) => each !== undefined)) return [];
  const through = reroutings[0] ? ` and call it through \`${reroutings[0].receiver}\`` : '';
  const edits = [...publish(program, method), ...reroutings.flatMap((each) => each.edits)];
  return [withEdits(`Make \`${method.name}\` public${through}`, 'unsafe', edits)];
}

/** An event listener is called through the proxy. */
function afterStartUp(program: JvmProgram, { method, bean, advice, calls }: Unreachable): Suggestion[] {
  const callback = lifecycleAnnotationOf(program, method);
  const other = manual(
    advice[0].transaction
      ? `Run the body of \`${method.name}\` in a \`TransactionTemplate\``
      : `Move the work of \`${method.name}\` to another bean and call it there`,
  );
  const canListen =
    callback?.isDirect &&
    callback.name.endsWith('PostConstruct') &&
    calls.length === 0 &&
    proxyKindWith(program, bean, advice) !== 'jdk';
  if (!canListen) return [other];
  const event = springVersionOf(program, program.moduleOf(bean)).boot
    ? 'org.springframework.boot.context.event.ApplicationReadyEvent'
    : 'org.springframework.context.event.ContextRefreshedEvent';
  const literal = spellClassLiteral(program, method, event);
  const edits = [
    ...replaceAnnotation(
      program,
      callback.written,
      'org.springframework.context.event.EventListener',
      literal.text,
    ),
    ...literal.edits,
    ...publish(program, method),
  ];
  return [
    withEdits(`Run \`${method.name}\` from \`@EventListener(${literal.text})\``, 'unsafe', edits),
    other,
  ];
}

/** Opens the class together with the methods that would otherwise fail next. */
export function openClass(program: JvmProgram, bean: TypeDecl): Suggestion[] {
  const isKotlin = bean.file.language === 'kotlin';
  const own = hasModifier(bean, 'data') ? [] : makeOverridable(program, bean);
  if (own.length === 0) return [manual(`Make \`${bean.name}\` an ordinary class that can be extended`)];
  const methods = methodsRunningOn(program, bean)
    .filter((method) => method.visibility !== 'private' && !method.isStatic && program.isFinal(method))
    .filter((method) => adviceOn(program, method, bean).length > 0 || stateUsedBy(program, method, bean));
  const edits = [...own, ...methods.flatMap((method) => makeOverridable(program, method))];
  const title = hasModifier(bean, 'final')
    ? `Remove \`final\` from \`${bean.name}\``
    : `Make \`${bean.name}\` and its methods open`;
  const plugin = manual(
    'Apply the kotlin-spring plugin, which opens the classes that have a Spring stereotype',
  );
  return [withEdits(title, 'safe', edits), ...(isKotlin && !hasModifier(bean, 'final') ? [plugin] : [])];
}

export function useOwnMember(program: JvmProgram, { node, receiver, used }: ProxyAccess): Suggestion {
  if (!receiver) {
    const title = `Reach \`${used.name}\` through a method of \`${used.owner.name}\``;
    const isProperty = used.owner.file.language === 'kotlin';
    return isProperty
      ? withEdits(`Make \`${used.name}\` open`, 'safe', makeOverridable(program, used))
      : manual(title);
  }
  const isInOwnCode = enclosingMember(node)?.owner === used.owner;
  const outer =
    program.fileOf(node).language === 'java' ? `${used.owner.name}.this` : `this@${used.owner.name}`;
  const text = isInOwnCode ? 'this' : outer;
  return withEdits(`Use \`${text}.${used.name}\``, 'safe', [{ span: receiver.span, text }]);
}

/** Undefined where the arguments name things that the method's file may not see. */
export function repeatAnnotation(
  program: JvmProgram,
  found: FoundAnnotation,
  method: MethodDecl,
): Edit[] | undefined {
  const { written, isDirect, name } = found;
  const qualifiedName = isDirect ? name : program.annotationType(written)?.qualifiedName;
  const isSameLanguage = program.fileOf(written).language === method.owner.file.language;
  const isPortable =
    written.span.file === method.span.file ||
    written.args.every(({ value }) => elementsOf(value).every(({ kind }) => kind === 'literal'));
  if (!qualifiedName || !isSameLanguage || !isPortable) return undefined;
  const args = /\(([^]*)\)$/.exec(program.textOf(written.span))?.[1];
  return addAnnotation(program, method, qualifiedName, { args });
}
