import { memoize } from '../../../support/memoize.js';
import { expandPlaceholders } from '../../formats/placeholders.js';
import { elementsAt, textAt } from '../../formats/xml.js';
import type { Dependency, XmlElement } from '../../workspace.js';
import type { Pom } from './poms.js';

const propertiesOf = memoize(
  (section: XmlElement) => new Map(elementsAt(section, 'properties/*').map((it) => [it.name, it.text])),
);

/** A POM with what it inherits. Every profile counts, since any may be the one that is deployed. */
export class EffectivePom {
  private readonly sections: XmlElement[];
  private readonly propertySections: XmlElement[];

  constructor(
    readonly pom: Pom,
    readonly lineage: Pom[],
  ) {
    this.sections = lineage.flatMap((it) => it.sections);
    // A profile that is off by default supplies only the properties that nothing else defines.
    const active = lineage.flatMap((it) =>
      it.sections.slice(0, it.sections.findIndex((section) => it.project.includes(section)) + 1),
    );
    this.propertySections = [...active, ...this.sections];
  }

  /** Nearest first. */
  elements(path: string): XmlElement[] {
    return elementsAt(this.sections, path);
  }

  /** The parent that is not on disk, if the lineage ends in one. */
  externalParent(): Dependency | undefined {
    const [parent] = elementsAt(this.lineage.at(-1)?.project ?? [], 'parent');
    return parent && this.artifactOf(parent);
  }

  artifactOf(element: XmlElement): Dependency {
    return {
      group: this.valueAt(element, 'groupId') ?? '',
      name: this.valueAt(element, 'artifactId') ?? '',
      version: resolvedOnly(this.valueAt(element, 'version')),
      span: element.span,
    };
  }

  valueAt(element: XmlElement | XmlElement[], path: string): string | undefined {
    const text = textAt(element, path);
    return text && this.expand(text);
  }

  property(name: string): string | undefined {
    return resolvedOnly(this.expand(`\${${name}}`));
  }

  expand(text: string): string {
    return expandPlaceholders(text, (name) => this.rawProperty(name));
  }

  private rawProperty(name: string): string | undefined {
    const path = /^(?:project|pom)\.((?:parent\.)?(?:groupId|artifactId|version))$/
      .exec(name)?.[1]
      ?.replace('.', '/');
    if (path) return textAt(this.pom.project, path) ?? textAt(this.pom.project, `parent/${path}`);
    const section = this.propertySections.find((it) => propertiesOf(it).has(name));
    return section && propertiesOf(section).get(name);
  }
}

function resolvedOnly(text: string | undefined): string | undefined {
  return text?.includes('${') ? undefined : text;
}
