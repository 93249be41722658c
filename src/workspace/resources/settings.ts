import { getOrCompute } from '../../support/memoize.js';
import type { Project } from '../builds/project.js';
import type { Disk } from '../files/disk.js';
import { basename, below } from '../files/paths.js';
import { expandPlaceholders } from '../formats/placeholders.js';
import { parseProperties, type Entry } from '../formats/properties.js';
import { readYaml } from '../formats/yaml.js';
import type { Setting } from '../workspace.js';

const SETTINGS_FILE = /^(?:application|bootstrap|microprofile-config)(?:-(.+))?\.(?:properties|ya?ml)$/;
const ON_CLASS_PATH = /^(src\/|resources\/|(conf|config)\/[^/]+$|[^/]+$)/;
const PROFILE_KEYS = ['spring.config.activate.onprofile', 'spring.profiles'];

/** The application settings of one module. A file is parsed only for a key whose words it contains. */
export class Settings {
  private readonly files: string[];
  private readonly answers = new Map<string, Setting[]>();
  private readonly words = new Map<string, string>();
  private readonly parsed = new Map<string, Map<string, Setting[]>>();

  constructor(
    private readonly disk: Disk,
    private readonly project: Project,
    resources: string[],
  ) {
    this.files = resources
      .filter((file) => SETTINGS_FILE.test(basename(file)))
      .filter((file) => project.build === 'none' || ON_CLASS_PATH.test(below(project.root, file)))
      .sort((a, b) => precedenceOf(a) - precedenceOf(b));
    const imports = this.written('spring.config.import').flatMap((it) => it.value.split(','));
    const imported = imports.map(
      (it) => `/${it.trim().replace(/^(optional:)?(classpath:|file:)?\.?\/?/, '')}`,
    );
    this.files.push(
      ...resources.filter(
        (file) =>
          /\.(properties|ya?ml)$/.test(file) &&
          !this.files.includes(file) &&
          imported.some((it) => file.endsWith(it)),
      ),
    );
  }

  get(key: string): Setting[] {
    return getOrCompute(this.answers, key, () =>
      this.written(key).map((setting) => ({ ...setting, value: this.resolved(setting) })),
    );
  }

  /** One value a profile, the default profile's first. */
  private written(key: string): Setting[] {
    const name = canonical(key);
    const all = this.files
      .filter((file) => name.split(/[.[\]]/).every((word) => this.wordsIn(file).includes(word)))
      .flatMap((file) => this.settingsIn(file).get(name) ?? []);
    const winners = [...new Map(all.map((it) => [it.profile, it])).values()];
    return winners.sort((a, b) => Number(!!a.profile) - Number(!!b.profile));
  }

  private resolved({ value, profile }: Setting): string {
    const filtered = value.replace(
      /@([\w.-]+)@/g,
      (whole, name: string) => this.project.facts().property(name) ?? whole,
    );
    return expandPlaceholders(filtered, (placeholder) => {
      const [name = '', ...fallback] = placeholder.split(':');
      const setting = this.written(name).findLast((it) => !it.profile || it.profile === profile);
      return setting?.value ?? (fallback.length > 0 ? fallback.join(':') : undefined);
    });
  }

  private wordsIn(file: string): string {
    return getOrCompute(this.words, file, () => canonical(this.disk.textOf(file) ?? ''));
  }

  private settingsIn(file: string): Map<string, Setting[]> {
    return getOrCompute(this.parsed, file, () => {
      const settings = new Map<string, Setting[]>();
      const documents = file.endsWith('.properties')
        ? parseProperties(this.disk.textOf(file) ?? '')
        : readYaml(this.disk, file);
      for (const entries of documents) {
        const documentProfile = profileOf(entries) ?? SETTINGS_FILE.exec(basename(file))?.[1];
        for (const { key, value, start, end } of entries) {
          // Quarkus writes a profile as a prefix: `%dev.quarkus.log.level`.
          const [, profile = documentProfile, name = key] = /^%([^.]+)\.(.+)$/.exec(key) ?? [];
          const setting = {
            value,
            profile: profile === 'default' ? undefined : profile,
            span: { file, start, end },
          };
          getOrCompute(settings, canonical(name), () => []).push(setting);
        }
      }
      return settings;
    });
  }
}

function profileOf(entries: Entry[]): string | undefined {
  return entries.find((it) => PROFILE_KEYS.includes(canonical(it.key)))?.value || undefined;
}

/** Relaxed binding: `proxy-target-class`, `proxyTargetClass` and `proxy_target_class` are one key. */
function canonical(key: string): string {
  return key.replace(/[-_]/g, '').toLowerCase();
}

/** Rising: application over bootstrap, a config folder over its parent, properties over YAML. */
function precedenceOf(file: string): number {
  const traits = [/\/application[^/]*$/, /\/config\/[^/]+$/, /\.properties$/];
  return traits.reduce((rank, trait) => rank * 2 + Number(trait.test(file)), 0);
}
