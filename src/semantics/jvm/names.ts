import { BOXES, JDK_PACKAGES, KOTLIN_BUILT_INS } from '../../frameworks/jdk.js';
import type { Annotation, SourceFile, TypeDecl, TypeParameter, TypeRef } from '../../model/declarations.js';
import { contains, type Span } from '../../model/span.js';
import { bodyOf } from '../../model/walk.js';
import { cached, memoize } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import { type Frame, framesAround, localTypesAt } from './scope.js';
import type { Sources } from './sources.js';

export interface ResolvedName {
  name: string;
  /** False when nothing in view declares or imports it by name: a qualified or wildcard-imported library type. */
  isSettled: boolean;
  /** Set where finding it cost no further parse. */
  decl?: TypeDecl;
  variable?: TypeParameter;
}

const importsOf = memoize(({ imports }: SourceFile) => ({
  single: new Map(imports.filter((it) => it.name !== '*').map((it) => [it.localName, it])),
  wildcards: imports.filter((it) => it.name === '*').map((it) => it.from),
}));

/** Type names, by the scoping rules of Java and Kotlin. */
export class Names {
  constructor(
    private readonly sources: Sources,
    private readonly hierarchyOf: (type: TypeDecl) => readonly TypeDecl[],
  ) {}

  readonly resolveWritten = cached((written: Annotation | TypeRef) =>
    this.resolve(written.name, written.span),
  );

  resolve(name: string, span: Span): ResolvedName {
    if (BOXES.has(name) || name === 'void') return { name, isSettled: true };
    const dot = name.indexOf('.');
    const head = this.resolveSimple(dot < 0 ? name : name.slice(0, dot), span);
    if (!head) return { name, isSettled: false };
    return dot < 0 ? head : { name: head.name + name.slice(dot), isSettled: true };
  }

  whichOf(written: Annotation | TypeRef, qualifiedNames: readonly string[]): string | undefined {
    const file = this.sources.fileOf(written.span);
    // Java cannot rename a type, so most questions end here.
    if (file.language === 'java' && !qualifiedNames.some((name) => name.endsWith(written.name)))
      return undefined;

    const { name, isSettled } = this.throughAlias(this.resolveWritten(written), written.span);
    if (qualifiedNames.includes(name)) return name;
    if (isSettled) return undefined;
    const candidates = [file.packageName, ...importsOf(file).wildcards].map((from) => `${from}.${name}`);
    return (
      candidates.find((candidate) => qualifiedNames.includes(candidate)) ??
      qualifiedNames.find(
        (candidate) => simpleName(candidate) === name && isInImportedModule(file, candidate),
      )
    );
  }

  /** What a Kotlin `typealias` stands for. */
  aliased({ name }: ResolvedName, span: Span): TypeDecl | undefined {
    if (!this.sources.index.isAlias(simpleName(name))) return undefined;
    const decl = this.sources.typeNamed(name, this.sources.moduleOf(span));
    return decl?.kind === 'alias' ? decl : undefined;
  }

  private throughAlias(resolved: ResolvedName, span: Span): ResolvedName {
    const target = this.aliased(resolved, span)?.extends;
    return target ? this.resolveWritten(target) : resolved;
  }

  private resolveSimple(name: string, span: Span): ResolvedName | undefined {
    const file = this.sources.fileOf(span);
    const frames = framesAround(file, span);
    for (const frame of frames) {
      const declared = declaredIn(frame, name, span);
      if (declared) return declared;
    }
    const own = file.types.find((type) => type.name === name);
    if (own) return settled(own);

    const { single, wildcards } = importsOf(file);
    const imported = single.get(name);
    if (imported) return { name: qualify(imported.from, imported.name), isSettled: true };

    const builtIn = builtInNamed(name, file);
    // Asking for inherited member types parses every supertype, which `String` does not deserve.
    const inherited = builtIn ? undefined : this.inheritedMember(frames, name, span);
    if (inherited) return settled(inherited);

    const module = this.sources.moduleOf(span);
    const from = [file.packageName, ...wildcards].find(
      (holder) =>
        this.sources.hasTopLevel(holder, name, module) ||
        JDK_PACKAGES[holder]?.includes(name) ||
        (/\.[A-Z]/.test(holder) && this.sources.typeNamed(`${holder}.${name}`, module)),
    );
    const qualified = from === undefined ? builtIn : qualify(from, name);
    return qualified === undefined ? undefined : { name: qualified, isSettled: true };
  }

  private inheritedMember(frames: Frame[], name: string, span: Span): TypeDecl | undefined {
    if (!/^[^a-z]/.test(name)) return undefined;
    for (const { type } of frames) {
      const holders = type.bodySpan && contains(type.bodySpan, span) ? this.hierarchyOf(type) : [];
      for (const holder of holders) {
        const member = holder.nested.find(
          (nested) => nested.name === name && nested.visibility !== 'private',
        );
        if (member) return member;
      }
    }
    return undefined;
  }
}

function declaredIn({ type, member }: Frame, name: string, span: Span): ResolvedName | undefined {
  const isNamed = (it: { name: string }) => it.name === name;
  const ofMethod = member?.declares === 'method' ? member.typeParameters.find(isNamed) : undefined;
  const variable = ofMethod ?? type.typeParameters.find(isNamed);
  if (variable) return { name, isSettled: true, variable };
  const local = localTypesAt(member && bodyOf(member), span).find(isNamed);
  // A class's own annotations stand outside the scope of its member types.
  const decl = local ?? (span.start < type.nameSpan.start ? undefined : type.nested.find(isNamed));
  return decl && settled(decl);
}

function builtInNamed(name: string, { language }: SourceFile): string | undefined {
  const kotlin = language === 'kotlin' ? KOTLIN_BUILT_INS.get(name) : undefined;
  return kotlin ?? (JDK_PACKAGES['java.lang']?.includes(name) ? `java.lang.${name}` : undefined);
}

/** What a module exports is not in the source, so its vendor stands in: `spring.tx` may hold `org.springframework...`. */
function isInImportedModule({ text }: SourceFile, qualifiedName: string): boolean {
  const vendors = [...text.matchAll(/\bimport\s+module\s+(\w+)/g)].map((match) => match[1] as string);
  return vendors.some((vendor) => vendor !== 'java' && qualifiedName.includes(vendor));
}

function settled(decl: TypeDecl): ResolvedName {
  return { name: decl.qualifiedName, isSettled: true, decl };
}

function qualify(holder: string, name: string): string {
  return holder ? `${holder}.${name}` : name;
}
