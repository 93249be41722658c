import type { Problem, Suggestion } from '../../../src/model/finding.js';
import {
  keyTextOf,
  unreadMetadataOf,
  type UnreadMetadata,
} from '../../../src/semantics/typescript/nest/unread-metadata.js';
import type { TypeScriptProgram } from '../../../src/semantics/typescript/program.js';
import { manual } from '../../../src/suggestions/graded.js';
import { bindReader, readBothPlaces } from '../../../src/suggestions/nest-wiring.js';
import { listed } from '../../../src/support/words.js';
import { nameOf, oneFinding, placeOf } from './places.js';

/** Roles, permissions and other metadata that no guard or interceptor of the handler reads. */
export function unreadMetadata(program: TypeScriptProgram): Problem[] {
  return unreadMetadataOf(program).flatMap((unread) => {
    const { settings, reader, isRestricting, isCheckedByHand } = unread;
    const isAccessCheck = isRestricting && reader?.kind !== 'interceptor';
    const places = settings.map((setting) => ({ ...placeOf(setting.effect), ...setting }));
    return oneFinding(program, places, ({ owner, effect, application }) => {
      const { reason, suggestion } = explain(program, unread, nameOf(application));
      return {
        severity: isCheckedByHand ? 'info' : isAccessCheck ? 'error' : 'warning',
        message: `\`@${effect.written.name}\` ${isAccessCheck ? 'keeps nobody out of' : 'has no effect on'} \`${owner.name}\`: ${reason}.${isCheckedByHand ? ' Other code makes the same check.' : ''}`,
        subject: effect.written.name,
        related: reader
          ? [{ span: reader.read.call.span, message: `\`${reader.type.name}\` reads here` }]
          : [],
        suggestions: [suggestion],
      };
    });
  });
}

function explain(
  program: TypeScriptProgram,
  { cause, reader, rivals = [], settings }: UnreadMetadata,
  application: string,
): { reason: string; suggestion: Suggestion } {
  if (!reader) {
    return {
      reason: `it only records metadata, and no guard of ${application} reads its key`,
      suggestion: manual('Bind a guard that reads this key with `Reflector`'),
    };
  }
  const name = `\`${reader.type.name}\``;
  if (rivals.length > 0) {
    const names = listed([name, ...rivals.map((rival) => `\`${rival.name}\``)], 3);
    return {
      reason: `it only records metadata for ${names}, none of which is bound to it in ${application}`,
      suggestion: manual(`Bind the one of ${names} that suits it`),
    };
  }
  switch (cause) {
    case 'unbound':
      return {
        reason: `it only records metadata for ${name}, which is not bound to it in ${application}`,
        suggestion: bindReader(program, settings, reader),
      };
    case 'misplaced':
      return {
        reason: `${name} looks only at \`context.${reader.read.only === 'class' ? 'getClass' : 'getHandler'}()\``,
        suggestion: readBothPlaces(program, reader.read),
      };
    case 'other-key':
      return {
        reason: `${name} reads \`${keyTextOf(program, reader.read)}\`, which is not the key that it writes`,
        suggestion: manual(`Use one key in the decorator and in ${name}`),
      };
  }
}
