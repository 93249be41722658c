import { BEAN, IMPORTERS, STEREOTYPES } from '../../frameworks/spring-beans.js';
import type { Node } from '../../model/code.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { descendantsOf } from '../../model/walk.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { elementsOf } from '../jvm/values.js';
import { perProgram } from './per-program.js';
import { xmlElementsOf } from './xml.js';

/** One way in which a class gets into the container. */
export interface Bean {
  type: TypeDecl;
  /** The name, then the aliases. */
  names: string[];
  via: 'stereotype' | 'bean-method' | 'import' | 'xml' | 'registered';
  origin: Span;
  /** The `@Bean` method or the importing class. */
  declaredBy?: MethodDecl | TypeDecl;
}

/** The cheap test that settles most classes. Undefined says that no registration is in view, not that none exists. */
export function beanOf(program: JvmProgram, type: TypeDecl): Bean | undefined {
  return stereotypeBean(program, type) ?? registrationsOf(program, type)[0];
}

export const registrationsOf = perProgram((program, type: TypeDecl): Bean[] => {
  const stereotype = stereotypeBean(program, type);
  return [
    ...(stereotype ? [stereotype] : []),
    ...factoryBeans(program, type),
    ...(importedBeans(program).get(type) ?? []),
    ...(listedBeans(program).get(type.qualifiedName) ?? []).map((bean) => ({ ...bean, type })),
  ];
});

export const beanMethodsIn = memoize((program: JvmProgram): MethodDecl[] =>
  program
    .typesUsing([BEAN])
    .flatMap((type) => type.methods.filter((method) => isBeanMethod(program, method))),
);

export function isBeanMethod(program: JvmProgram, method: MethodDecl): boolean {
  return program.annotationsOn(method, [BEAN]).length > 0;
}

export function beanNamesOf(program: JvmProgram, method: MethodDecl): string[] {
  const stated = stringsIn(program, program.annotationsOn(method, [BEAN])[0]?.attribute('value', 'name'));
  return stated.length > 0 ? stated : [method.name];
}

/** The constant strings of an attribute that takes one or several. */
export function stringsIn(program: JvmProgram, value: Node | undefined): string[] {
  return elementsOf(value)
    .map((element) => program.constantOf(element))
    .filter((constant): constant is string => typeof constant === 'string' && constant !== '');
}

function stereotypeBean(program: JvmProgram, type: TypeDecl): Bean | undefined {
  const [found] = type.kind === 'annotation' ? [] : program.annotationsOn(type, STEREOTYPES);
  if (!found) return undefined;
  // The `value` of a controller advice names packages.
  const stated = found.name.endsWith('Advice') ? [] : stringsIn(program, found.attribute('value'));
  const names = stated.length > 0 ? stated : [defaultName(type)];
  return { type, names, via: 'stereotype', origin: found.written.span };
}

/** As `Introspector.decapitalize` has it: `URLService` keeps its capital. */
function defaultName(type: TypeDecl): string {
  const { packageName } = type.file;
  const name = packageName ? type.qualifiedName.slice(packageName.length + 1) : type.qualifiedName;
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

/** The `@Bean` methods by each word in them, so that only those naming a class are parsed for it. */
const beanMethodsByWord = memoize((program: JvmProgram) => {
  const index = new Map<string, MethodDecl[]>();
  for (const method of beanMethodsIn(program)) {
    for (const word of new Set(program.textOf(method.span).match(/[\p{L}_$][\p{L}\p{N}_$]*/gu))) {
      getOrCompute(index, word, () => []).push(method);
    }
  }
  return index;
});

function factoryBeans(program: JvmProgram, type: TypeDecl): Bean[] {
  return (beanMethodsByWord(program).get(type.name) ?? [])
    .filter((method) => productsOf(program, method).includes(type))
    .map((method) => ({
      type,
      names: beanNamesOf(program, method),
      via: 'bean-method',
      origin: method.nameSpan,
      declaredBy: method,
    }));
}

/** The project's classes that a `@Bean` method returns: the declared one, and those it builds that fit it. */
export const productsOf = perProgram((program, method: MethodDecl): TypeDecl[] => {
  const declared = method.returnType && program.resolveType(method.returnType);
  const built = (method.body ? descendantsOf(method.body.root) : []).flatMap((node) => {
    const type = program.constructedBy(node)?.decl;
    const isReturned = node.parent?.kind === 'return' || node.parent?.kind === 'conditional';
    const isKept =
      node.parent?.kind === 'variable' && declared && type && program.isSubtype(type, declared.name);
    return type && (isReturned || isKept) ? [type] : [];
  });
  return [...new Set([...built, ...(declared?.decl ? [declared.decl] : [])])];
});

const importedBeans = memoize((program: JvmProgram) => {
  const imported = new Map<TypeDecl, Bean[]>();
  for (const declaredBy of program.typesUsing(IMPORTERS).filter(({ kind }) => kind !== 'annotation')) {
    for (const found of program.annotationsOn(declaredBy, IMPORTERS)) {
      for (const element of elementsOf(found.attribute('value', 'classes'))) {
        const type = program.classOf(element)?.decl;
        if (!type) continue;
        const bean: Bean = {
          type,
          names: [type.qualifiedName],
          via: 'import',
          origin: element.span,
          declaredBy,
        };
        getOrCompute(imported, type, () => []).push(bean);
      }
    }
  }
  return imported;
});

/** What XML files and Boot's registration files name, by qualified name. */
const listedBeans = memoize((program: JvmProgram) => {
  const listed = new Map<string, Omit<Bean, 'type'>[]>();
  const beansNamed = (name: string) => getOrCompute(listed, name.replaceAll('$', '.'), () => []);
  for (const module of program.workspace.modules.filter(({ build }) => build !== 'npm')) {
    for (const { name, attributes, span } of xmlElementsOf(module)) {
      if (name !== 'bean' || !attributes.class) continue;
      const names = `${attributes.id ?? ''} ${attributes.name ?? ''}`.match(/[^\s,;]+/g) ?? [
        attributes.class,
      ];
      beansNamed(attributes.class).push({ names, via: 'xml', origin: span });
    }
    for (const name of module.jvm.registeredTypes()) {
      const type = program.typeNamed(name.replaceAll('$', '.'), module);
      if (type) beansNamed(name).push({ names: [name], via: 'registered', origin: type.nameSpan });
    }
  }
  return listed;
});
