import { BOOT_APPLICATION, COMPONENT_SCAN, COMPONENT_SCANS } from '../../frameworks/spring-beans.js';
import type { Node } from '../../model/code.js';
import type { TypeDecl } from '../../model/declarations.js';
import { bodyOf, descendantsOf, membersOf, ownerOf, typesOf } from '../../model/walk.js';
import type { JvmProgram } from '../jvm/program.js';
import { attributeOf, elementsOf } from '../jvm/values.js';
import type { Application } from './applications.js';
import { beanOf, registrationsOf, type Bean } from './beans.js';
import { perProgram } from './per-program.js';
import { isSpringElement, xmlElementsOf } from './xml.js';

/** What an application starts from. An empty package stands for all of them. */
interface Roots {
  types: Set<TypeDecl>;
  packages: string[];
}

/** Whether the source shows the application registering the class: by a scan, an import, a `@Bean` method or a file. */
export function isLoadedBy(program: JvmProgram, application: Application, type: TypeDecl): boolean {
  return isReached(program, application, rootsOf(program, application), type, new Set());
}

export function isScannedBy(program: JvmProgram, application: Application, type: TypeDecl): boolean {
  return application.modules.includes(program.moduleOf(type)) && covers(rootsOf(program, application), type);
}

function covers({ packages }: Roots, { file }: TypeDecl): boolean {
  return packages.some((name) => name === '' || `${file.packageName}.`.startsWith(`${name}.`));
}

function isReached(
  program: JvmProgram,
  application: Application,
  roots: Roots,
  type: TypeDecl,
  asked: Set<TypeDecl>,
): boolean {
  if (roots.types.has(type)) return true;
  if (asked.has(type) || !application.modules.includes(program.moduleOf(type))) return false;
  asked.add(type);
  const reaches = (other: TypeDecl | undefined) =>
    other !== undefined && isReached(program, application, roots, other, asked);
  const loads = ({ via, declaredBy, origin }: Bean) => {
    if (via === 'stereotype') return covers(roots, type) || reaches(type.outer);
    if (declaredBy) return reaches(ownerOf(declaredBy));
    return application.modules.includes(program.moduleOf({ span: origin }));
  };
  const first = beanOf(program, type);
  return (
    (first !== undefined && (loads(first) || registrationsOf(program, type).some(loads))) ||
    program.subtypesOf(type).some(reaches)
  );
}

const rootsOf = perProgram((program, application: Application): Roots => {
  const roots = startingRoots(program, application);
  const scanners = new Set(
    program
      .typesUsing([BOOT_APPLICATION, COMPONENT_SCAN, COMPONENT_SCANS])
      .filter((type) => type.kind !== 'annotation' && packagesScannedBy(program, type).length > 0),
  );
  // A scan can find a class that asks for a further scan.
  for (let before = -1; before !== scanners.size;) {
    before = scanners.size;
    for (const scanner of scanners) {
      if (!isReached(program, application, roots, scanner, new Set())) continue;
      scanners.delete(scanner);
      roots.packages.push(...packagesScannedBy(program, scanner));
    }
  }
  return roots;
});

function startingRoots(program: JvmProgram, { main, modules, isBoot }: Application): Roots {
  const xml = modules.flatMap(xmlElementsOf);
  const code = (main ? typesOf(main.file) : [])
    .flatMap(membersOf)
    .flatMap((member) => bodyOf(member)?.root ?? [])
    .concat(main?.file.topLevel?.root ?? [])
    .flatMap(descendantsOf);
  // Without Boot, a context may be handed packages or class names as text.
  const texts = isBoot
    ? []
    : [
        ...code.flatMap((node) => (node.kind === 'literal' && node.value ? [String(node.value)] : [])),
        ...xml.filter(({ name }) => name === 'param-value').map(({ text }) => text),
      ].flatMap((text) => text.split(/[\s,;]+/).filter(Boolean));
  const named = texts.flatMap((text) => (modules[0] && program.typeNamed(text, modules[0])) ?? []);
  const scans = xml
    .filter((element) => isSpringElement(element, 'context', 'component-scan'))
    .flatMap(({ attributes }) => packagesIn(attributes['base-package'] ?? ''));
  return {
    types: new Set([
      ...(main ? [main] : []),
      ...named,
      ...code.flatMap((node) => program.classOf(node)?.decl ?? []),
    ]),
    packages: [...scans, ...texts],
  };
}

function packagesScannedBy(program: JvmProgram, type: TypeDecl): string[] {
  type Attribute = (...aliases: string[]) => Node | undefined;
  const grouped = program
    .annotationsOn(type, [COMPONENT_SCANS])
    .flatMap((found) => elementsOf(found.attribute('value')))
    .flatMap((node) => (node.kind === 'annotation' ? node.annotation : []))
    .map(
      (scan): Attribute =>
        (...aliases) =>
          attributeOf(scan, ...aliases),
    );
  const scans = program
    .annotationsOn(type, [BOOT_APPLICATION, COMPONENT_SCAN])
    .map((found) => found.attribute);
  return [...scans, ...grouped].flatMap((attribute) => {
    const byName = elementsOf(attribute('value', 'basePackages', 'scanBasePackages')).flatMap((node) =>
      packagesIn(String(program.constantOf(node) ?? '')),
    );
    const byClass = elementsOf(attribute('basePackageClasses', 'scanBasePackageClasses')).map(
      (node) => program.classOf(node)?.name.replace(/(^|\.)[A-Z].*/, '') ?? '',
    );
    return byName.length + byClass.length > 0 ? [...byName, ...byClass] : [type.file.packageName];
  });
}

/** A pattern or a placeholder stands for all that its fixed part allows. */
function packagesIn(list: string): string[] {
  const names = list.match(/[^\s,;]+/g) ?? [''];
  return names.map((name) => name.replace(/\.?\w*[*?$].*|\.$/, ''));
}
