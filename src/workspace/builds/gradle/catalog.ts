import type { Disk } from '../../files/disk.js';
import { recordOf, stringsOf } from '../../formats/json.js';
import { toml } from '../../libraries.js';

/**
 * A version catalog by accessor (`libs.spring.web`, `libs.versions.boot`), each entry written as a script
 * would: a version, `group:name:version` or `plugin.id:version`. Only a bundle has several.
 */
export type Catalog = Map<string, string[]>;

export function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

export function readCatalog(disk: Disk, name: string, file: string): Catalog {
  const tables = parse(disk, file);
  const entriesOf = (table: string) => Object.entries(recordOf(tables[table]));
  const catalog: Catalog = new Map();
  const keyOf = (alias: string) => `${name}.${accessorOf(alias)}`;

  function notationOf(entry: unknown): string {
    if (typeof entry === 'string') return entry;
    const { id, module, group, name: artifact, version } = recordOf(entry);
    const [reference] = stringsOf(recordOf(version).ref);
    const declared = reference ? recordOf(tables.versions)[reference] : version;
    return stringsOf([id, module, group, artifact, versionOf(declared)]).join(':');
  }

  for (const [alias, it] of entriesOf('versions'))
    catalog.set(keyOf(`versions.${alias}`), stringsOf(versionOf(it)));
  for (const [alias, it] of entriesOf('libraries')) catalog.set(keyOf(alias), [notationOf(it)]);
  for (const [alias, it] of entriesOf('plugins')) catalog.set(keyOf(`plugins.${alias}`), [notationOf(it)]);
  for (const [alias, it] of entriesOf('bundles')) {
    catalog.set(
      keyOf(`bundles.${alias}`),
      stringsOf(it).flatMap((member) => catalog.get(keyOf(member)) ?? []),
    );
  }
  return catalog;
}

function versionOf(declared: unknown): string | undefined {
  const { prefer, strictly, require } = recordOf(declared);
  return stringsOf([declared, prefer, strictly, require])[0];
}

function parse(disk: Disk, file: string): Record<string, unknown> {
  try {
    return toml().parse((disk.textOf(file) ?? '').replace(/\r\n?/g, '\n'));
  } catch (error) {
    if (!(error instanceof toml().TomlError)) throw error;
    const cause = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    disk.skip(file, `invalid TOML (${cause}) on line ${error.line}`);
    return {};
  }
}
