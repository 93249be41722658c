import { loadFrontEnd } from '../../src/languages/front-end.js';
import { bodyOf, calledName, membersOf, nodesOfKind, typesOf } from '../../src/model/walk.js';

/** Gives a function from Java or Kotlin source to its model. */
export async function frontEnd(language) {
  const parse = await loadFrontEnd(language);
  return (text) => parse(`/project/Sample.${language === 'java' ? 'java' : 'kt'}`, text);
}

function rootsIn(file) {
  return [...typesOf(file).flatMap(membersOf).map(bodyOf), file.topLevel].flatMap((body) => body?.root ?? []);
}

export function nodesIn(file, kind) {
  return rootsIn(file).flatMap((root) => nodesOfKind(root, kind));
}

/** The names called: in fields, then in methods, then at the top level. */
export function callsIn(file) {
  return nodesIn(file, 'call').flatMap((call) => calledName(call) ?? []);
}

/** Builds every body first, since that is when their errors show. */
export function damagedText(file) {
  rootsIn(file);
  return file.damaged.map(({ start, end }) => file.text.slice(start, end));
}

export function methodNamed(file, name) {
  return typesOf(file)
    .flatMap((type) => type.methods)
    .find((method) => method.name === name);
}
