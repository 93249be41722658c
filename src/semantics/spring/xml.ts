import type { Module, XmlElement } from '../../workspace/workspace.js';
import { memoize } from '../../support/memoize.js';

/** Every element of the module's XML files, nested ones included. */
export const xmlElementsOf = memoize((module: Module): XmlElement[] => {
  const elements = [...module.jvm.xml()];
  for (const element of elements) elements.push(...element.children);
  return elements;
});

/** Whether it is `name` of the Spring schema that is conventionally given this prefix. */
export function isSpringElement(element: XmlElement, schema: string, name: string): boolean {
  return element.name === name && element.namespace.endsWith(`springframework.org/schema/${schema}`);
}
