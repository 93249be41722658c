import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import type Picomatch from 'picomatch';
import type * as Jsonc from 'jsonc-parser';
import type * as Saxes from 'saxes';
import type * as Toml from 'smol-toml';
import type * as Yaml from 'yaml';

// Most runs need few of these, and loading them all costs more than checking a small project.
const require = createRequire(import.meta.url);

export const iconv = () => require('iconv-lite') as typeof Iconv;
export const jsonc = () => require('jsonc-parser') as typeof Jsonc;
export const picomatch = () => require('picomatch') as typeof Picomatch;
export const saxes = () => require('saxes') as typeof Saxes;
export const toml = () => require('smol-toml') as typeof Toml;
export const yaml = () => require('yaml') as typeof Yaml;
