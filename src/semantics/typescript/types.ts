import type { Node, NodeOf } from '../../model/code.js';
import type { Member, SourceFile, TypeDecl, TypeRef } from '../../model/declarations.js';
import { contains } from '../../model/span.js';
import { bodyOf, calledName } from '../../model/walk.js';
import { groupBy } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import { returnsOf } from './code/calls.js';
import type { Evaluator } from './code/evaluator.js';
import { isFunctionParameter, isMethodParameter, memberWithThisAt, withoutCasts } from './code/scopes.js';
import type { Linker } from './modules/linker.js';
import type { TypeScriptProgram } from './program.js';
import { UNKNOWN, type Value } from './values.js';

/** Generic types through which the members of their first argument are still called. */
const TRANSPARENT = [
  'Promise',
  'Readonly',
  'Pick',
  'Omit',
  'Partial',
  'AsyncProxy',
  'WrapperType',
  'Relation',
];

/** `moduleRef.get(Orders)`, `inject(Orders)` and their kin. */
const LOOKUPS = ['get', 'resolve', 'inject', 'getAsync', 'create'];

const MAX_STEPS = 40;

/** Declared types, as far as names alone tell them. */
export class Types {
  /** The types and methods of a file that declare a type parameter, by its name. */
  private readonly genericsOf = memoize((file: SourceFile) => {
    const holders = [...new Set([...file.types, ...this.program().classesOf(file)])].flatMap((type) => [
      type,
      ...type.methods,
    ]);
    const declared = holders.flatMap(({ typeParameters, span }) =>
      typeParameters.map(({ name }) => ({ name, span })),
    );
    return groupBy(declared, ({ name }) => name);
  });

  private readonly classesByName = memoize((file: SourceFile) =>
    groupBy(this.program().classesOf(file), ({ name }) => name),
  );

  constructor(
    private readonly program: () => TypeScriptProgram,
    private readonly linker: Linker,
    private readonly evaluator: Evaluator,
  ) {}

  resolve(ref: TypeRef): Value {
    const [first, ...rest] = ref.name.split('.');
    const file = this.program().fileOf(ref);
    if (ref.kind !== 'named' || !first || this.isTypeParameter(ref, file)) return UNKNOWN;
    const linked = this.linker.nameIn(file, first, 'type');
    if (!linked) return this.unlinked(ref, file);
    return rest.reduce((value, name) => {
      const exported = value.kind === 'module' && this.linker.exportOf(value.file, name, 'type');
      return exported ? this.evaluator.linked(exported) : this.evaluator.propertyOf(value, name);
    }, this.evaluator.linked(linked));
  }

  private unlinked(ref: TypeRef, file: SourceFile): Value {
    if (this.program().importOf(ref.name, file)) return UNKNOWN;
    const [decl, ...others] = this.classesByName(file).get(ref.name) ?? [];
    if (!decl) return { kind: 'external', from: '', name: ref.name };
    return others.length === 0 ? { kind: 'type', decl } : UNKNOWN;
  }

  private isTypeParameter({ name, span }: TypeRef, file: SourceFile): boolean {
    return (
      this.genericsOf(file)
        .get(name)
        ?.some((holder) => contains(holder.span, span)) ?? false
    );
  }

  classOf(node: Node, steps = MAX_STEPS): TypeDecl | undefined {
    if (steps === 0) return undefined;
    const next = (inner: Node | undefined) => inner && this.classOf(inner, steps - 1);
    switch (node.kind) {
      case 'this':
        return instanceOwner(memberWithThisAt(node));
      case 'new':
        return this.classNamed(node.type);
      case 'cast':
        return this.classNamed(node.type) ?? next(node.value);
      case 'name': {
        const variable = this.program().variableOf(node);
        if (!variable) return this.classOfImport(node, steps);
        const hasValue = !isMethodParameter(variable) && !isFunctionParameter(variable);
        return this.classNamed(variable.type) ?? (hasValue ? next(variable.value) : undefined);
      }
      case 'member': {
        const member = this.memberAt(node, steps);
        return member?.declares === 'method' && member.kind === 'method'
          ? undefined
          : this.yieldedBy(member, steps);
      }
      case 'call':
        return this.returnedBy(node, steps);
      default:
        return undefined;
    }
  }

  private classOfImport(node: NodeOf<'name'>, steps: number): TypeDecl | undefined {
    const linked = this.linker.nameIn(this.program().fileOf(node), node.name, 'value');
    if (linked?.kind !== 'variable') return undefined;
    return this.classNamed(linked.type) ?? (linked.value && this.classOf(linked.value, steps - 1));
  }

  private memberAt(node: NodeOf<'member'>, steps: number): Member | undefined {
    const owner = this.classOf(node.object, steps - 1);
    return owner && this.program().memberNamed(owner, node.name);
  }

  /** The class of a field, or of what a getter or method returns. */
  private yieldedBy(member: Member | undefined, steps: number): TypeDecl | undefined {
    if (!member) return undefined;
    const declared = member.declares === 'field' ? member.type : member.returnType;
    if (declared) return this.classNamed(declared);
    const root = bodyOf(member)?.root;
    const result = root && returnsOf(root)[0]?.value;
    return result && this.classOf(result, Math.floor(steps / 2));
  }

  private returnedBy(call: NodeOf<'call'>, steps: number): TypeDecl | undefined {
    const callee = withoutCasts(call.callee);
    if (LOOKUPS.includes(calledName(call) ?? '')) {
      const token = this.program().evaluate(call.args[0]?.value);
      const found = token.kind === 'type' ? token.decl : this.classNamed(call.typeArgs[0]);
      if (found?.kind === 'class') return found;
    }
    return callee.kind === 'member' ? this.yieldedBy(this.memberAt(callee, steps), steps) : undefined;
  }

  private classNamed(ref: TypeRef | undefined, steps = MAX_STEPS): TypeDecl | undefined {
    if (!ref || steps === 0) return undefined;
    if (ref.kind === 'union') {
      const parts = ref.args.filter(({ name }) => name !== 'undefined' && name !== 'null');
      return parts.length === 1 ? this.classNamed(parts[0], steps - 1) : undefined;
    }
    if (TRANSPARENT.includes(ref.name)) return this.classNamed(ref.args[0], steps - 1);
    const type = this.resolve(ref);
    if (type.kind !== 'type') return undefined;
    if (type.decl.kind === 'alias') return this.classNamed(type.decl.extends, steps - 1);
    return type.decl.kind === 'class' ? type.decl : undefined;
  }
}

function instanceOwner(member: Member | undefined): TypeDecl | undefined {
  return member && !member.isStatic ? member.owner : undefined;
}
