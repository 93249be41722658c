import type { Problem } from '../../../src/model/finding.js';
import { ownerOf } from '../../../src/model/walk.js';
import { missingAppliersIn } from '../../../src/semantics/typescript/advice/appliers.js';
import { code, labelsOf, nameOf } from '../../../src/semantics/typescript/advice/wording.js';
import type { TypeScriptProgram } from '../../../src/semantics/typescript/program.js';
import { manual } from '../../../src/suggestions/graded.js';
import { oneFinding } from './places.js';

/** Markers without the decorator of the project that turns them into behaviour. */
export function missingAppliers(program: TypeScriptProgram): Problem[] {
  return missingAppliersIn(program).flatMap(({ markers, example }) => {
    const applier = code(`@${example.written.name}`);
    const places = markers.map(({ written, on }) => ({ span: written.span, owner: on, written }));
    return oneFinding(program, places, ({ owner, written }) => {
      const member = owner.declares === 'parameter' ? owner.method : owner;
      const holder = nameOf(example.on.declares === 'type' ? ownerOf(owner) : member);
      return {
        severity: 'error',
        message: `${labelsOf(program, [written])} on ${nameOf(owner)} has no effect: it only leaves a mark for ${applier}, which ${holder} does not have.`,
        subject: written.name,
        related: [{ span: example.written.span, message: 'here the two stand together' }],
        suggestions: [manual(`Put ${applier} on ${holder}`)],
      };
    });
  });
}
