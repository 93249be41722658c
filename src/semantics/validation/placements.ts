import { CONSTRAINT } from '../../frameworks/bean-validation.js';
import type { Declaration, MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import { attributeOf, enumNameOf } from '../jvm/values.js';
import { beanOf } from '../spring/beans.js';
import { isGetter } from './beans.js';
import { constraintsIn, nameOf, type Mark } from './constraints.js';
import { markedIn } from './declarations.js';
import { validatedTypes } from './roots.js';
import { isLive, setupOf } from './setup.js';
import { classValidatedOf } from './signatures.js';
import { marksOn } from './values.js';

/** Constraints written where the validator does not look. */
export interface DeadPlacement {
  kind: 'static' | 'no-getter' | 'setter' | 'not-constraint' | 'retention';
  on: Declaration;
  marks: [Mark, ...Mark[]];
}

export function deadPlacementsIn(program: JvmProgram, type: TypeDecl): DeadPlacement[] {
  if (type.kind === 'annotation') return deadDefinition(program, type);
  const marksByMember = new Map<Declaration, Mark[]>();
  for (const { on, value } of markedIn(program, type)) {
    const member = on.declares === 'parameter' ? on.method : on;
    const live = marksOn(value).filter((mark) => isLive(program, type, mark));
    marksByMember.set(member, [...(marksByMember.get(member) ?? []), ...live]);
  }
  return [...marksByMember].flatMap(([on, marks]) => {
    if (on.declares === 'field') return on.isStatic ? placement('static', on, marks) : [];
    return on.declares === 'method' ? deadOnMethod(program, on, marks) : [];
  });
}

function placement(
  kind: DeadPlacement['kind'],
  on: Declaration,
  [first, ...others]: Mark[],
): DeadPlacement[] {
  return first ? [{ kind, on, marks: [first, ...others] }] : [];
}

function deadOnMethod(program: JvmProgram, method: MethodDecl, marks: Mark[]): DeadPlacement[] {
  const { owner, parameters } = method;
  // In a `@Validated` class, the proxy rules report what the proxy cannot reach.
  if (classValidatedOf(program, owner)) return [];
  if (method.isStatic) return placement('static', method, marks);
  const isPlainObject =
    validatedTypes(program).has(owner) && setupOf(program, owner).version && !beanOf(program, owner);
  if (!isPlainObject || method.kind !== 'method' || isGetter(method)) return [];
  const field = owner.fields.find(
    ({ name }) => name.toLowerCase() === method.name.replace(/^(set|is)/, '').toLowerCase(),
  );
  const onField = markedIn(program, owner).find(({ on }) => on === field);
  const repeated = (onField ? marksOn(onField.value) : []).map(nameOf);
  const unique = marks.filter((mark) => !repeated.includes(nameOf(mark)));
  if (parameters.length === 0)
    return method.returnType?.name === 'void' ? [] : placement('no-getter', method, unique);
  const onParameters = unique.filter(({ annotation }) => !method.annotations.includes(annotation));
  return /^set\p{Lu}/u.test(method.name) ? placement('setter', method, onParameters) : [];
}

function deadDefinition(program: JvmProgram, type: TypeDecl): DeadPlacement[] {
  const meta = program.annotationsOn(type, CONSTRAINT).find(({ isDirect }) => isDirect);
  if (!meta) return placement('not-constraint', type, constraintsIn(program, type.annotations));
  const retention = type.annotations.find(({ name }) => name.endsWith('Retention'));
  const policy = retention
    ? enumNameOf(attributeOf(retention, 'value'))
    : type.file.language === 'java' && 'CLASS';
  const isDropped = policy && policy !== 'RUNTIME' && setupOf(program, type).version;
  return isDropped
    ? placement('retention', type, [{ annotation: meta.written, qualifiedName: meta.name }])
    : [];
}
