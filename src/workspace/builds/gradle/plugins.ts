import type { Plugin } from '../frameworks.js';
import type { Values } from './values.js';

export interface PluginRequest extends Plugin {
  applied: boolean;
}

/** Stands for a plugin whose id is computed, or that is applied by its class. */
const UNNAMED = 'unnamed.plugin';
const LEGACY_IDS = new Map([
  ['kotlin', 'org.jetbrains.kotlin.jvm'],
  ['kotlin-spring', 'org.jetbrains.kotlin.plugin.spring'],
  ['kotlin-allopen', 'org.jetbrains.kotlin.plugin.allopen'],
  ['kotlin-jpa', 'org.jetbrains.kotlin.plugin.jpa'],
  ['spring-boot', 'org.springframework.boot'],
]);

/** Reads a line of a `plugins` block. */
export function requestedPlugin(head: string, values: Values): PluginRequest {
  const [request = '', versionExpression] = head
    .replace(/[\s.]apply[\s(]+(false|true)\)?/, '')
    .split(/\sversion\b\s*|(?<=\))\s*\.version\b\s*/);
  const [, kind, argument = ''] = /^(id|kotlin|alias)\b\s*([^]+)$/.exec(request.trim()) ?? [];
  const written = kind ? idOf(argument, values) : request.replaceAll('`', '').trim();
  const [id = '', catalogVersion] = (kind === 'kotlin' ? `org.jetbrains.kotlin.${written}` : written).split(
    ':',
  );
  return {
    id: LEGACY_IDS.get(id) ?? id,
    version: versionExpression ? values.stringOf(versionExpression) : catalogVersion,
    applied: !/\bapply[\s(]+false/.test(head),
  };
}

/** Reads `apply plugin: 'x'`, `apply(plugin = "x")`, `pluginManager.apply("x")` and their kin. */
export function appliedPlugin(head: string, enclosing: string[], values: Values): PluginRequest | undefined {
  const inBlock = /^(apply|with\(pluginManager\)|pluginManager\.\w+)$/.test(enclosing.at(-1) ?? '');
  const argument =
    /^(?:\w+\.)?apply\s*\(?\s*plugin\s*[:=]\s*([^]+?)\)?$/.exec(head)?.[1] ??
    /\b(?:plugins|pluginManager|getPlugins\(\)|getPluginManager\(\))\.apply\b\s*([^]+)$/.exec(head)?.[1] ??
    /^apply(<.+)$/.exec(head)?.[1] ??
    (inBlock ? /^(?:plugin|apply)\b\s*([^]+)$/.exec(head)?.[1] : undefined);
  return argument === undefined ? undefined : requestedPlugin(`id ${argument}`, values);
}

function idOf(argument: string, values: Values): string {
  return values.stringOf(argument.replace(/\.(pluginId|getPluginId\(\))/, '')) ?? UNNAMED;
}
