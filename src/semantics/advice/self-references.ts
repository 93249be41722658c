import type { FieldDecl, Member, TypeDecl } from '../../model/declarations.js';
import { membersOf } from '../../model/walk.js';
import { simpleName } from '../../support/words.js';
import { perProgram } from '../spring/per-program.js';
import { nodesIn } from './calls.js';
import { isLifecycle } from './entries.js';
import { isConcrete } from './lookup.js';

/** A field in which the container puts the bean's own proxy. */
export interface SelfReference {
  field: FieldDecl;
  /** The type through which it sees the bean. */
  type: TypeDecl;
  /** What gets the bean out of a provider; empty for a plain reference. */
  getter: string;
}

const PROVIDER_GETTERS = new Map([
  ['ObjectProvider', '.getObject()'],
  ['ObjectFactory', '.getObject()'],
  ['Provider', '.get()'],
  ['Instance', '.get()'],
]);

export const selfReferencesOf = perProgram((program, bean: TypeDecl): SelfReference[] => {
  const hierarchy = program.hierarchyOf(bean);
  return program.fieldsOf(bean).flatMap((field) => {
    const getter = PROVIDER_GETTERS.get(simpleName(field.type?.name ?? '')) ?? '';
    const ref = getter ? field.type?.args[0] : field.type;
    const isNamed = ref && hierarchy.some(({ name }) => name === simpleName(ref.name));
    const type = isNamed && !field.isStatic ? program.resolveType(ref).decl : undefined;
    if (!type || !hierarchy.includes(type) || field.initializer || holdsThis(field)) return [];
    // A decorator holds another implementation of its own interface.
    const isOnlyOne = [type, ...program.subtypesOf(type)].filter(isConcrete).length <= 1;
    return isOnlyOne || /self|proxy/i.test(field.name) ? [{ field, type, getter }] : [];
  });
});

function holdsThis({ name, owner }: FieldDecl): boolean {
  return owner.file.text
    .split(/\s*=\s*this\s*[;\r\n}]/)
    .slice(0, -1)
    .some((before) => before.endsWith(name));
}

/** The members that run while the bean is being made, when a reference to it cannot be used yet. */
export const startUpCodeOf = perProgram((program, bean: TypeDecl): Set<Member> => {
  const members = new Set(
    program
      .hierarchyOf(bean)
      .flatMap(membersOf)
      .filter((each) => isLifecycle(program, each)),
  );
  for (const member of members) {
    for (const node of nodesIn(member)) {
      const target = node.kind === 'call' || node.kind === 'reference' ? program.targetOf(node) : undefined;
      for (const method of target?.selfType ? target.methods : []) {
        members.add(method).add(program.implementationOf(method, bean));
      }
    }
  }
  return members;
});
