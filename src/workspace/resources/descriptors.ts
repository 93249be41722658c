import type { Disk } from '../files/disk.js';
import { basename } from '../files/paths.js';
import { readStart } from '../files/read.js';
import { parseProperties } from '../formats/properties.js';
import { readXml } from '../formats/xml.js';
import { reachable } from '../reachable.js';
import type { XmlElement } from '../workspace.js';

const DESCRIPTOR_ROOT = /^(?:[\w.-]+:)?(beans|ejb-jar|web-app|web-fragment|aspectj)$/;

/** The XML files that configure a container; mappers, changelogs and data are never parsed. */
export function descriptorsAmong(disk: Disk, resources: string[]): XmlElement[] {
  return resources
    .filter((file) => file.endsWith('.xml') && isDescriptor(file))
    .flatMap((file) => {
      if (disk.textOf(file)?.trim() !== '') return readXml(disk, file).root ?? [];
      // An empty beans.xml is how CDI is switched on.
      const span = { file, start: 0, end: 0 };
      return { name: 'beans', namespace: '', attributes: {}, children: [], text: '', span };
    });
}

export function setsUpWeaving(descriptors: XmlElement[]): boolean {
  return reachable(descriptors, (it) => it.children).some(
    ({ name, attributes }) =>
      name === 'aspectj' || (name === 'load-time-weaver' && attributes['aspectj-weaving'] !== 'off'),
  );
}

export function typesRegisteredIn(disk: Disk, resources: string[]): string[] {
  const names = resources.flatMap((file) => {
    if (file.endsWith('.factories')) {
      return parseProperties(disk.textOf(file) ?? '')
        .flat()
        .flatMap((it) => it.value.split(','));
    }
    const isList = file.endsWith('.imports') || file.includes('/META-INF/services/');
    return isList ? (disk.textOf(file) ?? '').replace(/#.*/g, '').split(/\s/) : [];
  });
  return [...new Set(names.map((name) => name.trim().replaceAll('$', '.')).filter(Boolean))];
}

/** A file that cannot be looked into counts, so that reading it reports why. */
function isDescriptor(file: string): boolean {
  const start = readStart(file);
  if (start === undefined || basename(file) === 'beans.xml') return true;
  const root = /<([\w:.-]+)/.exec(start.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  return DESCRIPTOR_ROOT.test(root ?? '');
}
