import type { Problem } from '../../../src/model/finding.js';
import { ownerOf } from '../../../src/model/walk.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { nameOf } from '../../../src/semantics/validation/constraints.js';
import { compareByName } from '../../../src/semantics/validation/declarations.js';
import { buildsOwnValidator, foreignMarksIn } from '../../../src/semantics/validation/namespaces.js';
import { setupOf } from '../../../src/semantics/validation/setup.js';
import { switchValidationImports } from '../../../src/suggestions/validation-constraints.js';
import { listed } from '../../../src/support/words.js';
import { placeOf, sentences } from '../wording.js';

/** One finding for each file, since its imports are the cause. */
export function namespaceProblems(program: JvmProgram): Problem[] {
  return [...foreignMarksIn(program)].flatMap(([file, marks]): Problem[] => {
    const [first, ...others] = marks.toSorted((a, b) => compareByName(a.on, b.on));
    const foreign = first?.mark.namespace;
    const { reads, version } = first ? setupOf(program, ownerOf(first.on)) : {};
    if (!first || !foreign || !reads) return [];
    const assumption = buildsOwnValidator(program, ownerOf(first.on), foreign)
      ? `This assumes that the project's own \`${foreign}\` validator is not the one meant.`
      : version?.assumption;
    const names = listed([first, ...others].map(({ mark, on }) => `\`@${nameOf(mark)}\` on ${placeOf(on)}`));
    return [
      {
        span: first.mark.annotation.span,
        owner: first.on,
        severity: assumption ? 'warning' : 'error',
        message: sentences(
          `Nothing reads ${names}: ${reads.platform} validates with \`${reads.namespace}.validation\`, and ignores \`${foreign}.validation\`.`,
          assumption,
        ),
        subject: 'validation namespace',
        related: others.map(({ mark }) => ({
          span: mark.annotation.span,
          message: `also from \`${foreign}.validation\``,
        })),
        suggestions: [
          switchValidationImports(
            program,
            file,
            marks.map(({ mark }) => mark),
            reads.namespace,
            !assumption,
          ),
        ],
      },
    ];
  });
}
