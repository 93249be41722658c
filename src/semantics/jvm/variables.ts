import type { Node, NodeOf } from '../../model/code.js';
import type { Body, FieldDecl, SourceFile, TypeDecl } from '../../model/declarations.js';
import { contains, type Span } from '../../model/span.js';
import { constructsAround, bodyOf, nodesOfKind } from '../../model/walk.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { Hierarchy } from './hierarchy.js';
import type { Variable } from './program.js';
import { type Frame, framesAround } from './scope.js';
import { type Sources, visibleFrom } from './sources.js';

/** Which local, parameter or field a name stands for. */
export class Variables {
  constructor(
    private readonly sources: Sources,
    private readonly hierarchy: Hierarchy,
  ) {}

  named(name: string, span: Span): Variable | undefined {
    const file = this.sources.fileOf(span);
    for (const frame of framesAround(file, span)) {
      const variable = this.inFrame(frame, name, span);
      if (variable) return variable;
    }
    return localAt(file.topLevel, name, span) ?? this.imported(file, name, span);
  }

  fieldIn(type: TypeDecl, name: string): FieldDecl | undefined {
    const own = fieldsByName(type).get(name);
    if (own) return own;
    for (const holder of this.hierarchy.hierarchyOf(type).flatMap(withCompanion)) {
      const field = fieldsByName(holder).get(name);
      if (field) return field;
    }
    return undefined;
  }

  private inFrame({ type, member }: Frame, name: string, span: Span): Variable | undefined {
    const isInitialisation = member?.declares === 'field' || member?.kind === 'initializer';
    // Kotlin's initialisers see the primary constructor's parameters.
    const primary =
      type.file.language === 'kotlin' ? type.methods.find((it) => it.kind === 'constructor') : undefined;
    const parameters = member?.declares === 'method' ? member.parameters : [];
    return (
      localAt(member && bodyOf(member), name, span) ??
      parameters.find((parameter) => parameter.name === name) ??
      this.fieldIn(type, name) ??
      (isInitialisation ? primary?.parameters.find((parameter) => parameter.name === name) : undefined)
    );
  }

  private imported(file: SourceFile, name: string, span: Span): Variable | undefined {
    const module = this.sources.moduleOf(span);
    const isKotlin = file.language === 'kotlin';
    const origins = file.imports
      .filter((it) => (it.isStatic || isKotlin) && (it.localName === name || it.name === '*'))
      .map((it) => ({ from: it.from, original: it.name === '*' ? name : it.name }));
    for (const { from, original } of isKotlin
      ? [...origins, { from: file.packageName, original: name }]
      : origins) {
      const holder = /^[A-Z]/.test(simpleName(from)) ? this.sources.typeNamed(from, module) : undefined;
      const variable = holder ? this.fieldIn(holder, original) : this.topLevelProperty(from, original, span);
      if (variable) return variable;
    }
    return undefined;
  }

  private topLevelProperty(packageName: string, name: string, span: Span): Variable | undefined {
    const declaring = visibleFrom(
      this.sources.moduleOf(span),
      this.sources.index.inPackage(packageName),
    ).filter(({ language, text }) => language === 'kotlin' && text.includes(`val ${name}`));
    return this.sources
      .parse(declaring)
      .flatMap(({ topLevel }) => (topLevel ? (localsOf(topLevel).get(name) ?? []) : []))
      .find(({ variable }) => !variable.parent?.parent)?.variable;
  }
}

export function withCompanion(type: TypeDecl): TypeDecl[] {
  return [type, ...type.nested.filter(({ modifiers }) => modifiers.some(({ name }) => name === 'companion'))];
}

/** The expression that a variable starts with. */
export function initialValueOf(variable: Variable): Node | undefined {
  if (!('declares' in variable)) return variable.value;
  const root = variable.declares === 'field' ? variable.initializer?.root : undefined;
  const [statement] = root?.kind === 'block' ? root.statements : [];
  return statement?.kind === 'return' ? statement.value : undefined;
}

const fieldsByName = memoize((type: TypeDecl) => new Map(type.fields.map((field) => [field.name, field])));

const localsOf = memoize((body: Body) => {
  const byName = new Map<string, { variable: NodeOf<'variable'>; scope: Span }[]>();
  for (const variable of nodesOfKind(body.root, 'variable')) {
    getOrCompute(byName, variable.name, () => []).push({ variable, scope: scopeOf(variable) ?? body.span });
  }
  return byName;
});

function scopeOf(variable: Node): Span | undefined {
  for (const node of constructsAround(variable)) {
    const isStatement = node.kind === 'other' && node.construct !== 'other';
    if (isStatement || node.kind === 'block' || node.kind === 'function' || node.kind === 'catch')
      return node.span;
  }
  return undefined;
}

function localAt(body: Body | undefined, name: string, span: Span): NodeOf<'variable'> | undefined {
  if (!body || !contains(body.span, span)) return undefined;
  return localsOf(body)
    .get(name)
    ?.findLast(({ variable, scope }) => {
      const isOwnInitialiser =
        variable.value?.kind !== 'function' && variable.value && contains(variable.value.span, span);
      return variable.span.start <= span.start && contains(scope, span) && !isOwnInitialiser;
    })?.variable;
}
