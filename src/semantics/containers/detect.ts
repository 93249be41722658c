import type { Container } from '../../config/config.js';
import { CDI_RUNTIME, CDI_RUNTIME_IMPORTS, CONTAINER_IMPORTS } from '../../frameworks/containers.js';
import type { SourceFile, TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';

/** The container that manages the type's instances. Spring, where nothing tells. */
export function containerOf(program: JvmProgram, type: TypeDecl): Container {
  return program.config.frameworks.container ?? containerOfFile(program, type.file);
}

/** CDI's annotations alone do not tell a standard container from Quarkus, which intercepts much more. */
export function containerAssumption(program: JvmProgram, type: TypeDecl): string | undefined {
  if (program.config.frameworks.container || containerOf(program, type) !== 'cdi') return undefined;
  if (modulesAround(program, program.moduleOf(type)).some((each) => hasCdiRuntime(program, each)))
    return undefined;
  return `This assumes that a standard CDI container manages \`${type.name}\`, not Quarkus; set \`frameworks.container\` to settle it.`;
}

/** The types outside Spring that may carry one of the annotations. Costs a Spring project nothing. */
export function containerTypesUsing(program: JvmProgram, annotations: readonly string[]): TypeDecl[] {
  if (annotations.length === 0 || containersIn(program).size === 0) return [];
  return program.typesUsing(annotations).filter((type) => containerOf(program, type) !== 'spring');
}

/** The containers other than Spring that some of the code may run in. */
export const containersIn = memoize((program: JvmProgram): Set<Container> => {
  const stated = program.config.frameworks.container;
  const inModule = (module: Module) => {
    const built = containerOfBuild(program, module);
    return built ? [built] : [containerOfModule(program, module), ...importedBy(program, module)];
  };
  const found = stated
    ? [stated]
    : program.workspace.modules.filter(({ build }) => build !== 'npm').flatMap(inModule);
  return new Set(found.filter((container) => container !== 'spring'));
});

/** The module, and those that have it on their class path. */
export const modulesAround = perProgram((program, module: Module): Module[] => [
  module,
  ...program.workspace.modules.filter(({ dependsOn }) => dependsOn.includes(module)),
]);

export function dependsOnLibrary({ dependencies }: Module, coordinates: RegExp): boolean {
  return dependencies.some(({ group, name }) => coordinates.test(`${group}:${name}`));
}

const containerOfFile = perProgram((program, file: SourceFile): Container => {
  const module = program.moduleOf({ span: { file: file.path, start: 0, end: 0 } });
  const built = containerOfBuild(program, module);
  if (built) return built;
  const imported = file.imports.map(({ from, name }) => `${from}.${name}`);
  const [own] =
    CONTAINER_IMPORTS.find(([, prefixes]) =>
      prefixes.some((prefix) => imported.some((name) => name.startsWith(prefix))),
    ) ?? [];
  const around = containerOfModule(program, module);
  // Quarkus implements CDI's API, and HK2's also turns up where Jersey is bridged to another container.
  const isInconclusive = own === 'hk2' || (own === 'cdi' && around === 'quarkus');
  return own && !isInconclusive ? own : around;
});

/** A parent may bring both Boot's BOM and Quarkus's to modules that use only one, or neither. */
const containerOfBuild = perProgram((program, module: Module): Container | undefined => {
  const { platform, bootVersion } = module.jvm;
  if (!bootVersion) return platform?.name;
  if (dependsOnLibrary(module, /^org\.springframework\.boot:/)) return 'spring';
  return platform?.name ?? (program.importsFrom(module, 'org.springframework') ? 'spring' : undefined);
});

const importedBy = perProgram((program, module: Module): Container[] =>
  CONTAINER_IMPORTS.filter(([, prefixes]) =>
    prefixes.some((prefix) => program.importsFrom(module, prefix)),
  ).map(([container]) => container),
);

/** What the module shows by itself. */
function shownBy(program: JvmProgram, module: Module): Container | undefined {
  const shown = containerOfBuild(program, module) ?? importedBy(program, module)[0];
  if (shown) return shown;
  if (program.importsFrom(module, 'org.springframework')) return 'spring';
  if (dependsOnLibrary(module, /^com\.google\.inject:/)) return 'guice';
  return dependsOnLibrary(module, CDI_RUNTIME) ? 'cdi' : undefined;
}

/** A library written against the standard APIs runs in the container of the modules that use it. */
const containerOfModule = perProgram((program, module: Module): Container => {
  const own = shownBy(program, module);
  if (own && own !== 'cdi') return own;
  const users = modulesAround(program, module).slice(1);
  const hosts = new Set(users.map((user) => shownBy(program, user)));
  const isAlsoStandard = users.some(
    (user) => shownBy(program, user) === 'cdi' && hasCdiRuntime(program, user),
  );
  if (hosts.has('quarkus') && !isAlsoStandard) return 'quarkus';
  return own ?? (hosts.has('spring') ? 'spring' : ([...hosts].find(Boolean) ?? 'spring'));
});

const hasCdiRuntime = perProgram(
  (program, module: Module) =>
    dependsOnLibrary(module, CDI_RUNTIME) ||
    CDI_RUNTIME_IMPORTS.some((prefix) => program.importsFrom(module, prefix)) ||
    // Quarkus ignores what beans.xml says, and has no WEB-INF.
    module.jvm
      .xml()
      .some(
        ({ span, children }) =>
          span.file.includes('/WEB-INF/') || (span.file.endsWith('/beans.xml') && children.length > 0),
      ),
);
