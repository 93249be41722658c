import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The exports of a compiled file of the fixture, such as `src/orders.service`. */
export async function load(path) {
  const module = await import(pathToFileURL(resolve('dist', `${path}.js`)).href);
  return module.default?.__esModule ? module.default : module;
}

/** The very copy of a CommonJS library that the fixture gets. */
export function library(name) {
  return createRequire(resolve('dist/index.js'))(name);
}
