import { nodesOfKind, ownerOf } from '../../src/model/walk.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { unseenSchedules } from '../../src/semantics/spring/unseen-annotations.js';
import { copyAnnotation } from '../../src/suggestions/spring-annotations.js';
import type { Check } from '../rule.js';
import { describeUse, suggest, tagOf, verdict } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  unseenSchedules(program)
    .filter(({ found }) => ownerOf(found.on).kind !== 'interface')
    .flatMap(({ found, heirs }) =>
      heirs.map((heir) => {
        const isEmpty =
          heir.declares === 'method' && heir.body && nodesOfKind(heir.body.root, 'call').length === 0;
        return {
          ...verdict(
            `\`${ownerOf(heir).name}.${heir.name}\` is never run: ${describeUse(found)} is not inherited by an override.`,
            isEmpty ? 'It does nothing, so this may be intended.' : undefined,
          ),
          span: heir.nameSpan,
          owner: heir,
          subject: 'Scheduled',
          related: [{ span: found.written.span, message: 'the schedule that is lost' }],
          suggestions: [
            suggest(`Repeat ${tagOf(found)} on the override`, copyAnnotation(program, found, [heir])),
          ],
        };
      }),
    );
