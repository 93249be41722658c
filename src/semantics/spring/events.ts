import { familyOf } from '../../frameworks/advice-families.js';
import type { Node } from '../../model/code.js';
import type { TypeDecl } from '../../model/declarations.js';
import type { Related } from '../../model/finding.js';
import { bodyOf, calledName, descendantsOf, membersOf, typesOf } from '../../model/walk.js';
import type { Site } from '../advice/calls.js';
import { concernOf, entriesOf } from '../advice/entries.js';
import { stateAt, statesOfCallers } from '../advice/open-transactions.js';
import type { JvmProgram } from '../jvm/program.js';
import { applicationsOf } from './applications.js';
import type { Callback } from './callbacks.js';

/** Where the listener's event is published, provided that all such places are in view and outside any transaction. */
export function publicationsWithoutTransaction(program: JvmProgram, { method }: Callback): Related[] {
  const ref = method.parameters[0]?.type;
  const event = ref && program.resolveType(ref).decl;
  const applications = applicationsOf(program, program.moduleOf(method));
  if (!event || program.subtypesOf(event).length > 0 || applications.length === 0) return [];
  // A builder or a deserialiser makes events that no `new` shows.
  if (event.annotations.some(({ name }) => /Builder$|NoArgsConstructor$|^Json/.test(name))) return [];
  const sites = constructionsOf(program, event);
  const isOutside = (site: Site) => isPublished(site.node) && isOutsideTransactions(program, site);
  return sites.every(isOutside)
    ? sites.map(({ node }) => ({ span: node.span, message: 'published here, with no transaction' }))
    : [];
}

function constructionsOf(program: JvmProgram, type: TypeDecl): Site[] {
  const builds = (node: Node) =>
    program.constructedBy(node)?.decl === type ||
    (node.kind === 'reference' &&
      (node.name === type.name || (node.name === 'new' && program.textOf(node.span).includes(type.name))));
  return program
    .filesMentioning([type.name])
    .flatMap(typesOf)
    .flatMap(membersOf)
    .flatMap((member) => {
      const body = bodyOf(member);
      const nodes = body && program.mentions(body, [type.name]) ? descendantsOf(body.root) : [];
      return nodes.filter(builds).map((node) => ({ node, member }));
    });
}

function isPublished({ parent }: Node): boolean {
  return parent?.kind === 'call' && calledName(parent) === 'publishEvent';
}

function isOutsideTransactions(program: JvmProgram, site: Site): boolean {
  const concern = concernOf({ family: familyOf('transactions') });
  const bean = site.member.owner;
  return entriesOf(program, site, bean, concern).every((entry) => {
    const state = stateAt(program, entry);
    const states = state
      ? [state]
      : entry.kind === 'method'
        ? [...statesOfCallers(program, entry.method, bean, concern)]
        : [];
    return states.length > 0 && states.every(({ is }) => is === 'closed');
  });
}
