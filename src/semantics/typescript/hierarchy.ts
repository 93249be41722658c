import type { Member, SourceFile, TypeDecl } from '../../model/declarations.js';
import { membersOf } from '../../model/walk.js';
import { getOrCompute, memoize, once } from '../../support/memoize.js';
import type { Source } from '../../workspace/workspace.js';
import type { TypeScriptProgram } from './program.js';
import { type Bindings, isExport, type Value } from './values.js';

type Hierarchy = Pick<
  TypeScriptProgram,
  'baseOf' | 'hierarchyOf' | 'subclassesOf' | 'methodsOf' | 'fieldsOf' | 'memberNamed'
>;

const keyOf = (name: string, isStatic: boolean) => (isStatic ? `static ${name}` : name);

const ownMembersOf = memoize((type: TypeDecl) => {
  const callable = membersOf(type).filter((each) => each.declares === 'field' || each.kind !== 'setter');
  return new Map(callable.map((member) => [keyOf(member.name, member.isStatic), member]));
});

export function hierarchyQuestions(program: () => TypeScriptProgram, sources: Source[]): Hierarchy {
  function baseWith(type: TypeDecl, bindings: Bindings | undefined): Value | undefined {
    const base = type.extendsExpression && program().evaluate({ node: type.extendsExpression, bindings });
    const isMixin = base?.kind === 'call' && isExport(base.callee, '@nestjs/common', 'mixin');
    return isMixin ? program().evaluate(base.args[0]) : base;
  }

  const hierarchyOf = memoize((type: TypeDecl): TypeDecl[] => {
    const found = new Set([type]);
    let base = baseWith(type, undefined);
    for (; base?.kind === 'type' && !found.has(base.decl); base = baseWith(base.decl, base.bindings)) {
      found.add(base.decl);
    }
    return [...found];
  });

  const extending = once(() => sources.filter(({ text }) => /\bclass\b[^;]{0,400}?\bextends\b/.test(text)));

  /** A subclass names its base, unless a function makes the base or an export renames it. */
  function filesExtending(base: TypeDecl): SourceFile[] {
    const isRenamed = base.file.exports.some(
      ({ name, exportedName }) => name === base.name && exportedName !== name,
    );
    const isNamed = base.file.types.includes(base) && !isRenamed;
    const found = new Set(extending().filter(({ text }) => !isNamed || text.includes(base.name)));
    return found.size === 0 ? [] : program().filesWhere((source) => found.has(source));
  }

  const subclassesOf = memoize((type: TypeDecl): TypeDecl[] => {
    const found = new Set([type]);
    for (const base of found) {
      for (const candidate of filesExtending(base).flatMap((file) => program().classesOf(file))) {
        if (hierarchyOf(candidate).includes(type)) found.add(candidate);
      }
    }
    return [...found].slice(1);
  });

  function inherited<M extends Member>(type: TypeDecl, own: (type: TypeDecl) => M[]): M[] {
    const members = new Map<string, M>();
    for (const member of hierarchyOf(type).flatMap(own)) {
      const accessor = member.declares === 'method' && member.kind === 'setter' ? 'set ' : '';
      if (!member.isStatic) getOrCompute(members, accessor + member.name, () => member);
    }
    return [...members.values()];
  }

  return {
    baseOf: memoize((type: TypeDecl) => baseWith(type, undefined)),
    hierarchyOf,
    subclassesOf,
    methodsOf: memoize((type: TypeDecl) =>
      inherited(type, (each) => each.methods.filter((method) => method.kind !== 'constructor')),
    ),
    fieldsOf: memoize((type: TypeDecl) => inherited(type, (each) => each.fields)),
    memberNamed(type, name, isStatic = false) {
      const key = keyOf(name, isStatic);
      // Asked before the hierarchy, which may be what is being worked out.
      const own = ownMembersOf(type).get(key);
      if (own || !type.extendsExpression) return own;
      const owner = hierarchyOf(type).find((each) => ownMembersOf(each).has(key));
      return owner && ownMembersOf(owner).get(key);
    },
  };
}
