import type { Declaration } from '../../../src/model/declarations.js';
import type { Problem, Related } from '../../../src/model/finding.js';
import type { Span } from '../../../src/model/span.js';
import { ownerOf } from '../../../src/model/walk.js';
import type { Application } from '../../../src/semantics/typescript/nest/applications.js';
import type { Effect, TypeScriptProgram } from '../../../src/semantics/typescript/program.js';
import { compareText, uniqueBy } from '../../../src/support/collections.js';
import { counted } from '../../../src/support/count.js';

export interface Place {
  span: Span;
  owner: Declaration;
}

export function placeOf({ written, on }: Effect): Place {
  return { span: written.span, owner: on };
}

function sortKeyOf({ span, owner }: Place): string {
  const member = owner.declares === 'parameter' ? owner.method : owner;
  return [span.file, ownerOf(owner).name, member.name, owner.name].join(' ');
}

/**
 * One finding for a cause with many places. It stands at the first whose file was asked for: the first by name,
 * so that moving a method does not move the finding.
 */
export function oneFinding<P extends Place>(
  program: TypeScriptProgram,
  places: P[],
  describe: (lead: P) => Omit<Problem, 'span' | 'owner'>,
): Problem[] {
  const distinct = uniqueBy(places, ({ span }) => span).sort((a, b) =>
    compareText(sortKeyOf(a), sortKeyOf(b)),
  );
  const lead = distinct.find(({ span }) => program.workspace.isRequested(span.file));
  if (!lead) return [];
  const others = distinct.filter((place) => place !== lead);
  const problem = describe(lead);
  return [
    {
      ...problem,
      span: lead.span,
      owner: lead.owner,
      message:
        problem.message +
        (others.length > 0 ? ` The same holds in ${counted(others.length, 'more place')}.` : ''),
      related: [...problem.related, ...others.map(({ span }) => ({ span, message: 'also affected' }))],
    },
  ];
}

export function nameOf({ root }: Application): string {
  return root ? `\`${root.name}\`` : 'the application';
}

export function startOfApplication({ creations }: Application): Related[] {
  return creations
    .slice(-1)
    .map(({ call }) => ({ span: call.span, message: 'the application is created here' }));
}
