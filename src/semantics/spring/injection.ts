import { dirname } from 'node:path/posix';
import { AUTOWIRED, INJECT, LAZY, QUALIFIERS, RESOURCE } from '../../frameworks/spring-beans.js';
import type { FieldDecl, MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanOf, isBeanMethod, stringsIn } from './beans.js';
import { perProgram } from './per-program.js';

/** A field or parameter that the container fills. */
export interface InjectionPoint {
  target: FieldDecl | ParameterDecl;
  /** `lombok` is a field that a generated constructor takes. */
  via: 'field' | 'setter' | 'constructor' | 'lombok' | 'bean-method';
  isLazy: boolean;
  /** The bean name that it asks for. */
  qualifier?: string;
}

const INJECTING = [AUTOWIRED, ...INJECT, ...RESOURCE];
const NO_ARGS = 'lombok.NoArgsConstructor';
export const REQUIRED_ARGS = ['lombok.RequiredArgsConstructor', 'lombok.Data'];
const ALL_ARGS = ['lombok.AllArgsConstructor', 'lombok.Value'];

/** Those that the type itself declares. */
export const injectionPointsOf = perProgram((program, type: TypeDecl): InjectionPoint[] => {
  const injects = (member: FieldDecl | MethodDecl) =>
    !member.isStatic && program.annotationsOn(member, INJECTING).length > 0;
  const parameters = (methods: MethodDecl[], via: InjectionPoint['via']) =>
    methods.flatMap((method) => method.parameters.map((parameter) => point(program, parameter, via)));
  const methods = type.methods.filter(({ kind }) => kind === 'method');
  const generated = lombokFields(program, type);
  return [
    ...generated.map((field) => point(program, field, 'lombok')),
    ...parameters(injectedConstructors(program, type), 'constructor'),
    ...type.fields
      .filter((field) => !field.parameter && injects(field) && !generated.includes(field))
      .map((field) => point(program, field, 'field')),
    ...parameters(methods.filter(injects), 'setter'),
    ...parameters(
      methods.filter((method) => isBeanMethod(program, method)),
      'bean-method',
    ),
  ];
});

function point(
  program: JvmProgram,
  target: FieldDecl | ParameterDecl,
  via: InjectionPoint['via'],
): InjectionPoint {
  const places =
    target.declares === 'parameter' && via !== 'bean-method' ? [target, target.method] : [target];
  const read = (names: string[]) => places.flatMap((place) => program.annotationsOn(place, names));
  const reaches = (name: string) => via !== 'lombok' || lombokCopies(program, target, name);
  const [lazy] = read([LAZY]).filter(({ name }) => reaches(name));
  const laziness = lazy?.attribute('value');
  const onConstructor = via === 'lombok' && hasLazyConstructor(program, (target as FieldDecl).owner);
  const [qualifier] = read([...QUALIFIERS, ...RESOURCE]).flatMap((found) =>
    stringsIn(program, found.attribute('value', 'name')),
  );
  const isLazy =
    onConstructor || (lazy !== undefined && (!laziness || program.constantOf(laziness) !== false));
  return { target, via, isLazy, qualifier };
}

/** Spring takes the constructor that is marked, or else the only one. */
function injectedConstructors(program: JvmProgram, type: TypeDecl): MethodDecl[] {
  const constructors = type.methods.filter(({ kind }) => kind === 'constructor');
  const marked = constructors.filter((each) => program.annotationsOn(each, INJECTING).length > 0);
  if (marked.length > 0) return marked;
  const hasGenerated = program.annotationsOn(type, [NO_ARGS]).length > 0;
  return constructors.length === 1 && !hasGenerated && isBuiltBySpring(program, type) ? constructors : [];
}

function lombokFields(program: JvmProgram, type: TypeDecl): FieldDecl[] {
  const generators = program
    .annotationsOn(type, [...REQUIRED_ARGS, ...ALL_ARGS, NO_ARGS])
    .map(({ name }) => name);
  const explicit = generators.filter((name) => name.endsWith('Constructor'));
  const [only, second] = explicit.length > 0 ? explicit : generators;
  const hasOwn = type.methods.some(({ kind }) => kind === 'constructor');
  if (!only || second || only === NO_ARGS || hasOwn || !isBuiltBySpring(program, type)) return [];
  return type.fields.filter((field) => {
    if (field.isStatic) return false;
    if (program.isFinal(field)) return !field.initializer;
    return (
      ALL_ARGS.includes(only) ||
      (!field.initializer && program.annotationsOn(field, ['lombok.NonNull']).length > 0)
    );
  });
}

function isBuiltBySpring(program: JvmProgram, type: TypeDecl): boolean {
  const via = type.isAbstract ? undefined : beanOf(program, type)?.via;
  return via === 'stereotype' || via === 'import' || via === 'registered';
}

function hasLazyConstructor(program: JvmProgram, type: TypeDecl): boolean {
  return program
    .annotationsOn(type, [...REQUIRED_ARGS, ...ALL_ARGS])
    .some(({ written }) => /\bLazy\b/.test(program.textOf(written.span)));
}

/** Lombok repeats a field's annotation on the constructor parameter only when a lombok.config lists it. */
function lombokCopies(program: JvmProgram, field: FieldDecl | ParameterDecl, annotation: string): boolean {
  const listed = new RegExp(
    String.raw`^\s*lombok\.copyableAnnotations\s*\+=.*\b${simpleName(annotation)}\b`,
    'im',
  );
  const roots = program.workspace.modules.map(({ root }) => root);
  const isInBuild = (folder: string) => roots.some((root) => `${folder}/`.startsWith(`${root}/`));
  for (
    let folder = dirname(field.span.file);
    isInBuild(folder) && folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    if (listed.test(program.workspace.textOf(`${folder}/lombok.config`) ?? '')) return true;
  }
  return false;
}
