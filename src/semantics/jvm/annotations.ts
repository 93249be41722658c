import type { Node } from '../../model/code.js';
import type { Annotation, Declaration, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { typesOf } from '../../model/walk.js';
import { cached, getOrCompute } from '../../support/memoize.js';
import { simpleName } from '../../support/words.js';
import type { Source } from '../../workspace/workspace.js';
import type { Names } from './names.js';
import type { FoundAnnotation, JvmProgram } from './program.js';
import { mayDefineAnnotation } from './source-index.js';
import type { Sources } from './sources.js';
import { attributeOf } from './values.js';

const ALIAS_FOR = ['org.springframework.core.annotation.AliasFor'];

/** Real annotations are composed two or three deep. */
const MAX_DEPTH = 20;

/** From the annotation on the declaration, through composed ones, to the one in question. */
type Path = [Annotation, ...Annotation[]];

/** Finds annotations through the project's composed ones, and merges their attributes as Spring does. */
export class Annotations {
  private readonly users = new Map<string, Source[]>();

  constructor(
    private readonly sources: Sources,
    private readonly names: Names,
    private readonly values: Pick<JvmProgram, 'constantOf'>,
  ) {}

  readonly typeOf = cached((annotation: Annotation): TypeDecl | undefined => {
    const { name, decl } = this.names.resolveWritten(annotation);
    const type = decl ?? this.sources.typeNamed(name, this.sources.moduleOf(annotation.span));
    return type?.kind === 'annotation' ? type : undefined;
  });

  /** Breadth first, so that the nearest declaration of an annotation comes first. */
  private readonly pathsOn = cached((declaration: Declaration): Path[] => {
    const paths = declaration.annotations.map((annotation): Path => [annotation]);
    const expanded = new Set<TypeDecl>();
    for (const path of paths) {
      const composed = this.typeOf(last(path));
      if (!composed || expanded.has(composed) || path.length > MAX_DEPTH) continue;
      expanded.add(composed);
      for (const meta of composed.annotations) paths.push([...path, meta]);
    }
    return paths;
  });

  on(declaration: Declaration, qualifiedNames: readonly string[]): FoundAnnotation[] {
    if (declaration.annotations.length === 0) return [];
    const found: FoundAnnotation[] = [];
    for (const path of this.pathsOn(declaration)) {
      const name = this.names.whichOf(last(path), qualifiedNames);
      if (!name) continue;
      const attribute = (...aliases: string[]) => this.attribute(path, aliases);
      found.push({ name, written: path[0], isDirect: path.length === 1, on: declaration, attribute });
    }
    return found;
  }

  typesUsing(qualifiedNames: readonly string[], where: (text: string) => boolean = () => true): TypeDecl[] {
    const users = () =>
      getOrCompute(this.users, qualifiedNames.join(), () =>
        [...this.withComposed(qualifiedNames)].flatMap((name) => this.sources.index.annotatedWith(name)),
      );
    return this.sources.shortlist(() => users().filter(({ text }) => where(text))).flatMap(typesOf);
  }

  /** The simple names under which the annotations can appear. */
  private withComposed(qualifiedNames: readonly string[]): Set<string> {
    const names = new Set(qualifiedNames.map(simpleName));
    for (const name of names) {
      const files = this.sources.parse(this.sources.index.annotatedWith(name).filter(mayDefineAnnotation));
      for (const type of files.flatMap(typesOf)) {
        if (names.has(type.name)) continue;
        const carries = type.kind === 'annotation' && this.on(type, qualifiedNames).length > 0;
        const renames =
          type.kind === 'alias' && type.extends && this.names.whichOf(type.extends, qualifiedNames);
        if (carries || renames) names.add(type.name);
      }
    }
    return names;
  }

  private attribute(path: Path, aliases: string[]): Node | undefined {
    for (let depth = 1; depth < path.length; depth++) {
      const outer = path.slice(0, depth) as Path;
      const overrides = (this.typeOf(last(outer))?.methods ?? []).filter((method) =>
        aliases.includes(this.overriddenAttribute(method, last(path)) ?? ''),
      );
      if (overrides.length === 0) continue;
      const given = this.attribute(
        outer,
        overrides.map((method) => method.name),
      );
      return given ?? overrides[0]?.defaultValue;
    }
    return attributeOf(last(path), ...aliases);
  }

  /** The attribute of `meta` that a composed annotation's attribute stands for: by `@AliasFor`, else by its name. */
  private overriddenAttribute(method: MethodDecl, meta: Annotation): string | undefined {
    const alias = method.annotations.find((annotation) => this.names.whichOf(annotation, ALIAS_FOR));
    if (!alias) return method.name === 'value' ? undefined : method.name;
    const target = attributeOf(alias, 'annotation');
    if (target?.kind !== 'classLiteral' || simpleName(target.type.name) !== simpleName(meta.name))
      return undefined;
    const named = attributeOf(alias, 'attribute', 'value');
    return named ? String(this.values.constantOf(named)) : method.name;
  }
}

function last(path: Path): Annotation {
  return path.at(-1) as Annotation;
}
